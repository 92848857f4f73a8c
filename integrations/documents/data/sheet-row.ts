// Turns an entry of a sheet into the values that a template gets.
import { multiplyDecimals } from '../../../src/decimal/plain-decimal.js';
import { readHostAmount } from '../../adapter/full-adapter.js';
import type { Reading } from '../../sheets/layout/sheet-reader.js';
import { classify } from '../../sheets/read/cells/classify.js';
import type { AmountContent } from '../../sheets/read/cells/content.js';
import { storedDecimal } from '../../sheets/read/cells/number-format.js';
import { type Cell, cellAt, makeCell } from '../../sheets/read/cells/sheet.js';
import type { CellAmount } from '../../sheets/records/read-cell.js';
import { type Entry, recordSlots } from '../../sheets/records/records.js';
import { type CellFacts, CellValue, type RowPlace } from './cell-value.js';
import { figureOfText } from './figures.js';

/** The key under which a row's values carry the row's place. It is a symbol, so no tag can name it. */
export const ROW_PLACE = Symbol('row');

export type RowValues = Record<string, string | CellValue> & { [ROW_PLACE]: RowPlace };

export interface SheetRow {
  /** The row's own cells, by the names of their columns. */
  values: RowValues;
  /**
   * `values`, plus on a group's later line the values that its first line gives for the whole group, such as the date.
   */
  whole: RowValues;
  /**
   * Only on a group's later line: `whole`, plus the first line's values that may or may not apply to it, such as
   * "Paid".
   */
  perhaps?: RowValues;
  /** The names of its sheet's columns, by their indexes. */
  columns: ReadonlyMap<number, string>;
  place: RowPlace;
  isHidden: boolean;
}

/** Matches "✓". In an amount column such as "Paid", a tick is an answer and not a missing amount. */
const TICK = /[\p{So}√]/u;

export function toSheetRow({ reading, sheet, row, amounts, names, show }: Entry): SheetRow {
  const place = { row: row.number, sheet };
  const amountColumns = recordSlots(reading);
  const values = Array.from(names, ([index, name]) => {
    const cell = cellAt(row, index) ?? makeCell(index, '');
    const slot = amountColumns.find((column) => column.index === index)?.slot;
    const shown = show(cell);
    const facts =
      slot === undefined
        ? readOtherCell(cell, shown, reading)
        : readAmountCell(cell, shown, amounts[slot], reading);
    return [name, facts ? new CellValue(name, place, facts) : shown] as const;
  });
  const named = Object.fromEntries(values) as RowValues;
  named[ROW_PLACE] = place;
  return { values: named, whole: named, columns: names, place, isHidden: row.isHidden === true };
}

function readAmountCell(
  cell: Cell,
  shown: string,
  found: CellAmount | undefined,
  reading: Reading,
): CellFacts {
  const text = cell.text.trim();
  const content = classify(cell);
  const isInAmountColumn = true;
  if (content.kind === 'blank' && !TICK.test(text)) return { shown, text, isInAmountColumn, held: '' };
  // The sheet's reader found no amount here. If a helper could still read the text as rupees, it must not get the
  // text.
  if (!found)
    return { shown, text, isInAmountColumn, held: readAsRupees(text) === undefined ? text : undefined };

  const { decimal, inCell, power } = found;
  // A helper gets the text with its rupee sign if that reads as the same amount, so that one set to another currency
  // refuses it.
  const keepsRupeeSign =
    content.kind === 'amount' && content.isRupees === true && readAsRupees(text) === decimal;
  const isDebit = content.kind === 'amount' && content.side === 'debit';
  return {
    shown,
    text,
    isInAmountColumn,
    held: keepsRupeeSign ? text : decimal,
    amount: decimal,
    figure: inCell,
    power,
    ledger: reading.ledger,
    doubt: doubtOfSide(isDebit, decimal, reading),
  };
}

/** Reads a cell outside the amount columns. It returns `undefined` for plain text. */
function readOtherCell(cell: Cell, shown: string, reading: Reading): CellFacts | undefined {
  const text = cell.text.trim();
  const content = classify(cell);
  if (content.kind === 'amount') return readFigureCell(cell, content, shown, reading);
  if (!cell.number) return undefined;
  if (content.kind === 'date') return { shown, text, held: undefined, dateCode: cell.number.format.code };
  return {
    shown,
    text,
    // A helper may be set to another currency, so it gets a foreign amount. It gets no other number: Tally's "5 L" is
    // litres, and must not be read as lakhs.
    held: content.kind === 'foreign' ? text : undefined,
    figure: content.kind === 'percentage' ? figureOfText(text) : storedDecimal(cell.number.stored),
  };
}

/** Reads a cell that looks like an amount, but is outside the amount columns. */
function readFigureCell(cell: Cell, content: AmountContent, shown: string, reading: Reading): CellFacts {
  const text = cell.text.trim();
  const decimal = figureOfText(content.figure, {
    decimalSeparator: cell.number ? '.' : reading.decimalSeparator,
  });
  const { side } = content;
  // Outside a ledger, the helper gets the whole text, and takes "Cr" for crore.
  if (decimal === undefined || (side && !reading.ledger))
    return { shown, text, held: text, figure: figureOfText(text) };

  const figure = side && side !== reading.ledger ? multiplyDecimals(decimal, -1) : decimal;
  const keepsRupeeSign = content.isRupees && !side && readAsRupees(text) === figure;
  const mayBeInOtherUnit = !content.hasUnit && reading.slots.some(({ power }) => power !== 0);
  return {
    shown,
    text,
    held: keepsRupeeSign ? text : figure,
    figure,
    doubt: mayBeInOtherUnit ? 'unit' : doubtOfSide(side === 'debit', figure, reading),
  };
}

/** A Dr balance is doubtful if it came out negative and the user has not said which side is positive. */
function doubtOfSide(isDebit: boolean, decimal: string, { options }: Reading): 'debit' | undefined {
  return isDebit && decimal.startsWith('-') && options.ledger === undefined ? 'debit' : undefined;
}

function readAsRupees(text: string): string | undefined {
  try {
    return readHostAmount(text, {})?.toString();
  } catch {
    return undefined;
  }
}

/** The place of an item of a list: its row if it came from a sheet, or else its position in the list, from 1. */
export function placeOfItem(item: unknown, index: number): RowPlace {
  return (Object(item) as Partial<RowValues>)[ROW_PLACE] ?? { row: index + 1, sheet: undefined };
}

export function isBlank(value: string | CellValue | undefined): boolean {
  return (value instanceof CellValue ? value.text : (value ?? '')) === '';
}
