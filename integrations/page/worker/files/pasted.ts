// Pasted cells are a few lines that someone wants in words. They seldom have a header, or anything that says "money".
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import type { TableOptions } from '../../../sheets/layout/options.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import { classify } from '../../../sheets/read/cells/classify.js';
import { makeCell, type Row, type Sheet } from '../../../sheets/read/cells/sheet.js';

/** Matches "Rent 2000" and "Office rent Rs. 2,000/-", with the label and the amount. */
const LABEL_AND_AMOUNT = /^(\p{L}.*?) +((?:(?:₹|rs\.?|inr) *)?[-(]?\d[\d,.]*(?:\)|\/-)?(?: *\p{L}+)?) *$/iu;

const ROWS_TO_SEARCH = 100;

/** Lines that were typed in a message have a space where cells would have a tab. */
export function withAmountsApart(text: string): string {
  if (text.includes('\t')) return text;
  const lines = text.split(/\r?\n/);
  const withDigits = lines.filter((line) => /\d/.test(line));
  const isLabelled = (line: string): boolean =>
    !isAmount(line) && isAmount(LABEL_AND_AMOUNT.exec(line)?.[2] ?? '');
  if (!withDigits.every(isLabelled)) return text;
  return lines.map((line) => line.replace(LABEL_AND_AMOUNT, '$1\t$2')).join('\n');
}

function isAmount(text: string): boolean {
  return classify(makeCell(0, text)).kind === 'amount';
}

/** The options for a second reading, where the first took a figure for the header or found no amounts. */
export async function optionsForPasted({ sheet, main }: Reading): Promise<TableOptions | undefined> {
  const rows = await firstRows(sheet);
  const [first] = rows;
  const figures = first ? labelsIn(first).filter(isFigure) : [];
  // Years may head columns, but one such figure alone is an amount, like the 2000 of "Rent 2000".
  const startsWithData = figures.length === 1 || (figures.length > 1 && main.amounts.length === 0);
  const isHeaderWrong = startsWithData && main.header.top === first?.number;
  if (main.amounts.length > 0) return isHeaderWrong ? { header: 0 } : undefined;
  const lastColumn = Math.max(
    ...rows.flatMap(({ cells }) => cells.filter(isFigure).map(({ column }) => column)),
  );
  if (lastColumn < 0) return undefined;
  return { ...(isHeaderWrong && { header: 0 }), columns: [columnLetters(lastColumn)] };
}

async function firstRows(sheet: Sheet): Promise<Row[]> {
  const found: Row[] = [];
  for await (const rows of sheet.rows()) {
    found.push(...rows.slice(0, ROWS_TO_SEARCH).filter((row) => labelsIn(row).length > 0));
    if (found.length >= ROWS_TO_SEARCH) break;
  }
  return found;
}
