import type { Side } from '../../sheets/read/cells/marks.js';

/** A row's number. `sheet` is set only when several sheets are read. */
export interface RowPlace {
  row: number;
  sheet: string | undefined;
}

/** What makes a value unsafe to send. It is reported only if a document uses the value. */
export type ValueDoubt =
  /** A Dr balance that is negative only because the user has not said which side is positive. */
  | 'debit'
  /** A figure outside the amount columns, in a table whose amounts are in another unit, such as lakhs. */
  | 'unit'
  /** A column used for a whole group, although the group's rows have different values in it. */
  | 'differs'
  /** An amount used for a whole group, which several of its rows have. The user may have meant their sum. */
  | 'repeated'
  /** A figure that a row has only because its cell is merged with the one above. A sum leaves it out. */
  | 'merged';

/** What a `CellValue` is made from. The fields are described there. */
export interface CellFacts {
  shown: string;
  text: string;
  held: string | undefined;
  amount?: string | undefined;
  figure?: string | undefined;
  power?: number;
  ledger?: Side | undefined;
  dateCode?: string | undefined;
  isInAmountColumn?: boolean;
  doubt?: ValueDoubt | undefined;
}

/**
 * A cell that is more than its displayed text, such as an amount or a date. A cell of plain text reaches a template as
 * a string instead.
 */
export class CellValue {
  /** What a plain tag prints. */
  readonly shown: string;
  /** The cell's content without its format: a number with all its digits, or a date as `2026-03-04`. */
  readonly text: string;
  /**
   * The text that an amount helper reads. It is empty for a missing amount, and `undefined` for a value that is not
   * money.
   */
  readonly held: string | undefined;
  /** The exact rupees, if the cell is in an amount column and could be read. */
  readonly amount: string | undefined;
  /** The number without its unit: 18 of "18%", 5 of "5 Nos", and 2.5 in a column of lakhs. */
  readonly figure: string | undefined;
  /** The power of ten that `figure` counts: 5 in a column of lakhs. */
  readonly power: number;
  /** The side, Dr or Cr, that is positive, if the sheet is a ledger. */
  readonly ledger: Side | undefined;
  /** The format code of a date cell. */
  readonly dateCode: string | undefined;
  readonly isInAmountColumn: boolean;
  readonly doubt: ValueDoubt | undefined;
  /** The length of `shown`, so that `{{Name.length}}` works as it does for a string. */
  readonly length: number;

  constructor(
    readonly column: string,
    readonly place: RowPlace,
    facts: CellFacts,
  ) {
    this.shown = facts.shown;
    this.text = facts.text;
    this.held = facts.held;
    this.amount = facts.amount;
    this.figure = facts.figure;
    this.power = facts.power ?? 0;
    this.ledger = facts.ledger;
    this.dateCode = facts.dateCode;
    this.isInAmountColumn = facts.isInAmountColumn ?? false;
    this.doubt = facts.doubt;
    this.length = facts.shown.length;
  }

  withDoubt(doubt: ValueDoubt, place = this.place): CellValue {
    return Object.assign(new CellValue(this.column, place, this), { doubt });
  }

  toString(): string {
    return this.shown;
  }
}

/** Gives "row 7", or `row 7 of "April"`. */
export function describeRow({ row, sheet }: RowPlace): string {
  return sheet === undefined ? `row ${row}` : `row ${row} of "${sheet}"`;
}

/** Whether the value is a copy from a merged cell that starts on a row above, where its amount is already counted. */
export function isMergedCopy(value: unknown): boolean {
  return value instanceof CellValue && value.doubt === 'merged';
}
