// Cell addresses such as "B3", and ranges such as "B2:D9".

/** The size of a worksheet in Excel. */
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

const LETTER_COUNT = 26;
const CODE_OF_A = 'A'.charCodeAt(0);
/** The low five bits of a letter's code are its place in the alphabet: 1 for "A" and for "a". */
const LETTER_BITS = 0b11111;
/** Matches "B2:D9" and "B2". */
const AREA = /^([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?$/;

/** Where a cell is. Rows count from 1 and columns from 0. A CSV file's sheet has no name. */
export interface Place {
  sheet: string | undefined;
  row: number;
  column: number;
}

/** A rectangle of cells. All four bounds are inclusive. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The letters of a column: "A" for 0, and "AB" for 27. */
export function columnLetters(index: number): string {
  const leading = index >= LETTER_COUNT ? columnLetters(Math.floor(index / LETTER_COUNT) - 1) : '';
  return leading + String.fromCharCode(CODE_OF_A + (index % LETTER_COUNT));
}

/** The index of a column, from its letters or from a cell's address: 27 for "AB" and for "AB12". */
export function columnIndex(reference: string): number {
  let index = 0;
  for (
    let position = 0;
    position < reference.length && reference.charCodeAt(position) >= CODE_OF_A;
    position++
  )
    index = index * LETTER_COUNT + (reference.charCodeAt(position) & LETTER_BITS);
  return index - 1;
}

/** Reads "B2:D9", "$B$2:$D$9" or "B2". Any other text gives `undefined`. */
export function readArea(reference = ''): Area | undefined {
  const [, left, top, right = left, bottom = top] = AREA.exec(reference.replaceAll('$', '')) ?? [];
  if (!left || !right) return undefined;
  return { top: Number(top), bottom: Number(bottom), left: columnIndex(left), right: columnIndex(right) };
}

export function writeArea({ top, bottom, left, right }: Area): string {
  return `${columnLetters(left)}${top}:${columnLetters(right)}${bottom}`;
}

/** Whether the area contains the cell. */
export function holds({ top, bottom, left, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** A cell's address, such as "B3". */
export function cellAddress({ row, column }: Pick<Place, 'row' | 'column'>): string {
  return `${columnLetters(column)}${row}`;
}

export function describePlace(place: Place): string {
  const start = place.sheet === undefined ? 'Cell' : `Sheet "${place.sheet}", cell`;
  return `${start} ${cellAddress(place)}`;
}
