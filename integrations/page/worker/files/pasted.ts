// Pasted cells are a few lines that someone wants in words. They seldom have a header, or anything that says "money".
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import type { TableOptions } from '../../../sheets/layout/options.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import { classify } from '../../../sheets/read/cells/classify.js';
import { type Cell, makeCell, type Row, type Sheet } from '../../../sheets/read/cells/sheet.js';

/** Matches each run of spaces that stands before a figure or a rupee mark. */
const SPACE_BEFORE_FIGURE = / +(?=[-(]?(?:\d|₹|rs\b|rs\d|inr))/giu;
/** Matches "Salary 15 000" and "Rent 1 25 000", whose last number is only a group of digits. */
const ENDS_IN_DIGIT_GROUP = /\d \d{3}(\.\d+)?$/;

const ROWS_TO_SEARCH = 100;

/** Lines that were typed in a message have a space where cells would have a tab. */
export function withAmountsApart(text: string): string {
  if (text.includes('\t')) return text;
  const lines = text.split(/\r?\n/).map((line) => line.trim());
  const cells = lines.map(splitLine);
  if (!cells.some(([label, amount]) => label !== '' && isAmount(amount))) return text;
  return cells.map((pair) => pair.join('\t')).join('\n');
}

/**
 * The amount is the longest end of the line that is one, such as the "1 lakh 50 thousand" after "Rent". Where the last
 * figure cannot be trusted, the cell gets all of the line's figures, and so is marked if it cannot be read.
 */
function splitLine(line: string): [label: string, amount: string] {
  if (isAmount(line)) return ['', line];
  const splits = Array.from(line.matchAll(SPACE_BEFORE_FIGURE), ({ index }): [string, string] => [
    line.slice(0, index),
    line.slice(index).trim(),
  ]).filter(([label]) => /\p{L}/u.test(label));
  const readable = ENDS_IN_DIGIT_GROUP.test(line) ? undefined : splits.find(([, amount]) => isAmount(amount));
  return readable ?? splits[0] ?? [line, ''];
}

function isAmount(text: string): boolean {
  return classify(makeCell(0, text)).kind === 'amount';
}

/** The options for a second reading, where the first took a figure for the header or found no amounts. */
export async function optionsForPasted({ sheet, main }: Reading): Promise<TableOptions | undefined> {
  const rows = await firstRows(sheet);
  const [first] = rows;
  const figures = first ? labelsIn(first).filter(isFigure) : [];
  const startsWithData = figures.length > 0 && !(areYearsInTurn(figures) && main.amounts.length > 0);
  const isHeaderWrong = startsWithData && main.header.top === first?.number;
  if (main.amounts.length > 0) return isHeaderWrong ? { header: 0 } : undefined;
  const lastColumn = Math.max(
    ...rows.flatMap(({ cells }) => cells.filter(isFigure).map(({ column }) => column)),
  );
  if (lastColumn < 0) return undefined;
  return { ...(isHeaderWrong && { header: 0 }), columns: [columnLetters(lastColumn)] };
}

/** "2024, 2025" may head columns. The 2000 of "Rent, 2000" and the figures of "Rent, 2000, 2010" are amounts. */
function areYearsInTurn(figures: readonly Cell[]): boolean {
  const years = [...new Set(figures.map(({ text }) => Number(text)))];
  return years.length > 1 && Math.max(...years) - Math.min(...years) === years.length - 1;
}

async function firstRows(sheet: Sheet): Promise<Row[]> {
  const found: Row[] = [];
  for await (const rows of sheet.rows()) {
    found.push(...rows.slice(0, ROWS_TO_SEARCH).filter((row) => labelsIn(row).length > 0));
    if (found.length >= ROWS_TO_SEARCH) break;
  }
  return found;
}
