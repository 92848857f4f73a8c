import { classify } from '../../read/cells/classify.js';
import type { AmountContent } from '../../read/cells/content.js';
import { readSide, type Side } from '../../read/cells/marks.js';
import { showsSignAsSide } from '../../read/cells/number-format.js';
import type { Cell } from '../../read/cells/sheet.js';
import { isYear } from '../headers/row-shapes.js';

/** A column with no amount in this many cells is looked at no further, unless its header promises some. */
const CELLS_TO_JUDGE = 200;
const LARGEST_UNIT_DIGITS = 5;
const MAX_DIGITS = 18;

/** What the cells of one column of a table show. Each text is the first cell of its kind. */
export class Evidence {
  amounts = 0;
  unreadable = 0;
  foreign = 0;
  /** Percentages and quantities. */
  measures = 0;
  /** Labels and dates. */
  words = 0;
  /** Labels that are only a side: "Dr". */
  sides = 0;
  readonly sidesWritten = new Set<Side>();

  /** Of the first amounts: how many, and how many of them have each trait. */
  judged = 0;
  /** A rupee sign, or a side. */
  marked = 0;
  /** Grouping, two decimals or a unit. */
  moneyLike = 0;
  /** Three decimals or more. */
  fine = 0;
  /** A leading zero, or as many digits as a phone number. */
  codes = 0;
  years = 0;
  /** One more than the figure before. */
  serials = 0;
  aboveHundred = 0;
  private last = 0;

  debit: string | undefined;
  credit: string | undefined;
  /** Whether a number format shows that "Cr" is a side. */
  isLedger = false;
  /** A unit other than "Cr". */
  unit: string | undefined;
  /** A figure above zero that names no side. */
  sideless: string | undefined;
  /** Whether a number format shows a cell in thousands or lakhs. */
  isScaled = false;
  hasQuestionMark = false;
  /** At least as many as the largest amount has before its point. */
  digits = 1;

  /** How many figures in text show a decimal point, and how many a decimal comma. */
  points = 0;
  commas = 0;
  /** A figure such as 1.234,56, which nothing else explains. */
  isCommaCertain = false;
  /** A figure such as 1,234 or 1.234, which depends on the separator. */
  either: string | undefined;

  constructor(private readonly isPromised: boolean) {}

  add(cell: Cell): void {
    if (
      this.amounts === 0 &&
      this.words + this.measures + this.unreadable >= CELLS_TO_JUDGE &&
      !this.isPromised
    )
      return;
    const content = classify(cell);
    if (content.kind === 'amount') this.addAmount(cell, content);
    else if (content.kind === 'unreadable' || content.kind === 'foreign') this[content.kind]++;
    else if (content.kind === 'percentage' || content.kind === 'quantity') this.measures++;
    else if (content.kind === 'label' || content.kind === 'date') {
      this.words++;
      const side = readSide(cell.text);
      if (!side) return;
      this.sides++;
      this.sidesWritten.add(side);
    }
  }

  private addAmount(cell: Cell, content: AmountContent): void {
    const { text, number } = cell;
    const { figure, decimal = figure, side, hasUnit } = content;
    this.amounts++;
    // Zeros fill the unused side of a statement, and say nothing.
    if (this.judged < CELLS_TO_JUDGE && decimal !== '0') this.judge(cell, content);
    if (side) this[side] ??= text;
    else if (this.sideless === undefined && decimal !== '0' && !decimal.startsWith('-'))
      this.sideless = text.trim();
    if (hasUnit) this.unit ??= text;
    const digits = decimal.length + (side && !this.debit && decimal.length < 6 ? LARGEST_UNIT_DIGITS : 0);
    if (digits > this.digits) this.digits = Math.min(digits, MAX_DIGITS);
    if (number) {
      this.isScaled ||= number.format.isScaled === true;
      if (side) this.isLedger ||= showsSignAsSide(number.format) || number.format.code.startsWith('""');
    } else {
      if (content.isRupees) this.hasQuestionMark ||= /^[\s(-]*\?/.test(text);
      if (this.points === 0 && /[.,]/.test(text)) this.countSeparators(text);
    }
  }

  private judge(
    { text, number }: Cell,
    { figure, decimal = '', side, hasUnit, isRupees }: AmountContent,
  ): void {
    const value = Number(decimal);
    this.judged++;
    if (isRupees === true || side || number?.format.isRupees) this.marked++;
    if (
      hasUnit === true ||
      number?.format.looksLikeMoney === true ||
      /\d[,.]\d\d(?!\d)|\d,\d{3}/.test(figure)
    )
      this.moneyLike++;
    else if (/\.\d{3}/.test(figure)) this.fine++;
    if (/^0\d+$/.test(figure) || (/^\d{10,}(\.0)?$/.test(figure) && !number?.format.looksLikeMoney))
      this.codes++;
    if (isYear(text)) this.years++;
    if (value === this.last + 1) this.serials++;
    if (value > 100) this.aboveHundred++;
    this.last = value;
  }

  private countSeparators(text: string): void {
    const [figure] = /\d+[.,][\d.,]*\d/.exec(text) ?? [];
    if (figure === undefined) return;
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(figure)) this.either ??= text;
    else if (/^\d{1,3}(\.\d{2,3})*\.\d{3}(,\d+)?$/.test(figure) && /[.,].*[.,]/.test(figure)) {
      this.commas++;
      this.isCommaCertain ||= figure.includes(',');
    } else if (/^\d+,\d+$/.test(figure)) this.commas++;
    else if (/^[\d,]+\.\d+$|,.*,/.test(figure)) this.points++;
  }
}
