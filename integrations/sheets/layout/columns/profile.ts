// Counts what the cells of each column look like. The clues in `column-clues.ts` are based on these counts.
import { classify } from '../../read/cells/classify.js';
import type { AmountContent } from '../../read/cells/content.js';
import { readSide, type Side } from '../../read/cells/marks.js';
import type { Cell, Row } from '../../read/cells/sheet.js';
import { isFigure, isYear } from '../headers/row-shapes.js';

/** The traits of a column are counted on this many of its figures. */
const FIGURES_TO_JUDGE = 200;
/** Matches "1,250", "12.50" and "12,50". */
const WRITTEN_AS_MONEY = /\p{Nd}[,.]\p{Nd}{2}(?!\p{Nd})|\p{Nd},\p{Nd}{3}/u;
/** Matches "0060", and a phone or account number. */
const WRITTEN_AS_CODE = /^0\d+$|^\d{10,}(\.0)?$/;
/** Matches "1.23E+11", which a spreadsheet writes where it has dropped digits. */
const EXPONENT = /^\s*[+-]?[\d.]+E[+-]?\d+\s*$/;
/** Matches the start of "?1,250", where a ₹ was lost in saving the file. */
const LOST_RUPEE_SIGN = /^[\s(-]*\?/;
/** Matches the end of "1.234". */
const THREE_DECIMALS = /\.\d{3}/;
const LABEL = { kind: 'label' } as const;

/** Statistics about the cells of one column. Unless it says otherwise, each field is a number of cells. */
export class Profile {
  amounts = 0;
  /** Cells that start like a figure but cannot be read: "12.500.00". */
  unreadable = 0;
  /** The unreadable cells that are numbers with an exponent. */
  exponents = 0;
  /** Amounts in another currency. */
  foreign = 0;
  /** Percentages and quantities. */
  measures = 0;
  /** Labels and dates. */
  words = 0;
  /** The words that are only a side, such as "Dr". */
  sides = 0;
  readonly sidesWritten = new Set<Side>();

  /**
   * The absolute values of the first amounts that are not zero. The counts from here to `serials` cover only
   * these amounts.
   */
  readonly sizes: number[] = [];
  /** Amounts with a rupee sign or a side, in the text or in the number format. */
  marked = 0;
  /** Amounts with a rupee sign, a side or a unit in the text itself. */
  selfExplained = 0;
  /** Amounts with digit grouping, two decimals or a unit. */
  moneyLike = 0;
  /** Other amounts that have three decimals or more. */
  manyDecimals = 0;
  codes = 0;
  years = 0;
  /** Amounts that are one more than the amount before, as row numbers are. */
  serials = 0;

  /** The text of the first amount with a "Dr". */
  firstDebit: string | undefined;
  /** The text of the first amount with a "Cr". */
  firstCredit: string | undefined;
  /** The text of the first amount with a unit of its own: "2.5 lakh". */
  firstWithUnit: string | undefined;
  /** The text of the first positive amount with neither "Dr" nor "Cr". */
  firstSideless: string | undefined;
  /** Whether a number format shows a cell in thousands or lakhs. */
  isScaled = false;
  /** Whether an amount has a "?" in place of its rupee sign. */
  hasQuestionMark = false;
  private cachedMedian: number | undefined;

  /** Cells that are figures or were meant to be. */
  get figures(): number {
    return this.amounts + this.unreadable + this.foreign;
  }

  get isEmpty(): boolean {
    return this.figures + this.measures + this.words === 0;
  }

  /** Whether it can be called a column of numbers: it has at least one number for every ten words. */
  get hasNumbers(): boolean {
    const numbers = this.amounts + this.foreign + this.measures + this.exponents;
    return numbers > 0 && numbers * 10 >= this.words;
  }

  /** The median of `sizes`. It is cached, so read it only after every cell has been added. */
  get median(): number {
    this.cachedMedian ??= Float64Array.from(this.sizes).sort()[Math.floor(this.sizes.length / 2)] ?? 0;
    return this.cachedMedian;
  }

  get largest(): number {
    return Math.max(0, ...this.sizes);
  }

  /** Whether `count` is more than half of the amounts in `sizes`. */
  isMost(count: number): boolean {
    return count * 2 > this.sizes.length;
  }

  add(cell: Cell): void {
    // Classifying is slow. Once a column has many words, a cell is classified only if it may be a figure.
    const isMoreText = this.words > FIGURES_TO_JUDGE && !isFigure(cell);
    const content = isMoreText ? LABEL : classify(cell);
    if (content.kind === 'amount') this.addAmount(cell, content);
    else if (content.kind === 'foreign') this.foreign++;
    else if (content.kind === 'percentage' || content.kind === 'quantity') this.measures++;
    else if (content.kind === 'label' || content.kind === 'date') this.addWord(cell);
    else if (content.kind === 'unreadable') {
      this.unreadable++;
      if (EXPONENT.test(cell.text)) this.exponents++;
    }
  }

  private addWord({ text }: Cell): void {
    this.words++;
    const side = readSide(text);
    if (!side) return;
    this.sides++;
    this.sidesWritten.add(side);
  }

  private addAmount(cell: Cell, content: AmountContent): void {
    const { text, number } = cell;
    const { size, side, hasUnit } = content;
    this.amounts++;
    // Zeros fill the unused side of a statement, and say nothing.
    if (this.sizes.length < FIGURES_TO_JUDGE && size !== 0) this.countTraits(cell, content);
    if (side === 'debit') this.firstDebit ??= text;
    else if (side === 'credit') this.firstCredit ??= text;
    else if (size > 0) this.firstSideless ??= text.trim();
    if (hasUnit) this.firstWithUnit ??= text;
    this.isScaled ||= number?.format.isScaled === true;
    this.hasQuestionMark ||= content.isRupees === true && LOST_RUPEE_SIGN.test(text);
  }

  private countTraits(cell: Cell, content: AmountContent): void {
    const { figure, size, side, hasUnit, isRupees } = content;
    if (isMarkedAsMoney(cell)) this.marked++;
    if (isRupees === true || hasUnit === true || side) this.selfExplained++;
    if (isWrittenAsMoney(cell)) this.moneyLike++;
    else if (THREE_DECIMALS.test(figure)) this.manyDecimals++;
    if (isWrittenAsCode(cell)) this.codes++;
    if (isYear(cell.text)) this.years++;
    if (size === (this.sizes.at(-1) ?? 0) + 1) this.serials++;
    this.sizes.push(Math.abs(size));
  }
}

/** The profile of each column that has a cell in these rows. */
export function profileColumns(rows: readonly Row[]): Map<number, Profile> {
  const profiles = new Map<number, Profile>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      let profile = profiles.get(cell.column);
      if (!profile) {
        profile = new Profile();
        profiles.set(cell.column, profile);
      }
      profile.add(cell);
    }
  }
  return profiles;
}

/** Whether the cell is an amount with a rupee sign, a "Dr" or a "Cr". */
export function isMarkedAsMoney(cell: Cell): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount') return false;
  return content.isRupees === true || content.side !== undefined || cell.number?.format.isRupees === true;
}

/** Whether the cell is an amount with digit grouping, two decimals or a unit. */
export function isWrittenAsMoney(cell: Cell): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount') return false;
  return (
    content.hasUnit === true ||
    cell.number?.format.looksLikeMoney === true ||
    WRITTEN_AS_MONEY.test(content.figure)
  );
}

/** Whether the cell has a leading zero, or is as long as a phone or account number. */
export function isWrittenAsCode(cell: Cell): boolean {
  return WRITTEN_AS_CODE.test(cell.text.trim()) && !cell.number?.format.looksLikeMoney;
}
