import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { child, type Element, outline, textOf } from '../../../ooxml/xml.js';

/** A stretch of a cell's text in one font. */
export interface Run {
  text: string;
  /** The XML of its `rPr` element. It is empty if the run has the cell's font. */
  font: string;
}

export interface SharedString {
  runs: Run[];
  /** Where its `si` element starts and ends in the XML of the shared strings. */
  start: number;
  end: number;
}

/** Reads the text of a shared string's `si` element, or of a cell's `is` element. Phonetic guides are left out. */
export function readRuns(xml: string, holder: Element): Run[] {
  // Plain text is a `t` directly in the holder. Rich text has an `r` element for each run.
  return [holder, ...holder.children.filter(({ name }) => name === 'r')].flatMap((run) => {
    const text = child(run, 't');
    const font = child(run, 'rPr');
    if (!text) return [];
    return { text: decodeCellText(textOf(xml, text)), font: font ? xml.slice(font.start, font.end) : '' };
  });
}

/** Reads the shared strings of a workbook, with their fonts. */
export function readRichStrings(xml: string, partName: string): SharedString[] {
  const strings: SharedString[] = [];
  outline(xml, partName, (element, ancestors) => {
    if (ancestors.length > 1) return true;
    if (element.name === 'si')
      strings.push({ runs: readRuns(xml, element), start: element.start, end: element.end });
    return false;
  });
  return strings;
}

export function joinRuns(runs: readonly Pick<Run, 'text'>[]): string {
  return runs.map(({ text }) => text).join('');
}
