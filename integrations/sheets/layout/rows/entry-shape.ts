// Learns what a table's entries look like, so that totals and footers stand out by looking different.
import { classify } from '../../read/cells/classify.js';
import { type Cell, cellAt, type Row } from '../../read/cells/sheet.js';
import { isDay } from '../headers/row-shapes.js';

/**
 * A key column: one that nearly every entry fills, and that holds no amounts. A `day` column has dates, a
 * `code` column has single words with a digit, such as "INV-1" or "17", and a `text` column has anything
 * else.
 */
export interface Key {
  column: number;
  kind: 'day' | 'code' | 'text';
}

/** What the entries of a table have in common. */
export interface EntryShape {
  keys: Key[];
  /** Whether a key column holds dates. */
  isDated: boolean;
  /** Whether a key column holds codes. */
  isNumbered: boolean;
  /** Whether the entries themselves are bold, so that a bold row is nothing special. */
  isBold: boolean;
}

/** The shape is learnt from this many rows at the top of the table. */
const ROWS_FOR_A_SHAPE = 200;
/** A trait is usual if at least this share of the rows have it. */
const USUAL_SHARE = 2 / 3;
/**
 * Matches the start of "03/04/2026", "2026-04-03" and "3 Apr 26". It saves classifying each date of a long
 * file.
 */
const STARTS_AS_DAY = /^\s*\d{1,4}([-/]|\.\d+\.| ?[a-z]{3})/i;
/** Matches "17" and "INV-1". */
const WORD_WITH_DIGIT = /^\s*\S*\p{Nd}\S*\s*$/u;

/**
 * Only the fuller half of the rows is counted, since totals and footers leave cells empty. `amounts` are the
 * money columns.
 */
export function findEntryShape(rows: readonly Row[], amounts: ReadonlySet<number>): EntryShape {
  const sample = rows
    .slice(0, ROWS_FOR_A_SHAPE)
    .map(({ cells }) => cells.filter((cell) => !amounts.has(cell.column) && isFilled(cell)));
  const lengths = sample.map(({ length }) => length).sort((a, b) => a - b);
  const median = lengths[Math.floor(lengths.length / 2)] ?? 0;
  const full = sample.filter(({ length }) => length >= median);
  const isUsual = (count: number): boolean => count > 0 && count >= full.length * USUAL_SHARE;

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

/** Whether the row fills a key column in the way that the entries do. */
export function hasKey(row: Row, { column, kind }: Key): boolean {
  const cell = cellAt(row, column);
  if (!cell) return false;
  if (kind === 'text') return isFilled(cell);
  if (kind === 'code') return /\p{Nd}/u.test(cell.text);
  return STARTS_AS_DAY.test(cell.text) || classify(cell).kind === 'date';
}

/** Whether the cell has a letter or a digit. */
function isFilled({ text }: Cell): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

function isCode({ text }: Cell): boolean {
  return WORD_WITH_DIGIT.test(text);
}

/** Whether at least half of the row's cells are bold. */
export function isBold({ cells }: Row): boolean {
  return cells.filter(({ look }) => look?.isBold).length * 2 >= cells.length;
}
