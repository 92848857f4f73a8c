// Corrects the guessed layout of pasted cells. They are usually a few lines that someone wants in words, with no
// header and nothing that marks them as money, so the ordinary guesses often fail on them.
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import type { TableOptions } from '../../../sheets/layout/options.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import { columnLetters } from '../../../sheets/read/cells/address.js';
import type { Cell, Row, Sheet } from '../../../sheets/read/cells/sheet.js';

const ROWS_TO_SEARCH = 100;

/**
 * The options with which to read the cells again, if the first reading took data for the header or found no amounts.
 * It returns undefined if there is nothing to correct.
 */
export async function optionsForPasted({ sheet, main }: Reading): Promise<TableOptions | undefined> {
  const rows = await firstRows(sheet);
  const hasAmounts = main.amounts.length > 0;

  const [firstRow] = rows;
  const firstFigures = firstRow ? labelsIn(firstRow).filter(isFigure) : [];
  const startsWithYearHeadings = hasAmounts && areConsecutiveYears(firstFigures);
  const startsWithData = firstFigures.length > 0 && !startsWithYearHeadings;
  const header = rows.find(({ number }) => number === main.header.top);
  const isHeaderWrong = startsWithData && header !== undefined && !namesColumns(header);
  if (hasAmounts) return isHeaderWrong ? { header: 0 } : undefined;

  // No amounts were found, so the last column that has a figure is taken to hold them.
  const figures = rows.flatMap(({ cells }) => cells.filter(isFigure));
  if (figures.length === 0) return undefined;
  const columns = [columnLetters(Math.max(...figures.map(({ column }) => column)))];
  return isHeaderWrong ? { header: 0, columns } : { columns };
}

/**
 * Whether a row can be a header: it has several cells, and no digit. A single word, such as "Staff" between two
 * lines with amounts, is only a subheading.
 */
function namesColumns(row: Row): boolean {
  const cells = labelsIn(row);
  return cells.length > 1 && cells.every(({ text }) => !/\d/.test(text));
}

/** Whether the figures are like "2024, 2025", which may head columns. "2000" alone and "2000, 2010" are not. */
function areConsecutiveYears(figures: readonly Cell[]): boolean {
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
