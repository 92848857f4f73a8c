// Figures that are not restated, and that a reader might take to count in the new unit.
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

/** In rupees a smaller figure is rather a count, a rate or the number of a note. */
const LEAST_RUPEES = 1000;

export function findLeftFigures({ reading, tables, figures }: GatheredSheet): Place[] {
  const restated = new Set(
    Array.from(figures.entries(), ([, , { place }]) => `${place.row} ${place.column}`),
  );
  return tables
    .flatMap(candidatesOf)
    .map(({ row, cell }) => ({ sheet: reading.sheet.name, row: row.number, column: cell.column }))
    .filter(({ row, column }) => !restated.has(`${row} ${column}`));
}

function candidatesOf({ table, columns, rows, above }: GatheredTable): { row: Row; cell: Cell }[] {
  const isScaled = columns.some(({ power }) => power > 0);
  const cellsOf = (row: Row, isWanted: (cell: Cell) => boolean): { row: Row; cell: Cell }[] =>
    row.cells.filter((cell) => mayBeMoney(cell, isScaled) && isWanted(cell)).map((cell) => ({ row, cell }));
  const kept = table.amounts.filter((one) => !columns.includes(one)).map(({ index }) => index);
  const inTable = rows.flatMap(({ row, role, staysInRupees }) => {
    if (role === 'header' || staysInRupees || (role === 'other' && saysNoMoney(row))) return [];
    // A summary or a footer does not go by the headings, and those of a table without amounts may have misled.
    const goesByHeadings = role !== 'other' && columns.length > 0;
    return cellsOf(
      row,
      ({ column }) => !kept.includes(column) && (!goesByHeadings || mayHeadMoney(table, column)),
    );
  });
  return [...above.filter((row) => !saysNoMoney(row)).flatMap((row) => cellsOf(row, () => true)), ...inTable];
}

function mayBeMoney(cell: Cell, isScaled: boolean): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount' || isYear(cell.text) || isWrittenAsCode(cell)) return false;
  return Math.abs(content.size) >= LEAST_RUPEES || (isScaled && !Number.isInteger(content.size));
}

function mayHeadMoney({ header }: Table, column: number): boolean {
  return ['money', 'likely-money', 'sum', 'unknown'].includes(headingOf(header, column).kind);
}

function saysNoMoney(row: Row): boolean {
  const patterns = [...COUNT_LABELS, RATIO_LABEL, FOOTER_CODE_LABEL];
  return wordsOf(row).some((word) => patterns.some((pattern) => pattern.test(word)));
}
