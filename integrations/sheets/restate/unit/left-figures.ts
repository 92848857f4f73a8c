// Finds the figures that are not restated, and that a reader might wrongly take to be in the new unit.
import { isWrittenAsCode } from '../../layout/columns/profile.js';
import { headingOf } from '../../layout/headers/header.js';
import { isYear } from '../../layout/headers/row-shapes.js';
import { wordsOf } from '../../layout/rows/line.js';
import { COUNT_LABELS, FOOTER_CODE_LABEL, RATIO_LABEL } from '../../layout/rows/row-words.js';
import type { Table } from '../../layout/table.js';
import type { Place } from '../../read/cells/address.js';
import { classify } from '../../read/cells/classify.js';
import type { Cell, Row } from '../../read/cells/sheet.js';
import type { GatheredSheet, GatheredTable } from '../gather.js';

/** A smaller figure is more likely a count, a rate or the number of a note than an amount in rupees. */
const LEAST_RUPEES = 1000;

interface CellInRow {
  row: Row;
  cell: Cell;
}

export function findLeftFigures({ reading, tables, figures }: GatheredSheet): Place[] {
  const restated = new Set(
    Array.from(figures.entries(), ([, , { place }]) => `${place.row} ${place.column}`),
  );
  return tables
    .flatMap(candidatesOf)
    .map(({ row, cell }) => ({ sheet: reading.sheet.name, row: row.number, column: cell.column }))
    .filter(({ row, column }) => !restated.has(`${row} ${column}`));
}

/** The cells in and above a table that may be money, without those that are left in rupees on purpose. */
function candidatesOf({ table, columns, rows, above }: GatheredTable): CellInRow[] {
  const isScaled = columns.some(({ power }) => power > 0);
  const moneyCellsOf = (row: Row): CellInRow[] =>
    row.cells.filter((cell) => mayBeMoney(cell, isScaled)).map((cell) => ({ row, cell }));
  const keptColumns = table.amounts.filter((one) => !columns.includes(one)).map(({ index }) => index);

  const inTable = rows.flatMap(({ row, role, staysInRupees }) => {
    if (role === 'header' || staysInRupees || (role === 'other' && saysNoMoney(row))) return [];
    // The headings do not describe a summary or a footer. In a table where no amounts were found, they may be
    // misleading.
    const trustsHeadings = role !== 'other' && columns.length > 0;
    return moneyCellsOf(row).filter(
      ({ cell }) =>
        !keptColumns.includes(cell.column) && (!trustsHeadings || mayHeadMoney(table, cell.column)),
    );
  });
  const aboveTable = above.filter((row) => !saysNoMoney(row)).flatMap(moneyCellsOf);
  return [...aboveTable, ...inTable];
}

/** `isScaled` says that the table is in a unit such as lakhs, where a small figure with decimals may be money too. */
function mayBeMoney(cell: Cell, isScaled: boolean): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount' || isYear(cell.text) || isWrittenAsCode(cell)) return false;
  return Math.abs(content.size) >= LEAST_RUPEES || (isScaled && !Number.isInteger(content.size));
}

function mayHeadMoney({ header }: Table, column: number): boolean {
  return ['money', 'likely-money', 'sum', 'unknown'].includes(headingOf(header, column).kind);
}

/** Whether the row's words show that its figure is a count, a ratio or a code. */
function saysNoMoney(row: Row): boolean {
  const patterns = [...COUNT_LABELS, RATIO_LABEL, FOOTER_CODE_LABEL];
  return wordsOf(row).some((word) => patterns.some((pattern) => pattern.test(word)));
}
