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
const LABEL = { kind: 'label' } as const;

/** What the cells of one column of a table show. */
export class Profile {
  amounts = 0;
  unreadable = 0;
  /** Those of `unreadable` that are numbers with an exponent. */
  exponents = 0;
  foreign = 0;
  /** Percentages and quantities. */
  measures = 0;
  /** Labels and dates. */
  words = 0;
  /** Labels that are only a side: "Dr". */
  sides = 0;
  readonly sidesWritten = new Set<Side>();

  /** The sizes of the first amounts that are not zero. The counts below are of these. */
  readonly sizes: number[] = [];
  /** With a rupee sign or a side, in the text or in the number format. */
  marked = 0;
  /** With a rupee sign, a side or a unit in the text itself. */
  selfExplained = 0;
  /** With grouping, two decimals or a unit. */
  moneyLike = 0;
  /** With three decimals or more. */
  fine = 0;
  codes = 0;
  years = 0;
  /** One more than the figure before. */
  serials = 0;

  /** The first cell with a "Dr", with a "Cr", with another unit, and with a figure above zero but no side. */
  debit: string | undefined;
  credit: string | undefined;
  unit: string | undefined;
  sideless: string | undefined;
  /** Whether a number format shows a cell in thousands or lakhs. */
  isScaled = false;
  hasQuestionMark = false;
  /** At least as many as the largest amount has before its point. */
  private middle: number | undefined;

  /** Cells that are figures or were meant to be. */
  get figures(): number {
    return this.amounts + this.unreadable + this.foreign;
  }

  get isEmpty(): boolean {
    return this.figures + this.measures + this.words === 0;
  }

  /** Whether a reader would call it a column of numbers. */
  get hasNumbers(): boolean {
    const numbers = this.amounts + this.foreign + this.measures + this.exponents;
    return numbers > 0 && numbers * 10 >= this.words;
  }

  /** Once every cell has been added. */
  get median(): number {
    return (this.middle ??= Float64Array.from(this.sizes).sort()[this.sizes.length >> 1] ?? 0);
  }

  get largest(): number {
    return Math.max(0, ...this.sizes);
  }

  /** Whether that many are more than half of the judged figures. */
  isMost(count: number): boolean {
    return count * 2 > this.sizes.length;
  }

  add(cell: Cell): void {
    // Classifying is slow, and a long column of words needs it only where a figure may have come.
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
    if (this.sizes.length < FIGURES_TO_JUDGE && size !== 0) this.judge(cell, content);
    if (side) this[side] ??= text;
    else if (size > 0) this.sideless ??= text.trim();
    if (hasUnit) this.unit ??= text;
    this.isScaled ||= number?.format.isScaled === true;
    this.hasQuestionMark ||= content.isRupees === true && /^[\s(-]*\?/.test(text);
  }

  private judge(cell: Cell, content: AmountContent): void {
    const { figure, size, side, hasUnit, isRupees } = content;
    if (isMarkedAsMoney(cell)) this.marked++;
    if (isRupees === true || hasUnit === true || side) this.selfExplained++;
    if (isWrittenAsMoney(cell)) this.moneyLike++;
    else if (/\.\d{3}/.test(figure)) this.fine++;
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
      if (!profile) profiles.set(cell.column, (profile = new Profile()));
      profile.add(cell);
    }
  }
  return profiles;
}

/** With a rupee sign, or a Dr or Cr. */
export function isMarkedAsMoney(cell: Cell): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount') return false;
  return content.isRupees === true || content.side !== undefined || cell.number?.format.isRupees === true;
}

export function isWrittenAsMoney(cell: Cell): boolean {
  const content = classify(cell);
  if (content.kind !== 'amount') return false;
  return (
    content.hasUnit === true ||
    cell.number?.format.looksLikeMoney === true ||
    WRITTEN_AS_MONEY.test(content.figure)
  );
}

export function isWrittenAsCode(cell: Cell): boolean {
  return WRITTEN_AS_CODE.test(cell.text.trim()) && !cell.number?.format.looksLikeMoney;
}
