import { add, type Decimal, fromText, toText, ZERO } from '../../../src/decimal/decimal.js';
import { invalidOption, quote } from '../../../src/errors.js';
import { countDifferentLetters } from '../../../src/options/nearest-name.js';
import { locate } from '../../adapter/errors.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { columnLetters, MAX_COLUMNS } from '../read/cells/address.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';
import type { RowObject } from './object-source.js';
import type { WriteSheetOptions } from './options.js';
import { amountCell, toAmountText, toCell, toCellDigits } from './to-cell.js';

export interface ObjectColumn {
  key: string;
  header: string;
  isAmount: boolean;
  sum: Decimal;
}

/** Turns a program's objects into the rows of a table, with its title, header and total. */
export class ObjectTable {
  readonly headerRow: number;
  /** The row number of the last entry so far. */
  lastEntry: number;
  private chosenColumns: ObjectColumn[] | undefined;
  private readonly keysSeen = new Set<string>();

  constructor(
    readonly options: WriteSheetOptions,
    private readonly format: AdapterOptions,
  ) {
    this.headerRow = options.title ? 2 : 1;
    this.lastEntry = this.headerRow;
    if (options.total && !options.amounts?.length)
      throw invalidOption('options.total needs options.amounts, the keys to add up');
    if (options.add?.length && !options.amounts?.length)
      throw invalidOption('options.add needs options.amounts, the keys that hold amounts');
  }

  /** If there is no row and no `columns` option, the keys of the amounts are the only columns. */
  get columns(): ObjectColumn[] {
    this.chosenColumns ??= chooseColumns(this.options, this.options.amounts ?? []);
    return this.chosenColumns;
  }

  /**
   * Copies the fields of a row that the columns need. The first row's keys become the columns, unless the options name
   * them.
   */
  readonly copy = (object: RowObject): RowObject => {
    this.chosenColumns ??= chooseColumns(this.options, Object.keys(object));
    for (const key of Object.keys(object)) this.keysSeen.add(key);
    for (const { key } of this.chosenColumns) if (key in object) this.keysSeen.add(key);
    return Object.fromEntries(this.chosenColumns.map(({ key }) => [key, object[key]]));
  };

  /**
   * Throws if a key in `options.amounts` seems mistyped, since its column would be empty. A key that no row has is not
   * always a mistake: a statement may have no credits. It is taken for one if the rows have none of the amount keys, or
   * have an unused key that is spelt almost the same.
   */
  checkKeys(): void {
    if (this.keysSeen.size === 0) return;
    const { amounts = [] } = this.options;
    const unused = [...this.keysSeen].filter((key) => !this.columns.some((column) => column.key === key));
    const missing = amounts.filter((key) => !this.keysSeen.has(key));
    const areAllMissing = missing.length === amounts.length;
    const mistyped = missing.find((key) => areAllMissing || unused.some((other) => isTypoOf(other, key)));
    if (mistyped === undefined) return;

    const keys = [...this.keysSeen].map(quote).join(', ');
    throw invalidOption(
      `options.amounts names ${quote(mistyped)}, which no row has. Their keys are: ${keys}`,
    );
  }

  /** Starts a pass over the rows by resetting the totals. Gives the rows above the entries: any title, and the header. */
  start(): Row[] {
    const { title } = this.options;
    this.lastEntry = this.headerRow;
    for (const column of this.columns) column.sum = ZERO;
    const header = {
      number: this.headerRow,
      cells: this.columns.flatMap(({ header: text }, index) => toCell(index, text) ?? []),
    };
    if (!title) return [header];
    const titleCell = { ...makeCell(0, title), look: { isBold: true, indent: 0 } };
    return [{ number: 1, cells: [titleCell] }, header];
  }

  readonly toEntry = (object: RowObject): Row => {
    this.lastEntry++;
    const number = this.lastEntry;
    const cells: Cell[] = [];
    this.columns.forEach((column, index) => {
      try {
        const value = object[column.key];
        const cell = column.isAmount ? this.toAmount(column, index, value) : toCell(index, value);
        if (cell) cells.push(cell);
      } catch (error) {
        throw locate(error, `Row ${number - this.headerRow}, ${quote(column.key)}`);
      }
    });
    return { number, cells };
  };

  /** Call it after the last entry. "Total" stands in the first column that has no amounts. */
  totalRow(): Row {
    const { columns, headerRow, lastEntry } = this;
    const labelColumn = columns.findIndex(({ isAmount }) => !isAmount);
    const cells = columns.flatMap(({ isAmount, sum }, index): Cell[] => {
      if (!isAmount) return index === labelColumn ? [makeCell(index, 'Total')] : [];
      const letters = columnLetters(index);
      const formula =
        lastEntry > headerRow ? `SUM(${letters}${headerRow + 1}:${letters}${lastEntry})` : undefined;
      return [{ ...amountCell(index, toText(sum)), formula }];
    });
    return { number: lastEntry + 1, cells };
  }

  private toAmount(column: ObjectColumn, index: number, value: unknown): Cell | undefined {
    const exact = toAmountText(value, this.format);
    if (exact === undefined) return undefined;
    const decimal = this.options.type === 'csv' ? exact : toCellDigits(exact);
    if (this.options.total) column.sum = add(column.sum, fromText(decimal));
    return amountCell(index, decimal);
  }
}

/** Whether two keys differ only in letter case, in underscores, and in at most one letter. */
function isTypoOf(typed: string, key: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replaceAll('_', '');
  return countDifferentLetters(plain(typed), plain(key)) <= 1;
}

function chooseColumns(
  { columns, amounts = [] }: WriteSheetOptions,
  firstKeys: readonly string[],
): ObjectColumn[] {
  const headers = columns ? Object.entries(columns) : firstKeys.map((key) => [key, key] as const);
  const keys = headers.map(([key]) => key);
  const unknown = amounts.find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const where = columns ? 'options.columns' : 'the first row';
    throw invalidOption(
      `options.amounts names ${quote(unknown)}, which is no key of ${where}. The keys are: ${keys.map(quote).join(', ')}`,
    );
  }
  if (keys.length > MAX_COLUMNS)
    throw invalidOption(`A sheet has at most ${MAX_COLUMNS} columns, not ${keys.length}`);
  return headers.map(([key, header]) => ({ key, header, isAmount: amounts.includes(key), sum: ZERO }));
}
