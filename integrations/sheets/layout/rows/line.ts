// What can be seen of a row before its role is known.
import { columnLetters } from '../../read/cells/address.js';
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { figureIn } from '../checks/figures.js';
import { isFigure } from '../headers/row-shapes.js';
import { type EntryShape, hasKey } from './entry-shape.js';

export interface TableLine {
  row: Row;
  /** Its figure in each column of money. */
  figures: (number | undefined)[];
  /** Whether a column of money has a figure, or something that was meant to be one. */
  hasFigures: boolean;
  /** How many of the entries' keys it fills, and whether it has their date. */
  keys: number;
  hasDate: boolean;
  /** Whether it follows a blank row or a line of dashes, and whether one follows it. */
  followsGap: boolean;
  precedesGap: boolean;
}

/** Cells that stand where a figure should, and are no words. */
const FAILED_FIGURES = ['unreadable', 'foreign', 'error', 'hidden'];

/** `rows` have no blank ones among them. */
export function toLines(rows: readonly Row[], columns: readonly number[], shape: EntryShape): TableLine[] {
  return rows.map((row, place) => {
    const figures = columns.map((column) => figureIn(row, column));
    let keys = 0;
    let hasDate = false;
    for (const key of shape.keys) {
      if (!hasKey(row, key)) continue;
      keys++;
      hasDate ||= key.kind === 'day';
    }
    return {
      row,
      figures,
      hasFigures: figures.some((figure) => figure !== undefined) || hasFailedFigure(row, columns),
      keys,
      hasDate,
      followsGap: row.number > (rows[place - 1]?.number ?? row.number) + 1,
      precedesGap: row.number < (rows[place + 1]?.number ?? row.number) - 1,
    };
  });
}

/** An error value among percentages stands for one more of those. */
function hasFailedFigure(row: Row, columns: readonly number[]): boolean {
  const cells = columns.flatMap((column) => cellAt(row, column) ?? []);
  const kinds = cells.map((cell) => classify(cell).kind);
  const isUncalculated = ({ formula, text, number }: Cell): boolean =>
    formula !== undefined && text === '' && !number;
  return (
    !kinds.includes('percentage') &&
    (cells.some(isUncalculated) || kinds.some((kind) => FAILED_FIGURES.includes(kind)))
  );
}

/** The row's words, from the left. */
export function wordsOf(row: Row): string[] {
  return row.cells.filter(isWord).map(labelOf);
}

/** A date, a quantity and "Nil" have letters too. A name with a digit in it, such as "Shop 4", is slow to classify. */
function isWord(cell: Cell): boolean {
  if (cell.number || !/\p{L}/u.test(cell.text)) return false;
  return /^\s*\p{L}.*\d/u.test(cell.text)
    ? !isFigure(cell)
    : ['label', 'unreadable'].includes(classify(cell).kind);
}

/** Whether the cell's formula adds up cells of its own column: "SUM(C2:C9)" or "SUBTOTAL(109,Dues[Amount])". */
export function sumsOwnColumn({ column, formula }: Cell): boolean {
  if (!formula) return false;
  const [, letters] = /^\+?SUM\(\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/.exec(formula) ?? [];
  return letters === columnLetters(column) || formula.startsWith('SUBTOTAL(');
}
