// The tags outside cells: in a sheet's name, in its headers and footers, and in text boxes.
import { fault } from '../../../../src/errors.js';
import { child, type Element, escapeXml, textOf } from '../../../ooxml/xml.js';
import type { Compiler, Fill } from '../../compile.js';
import { showInName } from '../../file-names.js';
import type { Piece } from '../../tags/tag.js';
import { joinRuns } from '../read/rich-text.js';
import { cutRuns } from './cut-runs.js';

const MAX_HEADER_LENGTH = 255;
/** Matches the "&12" that sets the size of a header's text. */
const ENDS_IN_SIZE = /&\d+$/;
/** Matches the signs that XML cannot hold. */
const NOT_IN_XML = /[^\t\n -\ufffd]/g;

/** Each of these gives `undefined` where there is no tag. */
export function compileSheetName(name: string, compiler: Compiler): Fill | undefined {
  const pieces = cutText(name, 'in the name of a sheet', compiler);
  return pieces && compiler.compile(pieces, { show: showInName, isXml: true });
}

/** In a header, "&" starts a code, and a digit after a size would become part of it. */
export function compileHeader(text: string, sheet: string, compiler: Compiler): Fill | undefined {
  const place = `in the header or footer of "${sheet}"`;
  const pieces = cutText(text, place, compiler)?.map((piece, index, all) => {
    if (typeof piece === 'string') return piece;
    const before = all[index - 1];
    const followsSize = typeof before === 'string' && ENDS_IN_SIZE.test(before);
    const write = (value: string): string =>
      (followsSize && /^\d/.test(value) ? ' ' : '') + value.replaceAll('&', '&&').replace(NOT_IN_XML, '');
    return { ...piece, write };
  });
  if (!pieces) return undefined;
  const fill = compiler.compile(pieces, { isXml: true });
  return (context) => {
    const header = fill(context);
    if (header.length <= MAX_HEADER_LENGTH) return escapeXml(header);
    throw fault(
      'too-large',
      `${compiler.name}, with ${context.place}: the text ${place} has over 255 characters, more than Excel takes. Put some of it in a cell.`,
    );
  };
}

/** Gives the whole element that holds the paragraphs of a shape, or of a chart's title. */
export function compileTextBox(
  xml: string,
  box: Element,
  sheet: string,
  compiler: Compiler,
): Fill | undefined {
  const pieces: Piece[] = [];
  let done = box.start;
  for (const paragraph of box.children) {
    const elements = paragraph.children.flatMap((run) => child(run, 't') ?? []);
    const runs = elements.map((element) => ({ text: textOf(xml, element) }));
    const cuts = compiler.findTags(joinRuns(runs), () => `in a text box of "${sheet}"`, true);
    if (cuts.length === 0) continue;
    cutRuns(runs, cuts).forEach((ofRun, index) => {
      const { innerStart, innerEnd } = elements[index] as Element;
      pieces.push(
        xml.slice(done, innerStart),
        ...ofRun.map((piece) => (typeof piece === 'string' ? escapeXml(piece) : piece)),
      );
      done = innerEnd;
    });
  }
  if (pieces.length === 0) return undefined;
  const write = (value: string): string => escapeXml(value.replace(NOT_IN_XML, ''));
  return compiler.compile([...pieces, xml.slice(done, box.end)], { write, isXml: true });
}

function cutText(text: string, place: string, compiler: Compiler): Piece[] | undefined {
  const cuts = compiler.findTags(text, () => place, true);
  return cuts.length > 0 ? cutRuns([{ text }], cuts)[0] : undefined;
}
