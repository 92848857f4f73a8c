import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, type Row } from '../../read/cells/sheet.js';
import { isDay } from '../headers/row-shapes.js';

/** A column that nearly every entry fills, other than with an amount. A `code` has a digit: "INV-1", "17". */
export interface Key {
  column: number;
  kind: 'day' | 'code' | 'text';
}

/** What the entries of a table look like, so that other rows stand out. */
export interface EntryShape {
  keys: Key[];
  /** Whether a key is a date, and whether one is a code. */
  isDated: boolean;
  isNumbered: boolean;
  isBold: boolean;
}

const ROWS_FOR_A_SHAPE = 200;
const SHARE_OF_KEYS = 2 / 3;

/** Goes by the fuller half of the rows, since totals and footers leave cells empty. */
export function findEntryShape(rows: readonly Row[], amounts: ReadonlySet<number>): EntryShape {
  const sample = rows
    .slice(0, ROWS_FOR_A_SHAPE)
    .map(({ cells }) => cells.filter((cell) => !amounts.has(cell.column) && isFilled(cell)));
  const median = sample.map(({ length }) => length).sort((a, b) => a - b)[sample.length >> 1] ?? 0;
  const full = sample.filter(({ length }) => length >= median);
  const isUsual = (count: number): boolean => count > 0 && count >= full.length * SHARE_OF_KEYS;
  const columns = new Map<number, Cell[]>();
  for (const cell of full.flat()) columns.set(cell.column, [...(columns.get(cell.column) ?? []), cell]);
  const keys = [...columns]
    .filter(([, cells]) => isUsual(cells.length))
    .sort(([a], [b]) => a - b)
    .map(([column, cells]): Key => {
      if (isUsual(cells.filter(isDay).length)) return { column, kind: 'day' };
      return { column, kind: isUsual(cells.filter(isCode).length) ? 'code' : 'text' };
    });
  return {
    keys,
    isDated: keys.some(({ kind }) => kind === 'day'),
    isNumbered: keys.some(({ kind }) => kind === 'code'),
    isBold: isUsual(rows.slice(0, ROWS_FOR_A_SHAPE).filter(isBold).length),
  };
}

/** Whether the row fills that column as entries do. */
export function hasKey(row: Row, { column, kind }: Key): boolean {
  const cell = cellAt(row, column);
  if (!cell) return false;
  if (kind === 'text') return isFilled(cell);
  if (kind === 'code') return /\p{Nd}/u.test(cell.text);
  return STARTS_AS_DAY.test(cell.text) || classify(cell).kind === 'date';
}

/** Matches the start of "03/04/2026", "2026-04-03" and "3 Apr 26", which spares classifying each date of a long file. */
const STARTS_AS_DAY = /^\s*\d{1,4}([-/]|\.\d+\.| ?[a-z]{3})/i;

function isFilled({ text }: Cell): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** A number, or one word with a digit in it. */
function isCode({ text }: Cell): boolean {
  return /^\s*\S*\p{Nd}\S*\s*$/u.test(text);
}

export function isBold({ cells }: Row): boolean {
  return cells.filter(({ look }) => look?.isBold).length * 2 >= cells.length;
}
