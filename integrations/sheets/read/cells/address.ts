export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** Where a cell is. Rows count from 1 and columns from 0. A CSV file's sheet has no name. */
export interface Place {
  sheet: string | undefined;
  row: number;
  column: number;
}

/** A rectangle of cells, with both ends in it. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}

/** The column of letters such as "AB", or of a reference such as "AB12". */
export function columnIndex(reference: string): number {
  let index = 0;
  for (let position = 0; reference.charCodeAt(position) >= 65; position++)
    index = index * 26 + (reference.charCodeAt(position) & 31);
  return index - 1;
}

/** Reads "B2:D9" or "B2". */
export function readArea(reference = ''): Area | undefined {
  const match = /^([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?$/.exec(reference.replaceAll('$', ''));
  const [, left, top, right = left, bottom = top] = match ?? [];
  return left && right
    ? { top: Number(top), bottom: Number(bottom), left: columnIndex(left), right: columnIndex(right) }
    : undefined;
}

export function writeArea({ top, bottom, left, right }: Area): string {
  return `${columnLetters(left)}${top}:${columnLetters(right)}${bottom}`;
}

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
