// What a cell with tags becomes: the type of its one value, or else text.
import type { Amount } from 'inr-format';
import { shiftDecimal, toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { memoizeByObject } from '../../../../src/memoize.js';
import { omit } from '../../../../src/options/records.js';
import { type AdapterOptions, engineOptions } from '../../../adapter/options.js';
import { cellDecimal, fitsInCell } from '../../../formulas/cell-digits.js';
import { codeFormatter } from '../../../formulas/spreadsheet/format-codes.js';
import { DAYS_FROM_1900_TO_1904, startOfDay, toSerial } from '../../../sheets/read/cells/dates.js';
import {
  GENERAL,
  type NumberFormat,
  REGIONAL_DATE,
  REGIONAL_DATE_AND_TIME,
} from '../../../sheets/read/cells/number-format.js';
import type { Compiler } from '../../compile.js';
import { CellValue } from '../../data/cell-value.js';
import { figureOfText, numberIn } from '../../data/figures.js';
import { momentIn } from '../../data/moments.js';
import { AmountWithText } from '../../helpers/amounts.js';
import { joinRuns } from '../read/rich-text.js';
import type { TemplateBook, TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import type { Printed } from '../tags/compile-rows.js';
import { numberAsShown, plainNumber } from './as-shown.js';
import { BLANK, type Content, type NumberContent } from './content.js';
import { inLakhs, LakhFormat, orUndefined, rupeesInLakhs } from './lakh-format.js';

const TEXT_FORMAT = '@';
/** Matches "18%" and "5 Nos", which a CSV file has only as text. */
const WITH_MEASURE = /^[\d,.]+( ?%| \p{L}[\p{L}. ]*)$/u;
/** Past this a cell has lost digits, and its code would grow past what a spreadsheet takes. */
const MAX_SIZE = 1e15;
/** Programs disagree on the days before 1 March 1900. */
const FIRST_SURE_DAY = 61;

export class CellTypes {
  /** By their options as JSON. It is `null` where no format code can express them. */
  private readonly amountFormats = new Map<string, LakhFormat | null>();

  constructor(
    private readonly book: TemplateBook,
    private readonly compiler: Compiler,
  ) {}

  contentOf(printed: readonly Printed[], cell: TemplateCell, sheet: TemplateSheet): Content {
    const own = this.book.workbook.styles.numberFormat(cell.attributes.s);
    const shown = printed.filter(({ isValue, text }) => isValue ?? text.trim() !== '');
    if (shown.every(({ text }) => text === '')) return BLANK;
    const only = shown.length === 1 ? shown[0] : undefined;
    const typed = only && this.typeOf(only, own);
    if (typed?.kind === 'number' && only && isBarePercentage(only, typed, own))
      this.compiler.report({ kind: 'bare-percentage', text: only.text, place: sheet.placeOf(cell).place });
    if (typed) return typed;
    const runs = printed.filter(({ text }) => text !== '');
    return { kind: 'text', text: joinRuns(runs), runs, hasAmount: shown.some(({ value }) => isMoney(value)) };
  }

  /** `own` is the format that the cell has in the template. */
  private typeOf({ value, text, isValue }: Printed, own: NumberFormat): Content | undefined {
    if (value instanceof AmountWithText && value.amount !== undefined)
      return this.amountOf(value, value.amount);
    if (own.code === TEXT_FORMAT) return undefined;
    if (typeof value === 'boolean') return { kind: 'boolean', value };
    const hasDateFormat = own.kind === 'date';
    const dateCode = value instanceof CellValue ? value.dateCode : undefined;
    const isDate =
      value instanceof Date || dateCode !== undefined || (hasDateFormat && momentIn(value) !== undefined);
    if (isDate) return this.dateOf(value, hasDateFormat, dateCode);

    const isGeneral = own.code.toLowerCase() === GENERAL.code.toLowerCase();
    // The 200 of `{{#if …}}200{{/if}}`, and a fallback, are the template's own. Typed into a cell, they would be numbers.
    const isTyped = !isValue || value instanceof AmountWithText;
    const number = isTyped
      ? this.numberOf(text.trim(), text.trim(), true)
      : this.numberOf(value, text, !isGeneral && !hasDateFormat);
    if (!number || isGeneral) return number;
    // The format `0"%"` writes its sign after the figure as it is.
    if (number.isPercentage && own.mark === '%')
      return { kind: 'number', decimal: shiftDecimal(number.decimal, 2), format: undefined };
    return { ...number, format: this.ownInLakhs(own).format };
  }

  private readonly ownInLakhs = memoizeByObject((own: NumberFormat) => ({ format: rupeesInLakhs(own) }));

  private amountOf({ options, text }: AmountWithText, amount: Amount): NumberContent | undefined {
    const { format } = this.formatFor(options);
    if (!format) return undefined;
    const given = typeof amount === 'number' ? cellDecimal(amount) : toPlainDecimal(amount);
    const exact = options.minorUnits ? shiftDecimal(given, -2) : given;
    const decimal = fitsInCell(exact) ? exact : cellDecimal(Number(exact));
    // The number must show as the tag prints, also where it has lost digits or was counted in paise.
    const hasSameDigits = typeof amount === 'number' ? Number(decimal) === amount : decimal === given;
    const showsAsPrinted = hasSameDigits || format.formatter.format(decimal) === text;
    return showsAsPrinted && Math.abs(Number(decimal)) < MAX_SIZE
      ? { kind: 'number', decimal, format }
      : undefined;
  }

  private readonly formatFor = memoizeByObject((options: AdapterOptions) => {
    const key = JSON.stringify(options);
    if (!this.amountFormats.has(key)) {
      const format = orUndefined(() => {
        const made = new LakhFormat(codeFormatter(engineOptions(omit(options, 'minorUnits'))));
        // A symbol that no code can hold fails only when a code is made.
        made.codeFor(String(MAX_SIZE));
        return made;
      });
      this.amountFormats.set(key, format ?? null);
    }
    return { format: this.amountFormats.get(key) };
  });

  private dateOf(value: unknown, keepsFormat: boolean, code: string | undefined): NumberContent | undefined {
    const moment = momentIn(value);
    if (moment === undefined) return undefined;
    const serial = toSerial(moment) - (this.book.countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
    if (serial < FIRST_SURE_DAY) return undefined;
    const usual = moment === startOfDay(moment) ? REGIONAL_DATE : REGIONAL_DATE_AND_TIME;
    return {
      kind: 'number',
      decimal: String(serial),
      format: keepsFormat ? undefined : (code ?? usual.code),
    };
  }

  /** Other text is read as a number only where the cell's own format asks for one. */
  private numberOf(value: unknown, text: string, wantsNumber: boolean): NumberContent | undefined {
    if (typeof value === 'string') {
      const figure = wantsNumber || WITH_MEASURE.test(text) ? figureOfText(text) : undefined;
      return figure === undefined ? undefined : numberAsShown(text, figure, false);
    }
    if (typeof value === 'number')
      return Number.isFinite(value) ? plainNumber(cellDecimal(value)) : undefined;
    if (!(value instanceof CellValue)) {
      const figure = typeof value === 'bigint' || wantsNumber ? numberIn(value) : undefined;
      return figure === undefined ? undefined : plainNumber(toPlainDecimal(figure));
    }
    const { figure, isInAmountColumn, doubt } = value;
    if (figure === undefined) return undefined;
    // As a number it may be added up, which these doubts make unsafe.
    if (doubt === 'merged' || doubt === 'debit') this.compiler.notes.noteUse(value, 'amount');
    const asShown = numberAsShown(text, figure, isInAmountColumn);
    if (asShown || !isInAmountColumn || !fitsInCell(figure)) return asShown;
    return { kind: 'number', decimal: figure, format: inLakhs('#,##0.00') };
  }
}

/** A rate of 18 in a cell whose format is `0%` is 1800%. Under a header such as "GST %", so is 0.25 meant as per cent. */
function isBarePercentage(
  { value, text }: Printed,
  { decimal, format }: NumberContent,
  own: NumberFormat,
): boolean {
  const multiplies = own.kind === 'percentage' && own.mark === undefined && format === undefined;
  if (!multiplies || text.endsWith('%') || Number(decimal) === 0) return false;
  return Math.abs(Number(decimal)) > 1 || (value instanceof CellValue && value.column.includes('%'));
}

function isMoney(value: unknown): boolean {
  return (value instanceof AmountWithText || value instanceof CellValue) && value.amount !== undefined;
}
