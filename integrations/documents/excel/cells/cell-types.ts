// Decides what a cell with tags is stored as. If it shows just one value, it gets that value's type: a number, a
// date or a boolean. Otherwise it is text.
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
import type { CellPiece } from '../tags/compile-rows.js';
import { numberAsShown, plainNumber } from './as-shown.js';
import { BLANK, type Content, type NumberContent } from './content.js';
import { inLakhs, LakhFormat, orUndefined, rupeesInLakhs } from './lakh-format.js';

const TEXT_FORMAT = '@';
/** Matches "18%" and "5 Nos", which a CSV file has only as text. */
const WITH_MEASURE = /^[\d,.]+( ?%| \p{L}[\p{L}. ]*)$/u;
/** From this size on, a cell loses digits of the whole rupees, and the format code would be too long. */
const MAX_SIZE = 1e15;
/** The serial number of 1 March 1900. Spreadsheet programs disagree on the days before it. */
const FIRST_SURE_DAY = 61;

export class CellTypes {
  /** The format for each set of options, keyed by their JSON. It is `null` if no format code can express them. */
  private readonly amountFormats = new Map<string, LakhFormat | null>();

  constructor(
    private readonly book: TemplateBook,
    private readonly compiler: Compiler,
  ) {}

  contentOf(pieces: readonly CellPiece[], cell: TemplateCell, sheet: TemplateSheet): Content {
    const cellFormat = this.book.workbook.styles.numberFormat(cell.attributes.s);
    // Spaces that the template has around a tag do not make its cell a text cell.
    const shown = pieces.filter(({ isValue, text }) => isValue ?? text.trim() !== '');
    if (shown.every(({ text }) => text === '')) return BLANK;

    const only = shown.length === 1 ? shown[0] : undefined;
    const typed = only && this.typeOf(only, cellFormat);
    if (typed) {
      if (typed.kind === 'number' && isBarePercentage(only, typed, cellFormat))
        this.compiler.report({ kind: 'bare-percentage', text: only.text, place: sheet.placeOf(cell).place });
      return typed;
    }

    const runs = pieces.filter(({ text }) => text !== '');
    return { kind: 'text', text: joinRuns(runs), runs, hasAmount: shown.some(({ value }) => isMoney(value)) };
  }

  /** Returns `undefined` for a value that stays text. `cellFormat` is the format that the cell has in the template. */
  private typeOf(piece: CellPiece, cellFormat: NumberFormat): Content | undefined {
    const { value } = piece;
    if (value instanceof AmountWithText && value.amount !== undefined)
      return this.amountOf(value, value.amount);
    if (cellFormat.code === TEXT_FORMAT) return undefined;
    if (typeof value === 'boolean') return { kind: 'boolean', value };

    const dateCode = value instanceof CellValue ? value.dateCode : undefined;
    const isDate =
      value instanceof Date ||
      dateCode !== undefined ||
      (cellFormat.kind === 'date' && momentIn(value) !== undefined);
    return isDate ? this.dateOf(value, cellFormat, dateCode) : this.numberInFormat(piece, cellFormat);
  }

  /** A number takes the format of its cell in the template. If that is General, it looks as it did in the data. */
  private numberInFormat(
    { value, text, isValue }: CellPiece,
    cellFormat: NumberFormat,
  ): NumberContent | undefined {
    const isGeneral = cellFormat.code.toLowerCase() === GENERAL.code.toLowerCase();
    // The 200 of `{{#if …}}200{{/if}}`, and the fallback for a missing amount, are the template's own text. They are
    // read as numbers, just as if they had been typed into the cell.
    const isTemplateText = !isValue || value instanceof AmountWithText;
    const number = isTemplateText
      ? numberOfText(text.trim())
      : this.numberOf(value, text, { wantsNumber: !isGeneral && cellFormat.kind !== 'date' });
    if (!number || isGeneral) return number;

    // The format `0"%"` writes a percent sign without multiplying by 100, so 18% must be stored as 18.
    if (number.isPercentage && cellFormat.mark === '%')
      return { kind: 'number', decimal: shiftDecimal(number.decimal, 2), format: undefined };
    return { ...number, format: this.cellFormatInLakhs(cellFormat).format };
  }

  /** The result is wrapped in an object so that `undefined` is remembered too. */
  private readonly cellFormatInLakhs = memoizeByObject((cellFormat: NumberFormat) => ({
    format: rupeesInLakhs(cellFormat),
  }));

