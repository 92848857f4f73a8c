import type { Side } from '../../sheets/read/cells/marks.js';

/** Where a row stands. It has a `sheet` where several are read. */
export interface RowPlace {
  row: number;
  sheet: string | undefined;
}

/** What makes a value unsafe to send. It is reported only if a document uses the value. */
export type ValueDoubt =
  /** A Dr balance that is negative only because nobody said which side is positive. */
  | 'debit'
  /** A figure outside the amount columns, in a table that counts in another unit than rupees. */
  | 'unit'
  /** The field of a group whose rows have different values in it. */
  | 'differs'
  /** An amount of a group that several of its rows have, and that may be meant as their sum. */
  | 'repeated'
  /** A figure that a row has only because its cell is merged with the one above. A sum leaves it out. */
  | 'merged';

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

/** A cell that holds something other than it shows. A cell of plain text reaches a template as a string. */
export class CellValue {
  /** What a plain tag prints. */
  readonly shown: string;
  /** A number with all of its digits, or a date as `2026-03-04`. */
  readonly text: string;
  /** What a helper reads as rupees. It is empty for a missing amount, and `undefined` for a figure that is no money. */
  readonly held: string | undefined;
  /** The exact rupees, where the sheet settles them. */
  readonly amount: string | undefined;
  /** The number without its unit: 18 of "18%", 5 of "5 Nos", and 2.5 in a column of lakhs. */
  readonly figure: string | undefined;
  /** The power of ten that `figure` counts: 5 in a column of lakhs. */
  readonly power: number;
  /** The positive side, where its sheet is a ledger. */
  readonly ledger: Side | undefined;
  /** The format code of a date cell. */
  readonly dateCode: string | undefined;
  readonly isInAmountColumn: boolean;
  readonly doubt: ValueDoubt | undefined;
  /** A template may ask for it, as of a string. */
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

/** "row 7", or `row 7 of "April"`. */
export function describeRow({ row, sheet }: RowPlace): string {
  return sheet === undefined ? `row ${row}` : `row ${row} of "${sheet}"`;
}

/** Whether its amount has been counted on the row above. */
export function isMergedCopy(value: unknown): boolean {
  return value instanceof CellValue && value.doubt === 'merged';
}
