import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { child, type Element, outline, textOf } from '../../../ooxml/xml.js';

/** A stretch of a cell's text in one font. */
export interface Run {
  text: string;
  /** Its `rPr` element. Without one, it has the cell's font. */
  font: string;
}

export interface SharedString {
  runs: Run[];
  /** Its place in the part's text. */
  start: number;
  end: number;
}

/** Reads a shared string's `si`, or a cell's `is`. Phonetic guides are left out. */
export function readRuns(xml: string, holder: Element): Run[] {
  return [holder, ...holder.children.filter(({ name }) => name === 'r')].flatMap((run) => {
    const text = child(run, 't');
    const font = child(run, 'rPr');
    if (!text) return [];
    return { text: decodeCellText(textOf(xml, text)), font: font ? xml.slice(font.start, font.end) : '' };
  });
}

export function readRichStrings(xml: string, partName: string): SharedString[] {
  const strings: SharedString[] = [];
  outline(xml, partName, (element, around) => {
    if (around.length > 1) return true;
    if (element.name === 'si')
      strings.push({ runs: readRuns(xml, element), start: element.start, end: element.end });
    return false;
  });
  return strings;
}

export function joinRuns(runs: readonly Pick<Run, 'text'>[]): string {
  return runs.map(({ text }) => text).join('');
}
