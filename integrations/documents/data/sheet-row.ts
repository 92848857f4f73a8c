// An entry of a sheet, as the values that a template gets.
import { multiplyDecimals } from '../../../src/decimal/plain-decimal.js';
import { readHostAmount } from '../../adapter/full-adapter.js';
import type { Reading } from '../../sheets/layout/sheet-reader.js';
import { classify } from '../../sheets/read/cells/classify.js';
import { storedDecimal } from '../../sheets/read/cells/number-format.js';
import { type Cell, cellAt, makeCell } from '../../sheets/read/cells/sheet.js';
import type { CellAmount } from '../../sheets/records/read-cell.js';
import { type Entry, recordSlots } from '../../sheets/records/records.js';
import { type CellFacts, CellValue, type RowPlace } from './cell-value.js';
import { figureOfText } from './figures.js';

/** A row's values know their row under this key, which no tag can name. */
export const ROW_PLACE = Symbol('row');

export type RowValues = Record<string, string | CellValue> & { [ROW_PLACE]: RowPlace };

export interface SheetRow {
  /** By the names of the columns. */
  values: RowValues;
  /** The same, and on a group's later line also what its first line states for all of them, such as the date. */
  whole: RowValues;
  /** On such a line, also what the first line may or may not mean for it, such as "Paid". */
  perhaps?: RowValues;
  /** The names of its sheet's columns, by their indexes. */
  columns: ReadonlyMap<number, string>;
  place: RowPlace;
  isHidden: boolean;
}

/** Matches "✓", which under "Paid" is an answer and no missing amount. */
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
  // A figure that the sheet does not give as rupees must not look like them to a helper.
  if (!found)
    return { shown, text, isInAmountColumn, held: readAsRupees(text) === undefined ? text : undefined };
  const { decimal, inCell, power } = found;
  // Its rupee sign stays with it where it can, so that a helper in another currency refuses it.
  const isMarked = content.kind === 'amount' && content.isRupees === true && readAsRupees(text) === decimal;
  const isDebit = content.kind === 'amount' && content.side === 'debit';
  return {
    shown,
    text,
    isInAmountColumn,
    held: isMarked ? text : decimal,
    amount: decimal,
    figure: inCell,
    power,
    ledger: reading.ledger,
    doubt: doubtOfSide(isDebit, decimal, reading),
  };
}

/** It gives `undefined` for plain text. */
function readOtherCell(cell: Cell, shown: string, reading: Reading): CellFacts | undefined {
  const text = cell.text.trim();
  const content = classify(cell);
  if (content.kind !== 'amount') {
    if (!cell.number) return undefined;
    if (content.kind === 'date') return { shown, text, held: undefined, dateCode: cell.number.format.code };
    return {
      shown,
      text,
      // A helper may be asked for another currency. Tally's "5 L" is litres, and must not pass for lakhs.
      held: content.kind === 'foreign' ? text : undefined,
      figure: content.kind === 'percentage' ? figureOfText(text) : storedDecimal(cell.number.stored),
    };
  }
  const decimal = figureOfText(content.figure, {
    decimalSeparator: cell.number ? '.' : reading.decimalSeparator,
  });
  const { side } = content;
  // Outside a ledger, a helper takes "Cr" for crore.
  if (decimal === undefined || (side && !reading.ledger))
    return { shown, text, held: text, figure: figureOfText(text) };
  const figure = side && side !== reading.ledger ? multiplyDecimals(decimal, -1) : decimal;
  const countsOtherUnit = !content.hasUnit && reading.slots.some(({ power }) => power !== 0);
  return {
    shown,
    text,
    held: content.isRupees && !side && readAsRupees(text) === figure ? text : figure,
    figure,
    doubt: countsOtherUnit ? 'unit' : doubtOfSide(side === 'debit', figure, reading),
  };
}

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

/** Where an item of a list stands: in its sheet, or else in the list. */
export function placeOfItem(item: unknown, index: number): RowPlace {
  return (Object(item) as Partial<RowValues>)[ROW_PLACE] ?? { row: index + 1, sheet: undefined };
}

export function isBlank(value: string | CellValue | undefined): boolean {
  return (value instanceof CellValue ? value.text : (value ?? '')) === '';
}
