// Pasted cells are a few lines that someone wants in words. They seldom have a header, or anything that says "money".
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import type { TableOptions } from '../../../sheets/layout/options.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import type { Cell, Row, Sheet } from '../../../sheets/read/cells/sheet.js';

const ROWS_TO_SEARCH = 100;

/** The options for a second reading, where the first took a figure for the header or found no amounts. */
export async function optionsForPasted({ sheet, main }: Reading): Promise<TableOptions | undefined> {
  const rows = await firstRows(sheet);
  const [first] = rows;
  const figures = first ? labelsIn(first).filter(isFigure) : [];
  const startsWithData = figures.length > 0 && !(areYearsInTurn(figures) && main.amounts.length > 0);
  const header = rows.find(({ number }) => number === main.header.top);
  const isHeaderWrong = startsWithData && header !== undefined && !namesColumns(header);
  if (main.amounts.length > 0) return isHeaderWrong ? { header: 0 } : undefined;
  const lastColumn = Math.max(
    ...rows.flatMap(({ cells }) => cells.filter(isFigure).map(({ column }) => column)),
  );
  if (lastColumn < 0) return undefined;
  return { ...(isHeaderWrong && { header: 0 }), columns: [columnLetters(lastColumn)] };
}

/** A lone word between two amounts is a heading among them, and a line with a figure is one of them. */
function namesColumns(row: Row): boolean {
  const cells = labelsIn(row);
  return cells.length > 1 && cells.every(({ text }) => !/\d/.test(text));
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
