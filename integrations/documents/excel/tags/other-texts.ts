// Compiles the tags outside cells: in a sheet's name, in its headers and footers, and in text boxes. Each function
// returns `undefined` if its text has no tag.
import { fault } from '../../../../src/errors.js';
import { child, type Element, escapeXml, textOf } from '../../../ooxml/xml.js';
import type { Compiler, Fill } from '../../compile.js';
import { showInName } from '../../file-names.js';
import type { Piece } from '../../tags/tag.js';
import { joinRuns } from '../read/rich-text.js';
import { cutRuns } from './cut-runs.js';

/** Excel's limit on the characters of a header or footer. */
const MAX_HEADER_LENGTH = 255;
/** Matches the "&12" that sets the size of a header's text. */
const ENDS_IN_SIZE = /&\d+$/;
/** Matches a character that XML cannot hold, such as U+0001. */
const NOT_IN_XML = /[^\t\n -\ufffd]/g;

export function compileSheetName(name: string, compiler: Compiler): Fill | undefined {
  const pieces = cutText(name, 'in the name of a sheet', compiler);
  return pieces && compiler.compile(pieces, { show: showInName, isXml: true });
}

/**
 * In a header "&" starts a code, so an "&" in a value is doubled. A value that starts with a digit gets a space
 * before it if it follows a size such as "&12", since the digit would become part of the size.
 */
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

/** `box` is the element that holds the paragraphs of a shape or of a chart's title. The result writes all of it. */
export function compileTextBox(
  xml: string,
  box: Element,
  sheet: string,
  compiler: Compiler,
): Fill | undefined {
  const pieces: Piece[] = [];
  let position = box.start;
  for (const paragraph of box.children) {
    const elements = paragraph.children.flatMap((run) => child(run, 't') ?? []);
    const runs = elements.map((element) => ({ text: textOf(xml, element) }));
    const cuts = compiler.findTags(joinRuns(runs), () => `in a text box of "${sheet}"`, {
      isAutocorrected: true,
    });
    if (cuts.length === 0) continue;
    cutRuns(runs, cuts).forEach((piecesOfRun, index) => {
      const { innerStart, innerEnd } = elements[index] as Element;
      pieces.push(
        xml.slice(position, innerStart),
        ...piecesOfRun.map((piece) => (typeof piece === 'string' ? escapeXml(piece) : piece)),
      );
      position = innerEnd;
    });
  }

  if (pieces.length === 0) return undefined;
  const write = (value: string): string => escapeXml(value.replace(NOT_IN_XML, ''));
  return compiler.compile([...pieces, xml.slice(position, box.end)], { write, isXml: true });
}

function cutText(text: string, place: string, compiler: Compiler): Piece[] | undefined {
  const cuts = compiler.findTags(text, () => place, { isAutocorrected: true });
  return cuts.length > 0 ? cutRuns([{ text }], cuts)[0] : undefined;
}