  /** The amount of an `{{inr …}}` tag as a number, or `undefined` if a number could not look as the tag's text does. */
  private amountOf({ options, text }: AmountWithText, amount: Amount): NumberContent | undefined {
    const { format } = this.formatFor(options);
    if (!format) return undefined;

    const given = typeof amount === 'number' ? cellDecimal(amount) : toPlainDecimal(amount);
    const exact = options.minorUnits ? shiftDecimal(given, -2) : given;
    const decimal = fitsInCell(exact) ? exact : cellDecimal(Number(exact));

    // If digits were lost, or the amount was given in paise, check that the number still shows the tag's text.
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
        const lakhFormat = new LakhFormat(codeFormatter(engineOptions(omit(options, 'minorUnits'))));
        // Make one code as a trial, since only that shows whether a code can hold the symbol.
        lakhFormat.codeFor(String(MAX_SIZE));
        return lakhFormat;
      });
      this.amountFormats.set(key, format ?? null);
    }
    return { format: this.amountFormats.get(key) };
  });

  /** A date keeps the cell's format if that is a date's. Otherwise it takes `dataCode`, its format in the data. */
  private dateOf(
    value: unknown,
    cellFormat: NumberFormat,
    dataCode: string | undefined,
  ): NumberContent | undefined {
    const moment = momentIn(value);
    if (moment === undefined) return undefined;
    const serial = toSerial(moment) - (this.book.countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
    if (serial < FIRST_SURE_DAY) return undefined;

    const defaultFormat = moment === startOfDay(moment) ? REGIONAL_DATE : REGIONAL_DATE_AND_TIME;
    return {
      kind: 'number',
      decimal: String(serial),
      format: cellFormat.kind === 'date' ? undefined : (dataCode ?? defaultFormat.code),
    };
  }

  /** `wantsNumber` says that the cell has a format for numbers. Without one, a string such as "1250" stays text. */
  private numberOf(
    value: unknown,
    text: string,
    { wantsNumber }: { wantsNumber: boolean },
  ): NumberContent | undefined {
    if (typeof value === 'string')
      return wantsNumber || WITH_MEASURE.test(text) ? numberOfText(text) : undefined;
    if (typeof value === 'number')
      return Number.isFinite(value) ? plainNumber(cellDecimal(value)) : undefined;
    if (value instanceof CellValue) return this.numberOfCellValue(value, text);

    const figure = typeof value === 'bigint' || wantsNumber ? numberIn(value) : undefined;
    return figure === undefined ? undefined : plainNumber(toPlainDecimal(figure));
  }

  private numberOfCellValue(value: CellValue, text: string): NumberContent | undefined {
    const { figure, isInAmountColumn, doubt } = value;
    if (figure === undefined) return undefined;
    // A number may be added up by a formula, so these doubts are reported as if the value were used as an amount.
    if (doubt === 'merged' || doubt === 'debit') this.compiler.notes.noteUse(value, 'amount');

    const asShown = numberAsShown(text, figure, { isAmount: isInAmountColumn });
    if (asShown) return asShown;
    // An amount such as "1.5L" cannot keep its look, and is shown in full.
    if (!isInAmountColumn || !fitsInCell(figure)) return undefined;
    return { kind: 'number', decimal: figure, format: inLakhs('#,##0.00') };
  }
}

function numberOfText(text: string): NumberContent | undefined {
  const figure = figureOfText(text);
  return figure === undefined ? undefined : numberAsShown(text, figure, { isAmount: false });
}

/**
 * Whether a rate is likely to show 100 times too large. In a cell with the format `0%`, 18 shows as 1800%. A rate
 * of 1 or less is suspect only if its column's header has a percent sign, as "GST %" does.
 */
function isBarePercentage(
  { value, text }: CellPiece,
  { decimal, format }: NumberContent,
  cellFormat: NumberFormat,
): boolean {
  const multipliesByHundred =
    cellFormat.kind === 'percentage' && cellFormat.mark === undefined && format === undefined;
  if (!multipliesByHundred || text.endsWith('%') || Number(decimal) === 0) return false;
  return Math.abs(Number(decimal)) > 1 || (value instanceof CellValue && value.column.includes('%'));
}

function isMoney(value: unknown): boolean {
  return (value instanceof AmountWithText || value instanceof CellValue) && value.amount !== undefined;
}
