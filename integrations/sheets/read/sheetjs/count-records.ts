// Counts the cells of a binary workbook before SheetJS builds them. A sheet's own statement of its size may be untrue.
import { containerReader, RECORD_HEADER_SIZE } from './container.js';

/** The first byte of a compound file's signature. */
const COMPOUND_FILE_START = 0xd0;

/** The types of the records that hold one cell, from the [MS-XLS] specification and from versions before Excel 97. */
const XLS_CELLS = new Set([
  0x02, 0x03, 0x04, 0x05, 0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406,
]);
/** The MulRk record holds a run of numbers. It takes six bytes for each, and six more for the run as a whole. */
const XLS_NUMBERS = 0xbd;
const BYTES_A_NUMBER = 6;

/** The records of [MS-XLSB] that hold one cell with a value. */
const XLSB_CELLS = new Set([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 18, 62]);

export function countXlsCells(file: Uint8Array): number {
  const stream = findRecords(file);
  const uint16At = (at: number): number => (stream[at] ?? 0) + (stream[at + 1] ?? 0) * 256;
  let count = 0;
  for (let at = 0; at < stream.length; at += RECORD_HEADER_SIZE + uint16At(at + 2)) {
    const type = uint16At(at);
    if (XLS_CELLS.has(type)) count++;
    else if (type === XLS_NUMBERS) count += Math.max(Math.floor(uint16At(at + 2) / BYTES_A_NUMBER) - 1, 0);
  }
  return count;
}

/**
 * The bytes of the workbook's records, which lie in a container unless the file is a bare stream of them. A damaged
 * container gives none, and SheetJS reports the damage later.
 */
function findRecords(file: Uint8Array): Uint8Array | number[] {
  if (file[0] !== COMPOUND_FILE_START) return file;
  try {
    const container = containerReader.read(file, { type: 'array' });
    const stream = containerReader.find(container, '/Workbook') ?? containerReader.find(container, '/Book');
    return stream?.content ?? [];
  } catch {
    return [];
  }
}

/** `sheet` is the unpacked part of one worksheet. */
export function countXlsbCells(sheet: Uint8Array): number {
  let at = 0;

  // A record's type and its length are written seven bits to a byte. The eighth says that more follow.
  function readNumber(mostBytes: number): number {
    let number = 0;
    for (let place = 0; place < mostBytes; place++) {
      const byte = sheet[at] ?? 0;
      at++;
      number += (byte & 0x7f) << (7 * place);
      if (byte < 0x80) break;
    }
    return number;
  }

  let count = 0;
  while (at < sheet.length) {
    if (XLSB_CELLS.has(readNumber(2))) count++;
    const length = readNumber(4);
    at += length;
  }
  return count;
}
