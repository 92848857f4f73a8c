// Collects what can be seen of each row of a table before its role is known.
import { columnLetters } from '../../read/cells/address.js';
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { figureIn } from '../checks/figures.js';
import { isWrittenAsCode } from '../columns/profile.js';
import type { Block } from '../headers/cut-blocks.js';
import { isFigure } from '../headers/row-shapes.js';
import { type EntryShape, hasKey } from './entry-shape.js';
import type { RowSetting } from './row-setting.js';

/** A row, with what its own cells and the rows around it show. */
export interface TableLine {
  row: Row;
  /** Its figure in each money column, in the order of `RowSetting.money`. */
  figures: (number | undefined)[];
  /** Whether a column of money has a figure, or something that was meant to be one. */
  hasFigures: boolean;
  /** How many of the key columns it fills as the entries do (see `Key`). */
  keyCount: number;
  /** Whether it has a date in a key column of dates. */
  hasDate: boolean;
  /** Whether it follows a blank row or a line of dashes. */
  followsGap: boolean;
  /** Whether the next line has figures. */
  precedesFigures: boolean;
  /** Whether it ends a run of figures: a gap, a line without figures or the end of the table comes next. */
  endsRun: boolean;
  /**
   * Whether no line looks like an entry from this one down to the end of the table, or to a repeat of the
   * header.
   */
  isAtFoot: boolean;
  /** Whether it is below the table's last line with figures. */
  isAfterLastFigures: boolean;
}

/** The kinds of cell that were meant to be a figure, but cannot be read as rupees. */
const FAILED_FIGURES = ['unreadable', 'foreign', 'error', 'hidden'];
/** Matches "Shop 4". */
const NAME_WITH_DIGIT = /^\s*\p{L}.*\d/u;
/** Matches "SUM(C2:C9)", and captures the "C". */
const SUM_OF_ONE_COLUMN = /^\+?SUM\(\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/;

/** Describes each row of a block. `isEnd` says that the table has no rows beyond these. */
export function toLines({ rows, headerRows }: Block, setting: RowSetting, isEnd: boolean): TableLine[] {
  const lines = rows.map((row, position) => toLine(row, rows[position - 1], setting));

  const lastFigures = lines.findLastIndex(({ hasFigures }) => hasFigures);
  // Go from the bottom up, since each of these fields depends on the lines below.
  let isAtFoot = isEnd;
  for (let position = lines.length - 1; position >= 0; position--) {
    const line = lines[position] as TableLine;
    const next = lines[position + 1];
    isAtFoot = headerRows.has(line.row.number) || (isAtFoot && !looksLikeEntry(line, setting));
    line.isAtFoot = isAtFoot;
    line.precedesFigures = next?.hasFigures === true;
    line.endsRun = next ? next.followsGap || !next.hasFigures : isEnd;
    line.isAfterLastFigures = isEnd && lastFigures >= 0 && position > lastFigures;
  }
  return lines;
}

/** The fields that depend on the rows below are filled in afterwards, by `toLines`. */
function toLine(row: Row, above: Row | undefined, { money, shape }: RowSetting): TableLine {
  const figures = money.map((column) => figureIn(row, column));
  let keyCount = 0;
  let hasDate = false;
  for (const key of shape.keys) {
    if (!hasKey(row, key)) continue;
    keyCount++;
    hasDate ||= key.kind === 'day';
  }
  return {
    row,
    figures,
    hasFigures: figures.some((figure) => figure !== undefined) || hasFailedFigure(row, money),
    keyCount,
    hasDate,
    followsGap: above !== undefined && row.number > above.number + 1,
    precedesFigures: false,
    endsRun: false,
    isAtFoot: false,
    isAfterLastFigures: false,
  };
}

/** Whether the line leaves at least half of the key columns empty. */
export function lacksKeys({ keyCount }: TableLine, shape: EntryShape): boolean {
  return shape.keys.length > 0 && keyCount * 2 <= shape.keys.length;
}

export function looksLikeEntry(line: TableLine, { shape, money }: RowSetting): boolean {
  if (lacksKeys(line, shape) || (shape.isDated && !line.hasDate)) return false;
  const hasCode = line.row.cells.some((cell) => isWrittenAsCode(cell) && money.includes(cell.column));
  return money.length === 0 || (line.hasFigures && !hasCode);
}

/**
 * Whether a money column has a cell that was meant to be a figure. In a row of percentages, an error is just
 * another percentage.
 */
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

/** The texts of the row's cells that hold words, from the left. */
export function wordsOf(row: Row): string[] {
  return row.cells.filter(isWord).map(labelOf);
}

/** Having letters is not enough, since a date, a quantity and "Nil" have them too. */
function isWord(cell: Cell): boolean {
  if (cell.number || !/\p{L}/u.test(cell.text)) return false;
  // A name with a digit in it is slow to classify, and `isFigure` usually avoids that.
  if (NAME_WITH_DIGIT.test(cell.text)) return !isFigure(cell);
  const { kind } = classify(cell);
  return kind === 'label' || kind === 'unreadable';
}

/** Whether the cell's formula adds up cells of its own column: "SUM(C2:C9)" or "SUBTOTAL(109,Dues[Amount])". */
export function sumsOwnColumn({ column, formula }: Cell): boolean {
  if (!formula) return false;
  const [, letters] = SUM_OF_ONE_COLUMN.exec(formula) ?? [];
  return letters === columnLetters(column) || formula.startsWith('SUBTOTAL(');
}
