// What can be seen of a row before its role is known.
import { columnLetters } from '../../read/cells/address.js';
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, labelOf, type Row } from '../../read/cells/sheet.js';
import { figureIn } from '../checks/figures.js';
import { isWrittenAsCode } from '../columns/profile.js';
import type { Block } from '../headers/cut-blocks.js';
import { isFigure } from '../headers/row-shapes.js';
import { type EntryShape, hasKey } from './entry-shape.js';
import type { RowSetting } from './row-setting.js';

export interface TableLine {
  row: Row;
  /** Its figure in each column of money. */
  figures: (number | undefined)[];
  /** Whether a column of money has a figure, or something that was meant to be one. */
  hasFigures: boolean;
  /** How many of the entries' keys it fills, and whether it has their date. */
  keys: number;
  hasDate: boolean;
  /** Whether it follows a blank row or a line of dashes. */
  followsGap: boolean;
  /** Whether the next line has figures, and whether none follow it without a gap. */
  precedesFigures: boolean;
  endsRun: boolean;
  /** Whether neither it nor a later line looks like an entry, before the header comes again or the table ends. */
  isAtFoot: boolean;
  isAfterLastFigures: boolean;
}

/** Cells that stand where a figure should, and are no words. */
const FAILED_FIGURES = ['unreadable', 'foreign', 'error', 'hidden'];

/** `isEnd` says that the table has no more rows than the block's. */
export function toLines({ rows, headerRows }: Block, setting: RowSetting, isEnd: boolean): TableLine[] {
  const lines = rows.map((row, place) => toLine(row, rows[place - 1], setting));
  const lastFigures = lines.findLastIndex(({ hasFigures }) => hasFigures);
  let isAtFoot = isEnd;
  for (let place = lines.length - 1; place >= 0; place--) {
    const line = lines[place] as TableLine;
    const next = lines[place + 1];
    isAtFoot = headerRows.has(line.row.number) || (isAtFoot && !looksLikeEntry(line, setting));
    line.isAtFoot = isAtFoot;
    line.precedesFigures = next?.hasFigures === true;
    line.endsRun = next ? next.followsGap || !next.hasFigures : isEnd;
    line.isAfterLastFigures = isEnd && lastFigures >= 0 && place > lastFigures;
  }
  return lines;
}

/** What the rows below it show is filled in afterwards. */
function toLine(row: Row, above: Row | undefined, { money, shape }: RowSetting): TableLine {
  const figures = money.map((column) => figureIn(row, column));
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
    hasFigures: figures.some((figure) => figure !== undefined) || hasFailedFigure(row, money),
    keys,
    hasDate,
    followsGap: above !== undefined && row.number > above.number + 1,
    precedesFigures: false,
    endsRun: false,
    isAtFoot: false,
    isAfterLastFigures: false,
  };
}

/** Whether it leaves half or more of the entries' keys empty. */
export function lacksKeys({ keys }: TableLine, shape: EntryShape): boolean {
  return shape.keys.length > 0 && keys * 2 <= shape.keys.length;
}

export function looksLikeEntry(line: TableLine, { shape, money }: RowSetting): boolean {
  if (lacksKeys(line, shape) || (shape.isDated && !line.hasDate)) return false;
  const hasCode = line.row.cells.some((cell) => isWrittenAsCode(cell) && money.includes(cell.column));
  return money.length === 0 || (line.hasFigures && !hasCode);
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
