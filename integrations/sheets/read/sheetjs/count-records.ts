// Counts the cells of a binary workbook before SheetJS builds them. A sheet's own statement of its size may be untrue.
import { CFB } from '@e965/xlsx';

/** The part of SheetJS's container reader that is used here. It has no types of its own. */
interface Containers {
  read(bytes: Uint8Array, options: { type: 'array' }): unknown;
  find(container: unknown, name: string): { content: Uint8Array | number[] } | null;
}

/** The records of [MS-XLS] that hold one cell, with their forms before Excel 97. */
const XLS_CELLS = new Set([
  0x02, 0x03, 0x04, 0x05, 0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406,
]);
/** This record holds a run of numbers, in six bytes each and six more. */
const XLS_NUMBERS = 0xbd;
const BYTES_A_NUMBER = 6;
const XLS_HEADER_LENGTH = 4;

/** The records of [MS-XLSB] that hold one cell with a value. */
const XLSB_CELLS = new Set([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 18, 62]);

export function countXlsCells(file: Uint8Array): number {
  const stream = findRecords(file);
  const shortAt = (at: number): number => (stream[at] ?? 0) + (stream[at + 1] ?? 0) * 256;
  let count = 0;
  for (let at = 0; at < stream.length; at += XLS_HEADER_LENGTH + shortAt(at + 2)) {
    const type = shortAt(at);
    if (XLS_CELLS.has(type)) count++;
    else if (type === XLS_NUMBERS) count += Math.max(Math.floor(shortAt(at + 2) / BYTES_A_NUMBER) - 1, 0);
  }
  return count;
}

/** The records lie in a container, unless the file is a bare stream of them. SheetJS reports a damaged one later. */
function findRecords(file: Uint8Array): Uint8Array | number[] {
  if (file[0] !== 0xd0) return file;
  const containers = CFB as Containers;
  try {
    const container = containers.read(file, { type: 'array' });
    return (containers.find(container, '/Workbook') ?? containers.find(container, '/Book'))?.content ?? [];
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
      const byte = sheet[at++] ?? 0;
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
