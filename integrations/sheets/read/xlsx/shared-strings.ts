import { fault } from '../../../../src/errors.js';
import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { readPart } from '../../../ooxml/part-text.js';
import type { Part } from '../../../ooxml/unpack.js';
import { createParser, localName } from '../../../ooxml/xml.js';
import { MEBIBYTE } from '../limits.js';

const MAX_SIZE = 128 * MEBIBYTE;

/**
 * Reads the table of texts that cells refer to by index. Runs of rich text are joined, and phonetic guides (`rPh`) are
 * left out.
 */
export function readSharedStrings(part: Part | undefined): string[] {
  if (!part) return [];
  if (part.size > MAX_SIZE)
    throw fault(
      'too-large',
      "The workbook's text unpacks to over 128 MiB. Split it, or save the sheet as CSV.",
    );

  const strings: string[] = [];
  const parser = createParser(part.name);
  let text = '';
  let isInText = false;
  let isPhonetic = false;
  const addText = (piece: string): void => {
    if (isInText && !isPhonetic) text += piece;
  };

  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    isInText = name === 't';
    if (name === 'rPh') isPhonetic = true;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', (tag) => {
    const name = localName(tag.name);
    isInText = false;
    if (name === 'rPh') isPhonetic = false;
    if (name !== 'si') return;
    strings.push(decodeCellText(text));
    text = '';
  });

  for (const piece of readPart(part)) parser.write(piece);
  parser.close();
  return strings;
}
