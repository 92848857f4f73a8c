// Runs `inrInvoice` over rows whose columns the call names, as in `(inrInvoice rows price="Rate" rate="GST %")`.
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
import { toQuantityOrRate, showValue } from './values.js';

/** The functions that the caller provides. */
export interface InvoiceTools {
  report: (note: MergeNote) => void;
  readAmount: (value: unknown) => unknown;
  /** Calculates the GST invoice of these lines, with the call's other options. */
  calculate: (lines: NamedValues[], options: NamedValues) => { lines: object[] };
}

/** Gets one field of an invoice line from a row. */
type FieldSource = (row: NamedValues) => unknown;

/** The options that give a field of each line, and how each field is read. */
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
/** Every option of the call. Only the names are checked here, so that a typo gets a suggestion from the whole list. */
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
/** Matches the heading "Qty". */
const QUANTITY = /\b(qty|quantity)\b/i;
/** Matches "Taxable Value". */
const LINE_TOTAL = /\b(amount|amt|value|total|taxable)\b/i;
/** Matches "Amount per unit". */
const PER_UNIT = /\b(unit|per|each)\b/i;
/** Matches "Disc %". */
const IN_PERCENT = /%|per ?cent/i;
const REQUIRED = ['price', 'rate'];
/** These options apply to the whole invoice, unless they name a column. */
const INVOICE_WIDE = ['discount', 'discountRate'];
/** The texts that an option such as `interState` takes for true and false. */
const ANSWERS = new Map([
  ...['true', 'yes', 'y'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', ''].map((word) => [word, false] as const),
]);

export function namesColumns(options: NamedValues): boolean {
  return Object.keys(options).some((name) => LINE_KINDS.has(name));
}

/** Calculates the invoice. Each line of the result has the columns of its row as well as its calculated figures. */
export function invoiceOfRows(rows: readonly unknown[], options: NamedValues, tools: InvoiceTools): object {
  checkOptions(options, OPTION_NAMES);
  const { sources, terms } = splitOptions(options, rows, tools);
  const lacking = REQUIRED.find((name) => !sources.has(name));
  if (lacking)
    throw fault(
      'bad-template',
      `it has no ${lacking}. Name its columns, as in price="Rate" quantity="Qty" rate="GST %"`,
    );
  reportDoubts(Object.keys(Object(rows[0]) as object), options, tools);

  const lines = rows.map((row, index) => {
    try {
      return readLine(Object(row) as NamedValues, sources, tools);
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
    throw withRowNumbers(error, rows);
  }
}

/** Splits the options into the sources of each line's fields, and the terms that apply to the whole invoice. */
function splitOptions(
  options: NamedValues,
  rows: readonly unknown[],
  tools: InvoiceTools,
): { sources: Map<string, FieldSource>; terms: NamedValues } {
  const sources = new Map<string, FieldSource>();
  const terms: NamedValues = {};
  for (const [name, given] of Object.entries(options)) {
    const isLineField = LINE_KINDS.has(name);
    // `price=Rate` passes one cell. Every line would get that value, or the whole invoice one line's discount.
    if (isLineField && given instanceof CellValue)
      throw fault(
        'bad-template',
        `a column's name needs quotation marks. Write ${name}=${quote(given.column)}`,
      );
    const column = isLineField ? columnNamed(given, rows) : undefined;
    if (column !== undefined) sources.set(name, (row) => row[column]);
    else if (isLineField && !INVOICE_WIDE.includes(name)) sources.set(name, () => given);
    else terms[name] = readTerm(name, given, tools);
  }
  return { sources, terms };
}

function readLine(
  row: NamedValues,
  sources: ReadonlyMap<string, FieldSource>,
  tools: InvoiceTools,
): NamedValues {
  const line: NamedValues = {};
  for (const [name, source] of sources) line[name] = readField(name, source(row), tools);
  return line;
}

/**
 * Warns of the mistakes that give a wrong but believable invoice: a percentage taken for rupees, and a quantity that is
 * applied twice or forgotten.
 */
function reportDoubts(
  columns: readonly string[],
  { price, quantity, discount }: NamedValues,
  { report }: InvoiceTools,
): void {
  if (typeof discount === 'string' && IN_PERCENT.test(discount))
    report({ kind: 'discount-in-percent', column: discount });

  const isPriceATotal = typeof price === 'string' && LINE_TOTAL.test(price) && !PER_UNIT.test(price);
  if (isPriceATotal) {
    if (quantity !== undefined && quantity !== 1) report({ kind: 'price-is-total', column: price });
  } else if (quantity === undefined) {
    const quantityColumn = columns.find((column) => QUANTITY.test(column));
    if (quantityColumn) report({ kind: 'quantity-unused', column: quantityColumn });
  }
}

/**
 * The column that an option's value names. It is `undefined` if the value is a figure for every line, as in
 * `rate="18%"`.
 */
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
    // An absent quantity counts as one. That suits a blank cell but not a dash, so a dash goes on to be read as a
    // number.
    if (name !== 'quantity' || showValue(value) === '') return undefined;
  }
  if (name === 'discount' && isMergedCopy(value)) return undefined;
  if (kind === 'amount') return readAmount(value);

  const count = toQuantityOrRate(value);
  if (numberIn(count) === undefined)
    throw fault('unreadable', `its ${name} ${quote(showValue(value))} is not a number`);
  return kind === 'count' && typeof count === 'string' ? withoutMeasure(count) : count;
}

/** Turns "5 Nos" into "5". Any other word stays, so that the adapter refuses it: "2 L" may be litres or lakhs. */
function withoutMeasure(text: string): string {
  const [figure = ''] = /^[-+]?[\d,.]+/.exec(text) ?? [];
  return figureOfText(figure) === figureOfText(text) ? figure : text;
}

/** Reads an option that applies to the whole invoice. */
function readTerm(name: string, given: unknown, { readAmount }: InvoiceTools): unknown {
  const isSwitch = (INVOICE_FIELDS as NamedValues)[name] === BOOLEAN;
  if (!isSwitch) return name === 'discount' ? readAmount(given) : toQuantityOrRate(given);
  const answer = ANSWERS.get(showValue(given).toLowerCase());
  if (answer !== undefined) return answer;
  throw fault(
    'bad-template',
    `${name} is ${quote(showValue(given))}, and takes Yes, No or a condition. A column of Yes and No goes without quotation marks`,
  );
}

/** Rewrites the engine's "lines[0]" in an error's message as "row 2", which is how the user knows that line. */
function withRowNumbers(error: unknown, rows: readonly unknown[]): unknown {
  const asRow = (_: string, index: string): string =>
    describeRow(placeOfItem(rows[Number(index)], Number(index)));
  if (error instanceof Error) setMessage(error, messageOf(error).replace(/lines\[(\d+)\]/g, asRow));
  return error;
}
