// `inrInvoice` over a sheet's rows, whose columns the call names.
import { fault, quote } from '../../../src/errors.js';
import { MONEY_RULES } from '../../../src/money/arithmetic.js';
import { INVOICE_FIELDS } from '../../../src/money/invoice/fields.js';
import { ANYTHING, BOOLEAN, checkOptions } from '../../../src/options/check-options.js';
import { locate, messageOf, setMessage } from '../../adapter/errors.js';
import { CellValue, describeRow, isMergedCopy } from '../data/cell-value.js';
import { findColumn } from '../data/columns.js';
import { isMissing } from '../data/compare.js';
import { figureOfText, numberIn } from '../data/figures.js';
import type { NamedValues } from '../data/context.js';
import { placeOfItem } from '../data/sheet-row.js';
import type { MergeNote } from '../describe-merge-note.js';
import { heldCount, showValue } from './values.js';

/** What the helper's caller does for it. */
export interface InvoiceTools {
  report: (note: MergeNote) => void;
  readAmount: (value: unknown) => unknown;
  /** `gstInvoice` of these lines, with the call's other options. */
  calculate: (lines: NamedValues[], options: NamedValues) => { lines: object[] };
}

const LINE_KINDS = new Map<string, 'amount' | 'count' | 'rate' | 'text'>([
  ['price', 'amount'],
  ['quantity', 'count'],
  ['rate', 'rate'],
  ['discount', 'amount'],
  ['discountRate', 'rate'],
  ['cessRate', 'rate'],
  ['cessPerUnit', 'amount'],
  ['hsn', 'text'],
  ['unit', 'text'],
  ['description', 'text'],
]);
/** Only their names are checked here, so that a mistyped one is compared with all of them. */
const OPTION_NAMES = Object.fromEntries(
  [
    ...LINE_KINDS.keys(),
    ...Object.keys({ ...INVOICE_FIELDS, ...MONEY_RULES }),
    'strict',
    'ledger',
    'minorUnits',
  ]
    .filter((name) => name !== 'lines')
    .map((name) => [name, ANYTHING]),
);
const QUANTITY = /\b(qty|quantity)\b/i;
const LINE_TOTAL = /\b(amount|amt|value|total|taxable)\b/i;
const PER_UNIT = /\b(unit|per|each)\b/i;
const IN_PERCENT = /%|per ?cent/i;
const REQUIRED = ['price', 'rate'];
/** These are the whole invoice's, unless they name a column. */
const OF_THE_INVOICE = ['discount', 'discountRate'];
const ANSWERS = new Map([
  ...['true', 'yes', 'y'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', ''].map((word) => [word, false] as const),
]);

export function namesColumns(options: NamedValues): boolean {
  return Object.keys(options).some((name) => LINE_KINDS.has(name));
}

/** Each line keeps the columns of its row, beside its figures. */
export function invoiceOfRows(rows: readonly unknown[], options: NamedValues, tools: InvoiceTools): object {
  checkOptions(options, OPTION_NAMES);
  const sources = new Map<string, (row: NamedValues) => unknown>();
  const terms: NamedValues = {};
  for (const [name, given] of Object.entries(options)) {
    // Without its quotation marks, a column would give every line one value, or the whole invoice one line's discount.
    if (given instanceof CellValue && LINE_KINDS.has(name))
      throw fault(
        'bad-template',
        `a column's name needs quotation marks. Write ${name}=${quote(given.column)}`,
      );
    const column = LINE_KINDS.has(name) ? columnNamed(given, rows) : undefined;
    if (column !== undefined) sources.set(name, (row) => row[column]);
    else if (LINE_KINDS.has(name) && !OF_THE_INVOICE.includes(name)) sources.set(name, () => given);
    else terms[name] = readTerm(name, given, tools);
  }
  const lacking = REQUIRED.find((name) => !sources.has(name));
  if (lacking)
    throw fault(
      'bad-template',
      `it has no ${lacking}. Name its columns, as in price="Rate" quantity="Qty" rate="GST %"`,
    );

  reportDoubts(Object.keys(Object(rows[0]) as object), options, tools);

  const lines = rows.map((row, index) => {
    try {
      const fields = Array.from(sources, ([name, source]) => [
        name,
        readField(name, source(Object(row) as NamedValues), tools),
      ]);
      return Object.fromEntries(fields) as NamedValues;
    } catch (error) {
      throw locate(error, describeRow(placeOfItem(row, index)));
    }
  });
  try {
    const invoice = tools.calculate(lines, terms);
    return {
      ...invoice,
      lines: invoice.lines.map((line, index) => ({ ...(rows[index] as object), ...line })),
    };
  } catch (error) {
    throw withRows(error, rows);
  }
}

/** A quantity that is forgotten or applied twice, or a percentage that is taken for rupees, gives a believable invoice. */
function reportDoubts(
  columns: readonly string[],
  { price, quantity, discount }: NamedValues,
  { report }: InvoiceTools,
): void {
  const isTotal = typeof price === 'string' && LINE_TOTAL.test(price) && !PER_UNIT.test(price);
  if (typeof discount === 'string' && IN_PERCENT.test(discount))
    report({ kind: 'discount-in-percent', column: discount });
  const quantities = columns.find((column) => QUANTITY.test(column));
  if (isTotal && quantity !== undefined && quantity !== 1) report({ kind: 'price-is-total', column: price });
  if (!isTotal && quantity === undefined && quantities)
    report({ kind: 'quantity-unused', column: quantities });
}

/** Text names a column, unless it is a figure for every line, as in `rate="18%"`. */
function columnNamed(given: unknown, rows: readonly unknown[]): string | undefined {
  if (typeof given !== 'string') return undefined;
  if (rows.some((row) => given in (Object(row) as object))) return given;
  if (given === '' || figureOfText(given) !== undefined) return undefined;
  const columns = new Set(rows.flatMap((row) => Object.keys(Object(row) as object)));
  return rows.length === 0 ? given : findColumn(given, [...columns]);
}

function readField(name: string, value: unknown, { readAmount }: InvoiceTools): unknown {
  const kind = LINE_KINDS.get(name);
  if (kind === 'text') return showValue(value);
  if (isMissing(value)) {
    if (REQUIRED.includes(name)) throw fault('invalid-amount', `its ${name} is missing`);
    // A blank quantity counts as one, and a dash must not.
    if (name !== 'quantity' || showValue(value) === '') return undefined;
  }
  if (name === 'discount' && isMergedCopy(value)) return undefined;
  if (kind === 'amount') return readAmount(value);
  const count = heldCount(value);
  if (numberIn(count) === undefined)
    throw fault('unreadable', `its ${name} ${quote(showValue(value))} is not a number`);
  return kind === 'count' && typeof count === 'string' ? withoutMeasure(count) : count;
}

/** The 5 of "5 Nos". Any other word stays, for the adapter to refuse: "2 L" may be litres or lakhs. */
function withoutMeasure(text: string): string {
  const [figure = ''] = /^[-+]?[\d,.]+/.exec(text) ?? [];
  return figureOfText(figure) === figureOfText(text) ? figure : text;
}

function readTerm(name: string, given: unknown, { readAmount }: InvoiceTools): unknown {
  const isSwitch = (INVOICE_FIELDS as NamedValues)[name] === BOOLEAN;
  if (!isSwitch) return name === 'discount' ? readAmount(given) : heldCount(given);
  const answer = ANSWERS.get(showValue(given).toLowerCase());
  if (answer !== undefined) return answer;
  throw fault(
    'bad-template',
    `${name} is ${quote(showValue(given))}, and takes Yes, No or a condition. A column of Yes and No goes without quotation marks`,
  );
}

/** The engine counts the lines from 0, and the user knows them by their rows. */
function withRows(error: unknown, rows: readonly unknown[]): unknown {
  const asRow = (_: string, index: string): string =>
    describeRow(placeOfItem(rows[Number(index)], Number(index)));
  if (error instanceof Error) setMessage(error, messageOf(error).replace(/lines\[(\d+)\]/g, asRow));
  return error;
}
