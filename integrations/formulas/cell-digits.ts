export const CELL_DIGITS = 15;

/** Whether a spreadsheet can hold this plain decimal exactly. */
export function fitsInCell(decimal: string): boolean {
  return (
    decimal.length <= CELL_DIGITS ||
    (/[1-9](\d*[1-9])?/.exec(decimal.replace('.', ''))?.[0].length ?? 0) <= CELL_DIGITS
  );
}

/** A cell's number as the spreadsheet shows it: 15 digits, without the noise that binary arithmetic leaves. */
export function cellNumber(value: number): number {
  return Number(value.toPrecision(CELL_DIGITS));
}
