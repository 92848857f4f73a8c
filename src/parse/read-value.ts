// Reads a text of one amount in figures, in the languages that an entry passes in.
import { checkSize, MAX_TEXT_LENGTH, toDecimal, toNumber, type Value } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { invalidOption } from '../errors.js';
import { memoizeByObject } from '../memoize.js';
import { BOOLEAN, checkOptions, integerRule, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { Cursor, type CursorOptions, type FigureOptions } from './figures/cursor.js';
import { readUsualAmount } from './figures/fast-path.js';
import { readWholeAmount } from './figures/read-amount.js';
import { contextOf, type ContextOptions, contextRules, type EntryLanguages } from './reading-context.js';
import { attempt, Refusal, refuseInLocale, USE_PARSE_DECIMAL } from './refusal.js';

export interface ParseOptions extends FigureOptions, ContextOptions {
  /** Takes the one amount inside other text, preferring one marked as rupees. */
  tolerant?: boolean;
}

/** What an entry reads figures with. */
export interface Reader {
  languages: EntryLanguages;
  /** Finds the one amount inside other text, for `tolerant`. */
  findOnlyAmount?: (text: string, options: CursorOptions) => Value | Refusal;
}

/** The options of a call, with what they say about the languages and the currency. */
export type Prepared = ParseOptions & CursorOptions;

const FIGURE_RULES: OptionRules<FigureOptions> = {
  defaultDecimals: /* @__PURE__ */ integerRule(0, 100),
  decimalSeparator: ['.', ','],
  ledger: LEDGER,
};

/** The options that a reader takes. One that cannot search a text has no `tolerant`. */
export const rulesOf = /* @__PURE__ */ memoizeByObject(
  (reader: Reader) =>
    ({
      ...contextRules(),
      ...(reader.findOnlyAmount && { tolerant: BOOLEAN }),
      ...FIGURE_RULES,
    }) as OptionRules<ParseOptions>,
);

/** Does the work of `parse`. */
export function readAsNumber(reader: Reader, text: string, options: ParseOptions | undefined): number {
  const usual = options === undefined && typeof text === 'string' ? readUsualAmount(text) : NaN;
  return Number.isNaN(usual) ? toExactNumber(readOrThrow(reader, text, options)) : usual;
}

/** Does the work of `parseDecimal`. */
export function readAsDecimal(reader: Reader, text: string, options: ParseOptions | undefined): string {
  return toText(toDecimal(readOrThrow(reader, text, options)));
}

/** Whether a text has a sign or a name of this currency. */
export function namesCurrency(reader: Reader, text: string, currency: string): boolean {
  const { tokens } = new Cursor(text, contextOf(reader.languages, { currency }), false);
  return tokens.some(({ kind }) => kind === 'rupee' || kind === 'paisa');
}

export function toExactNumber(value: Value): number {
  return typeof value === 'number' ? value : toNumber(value, USE_PARSE_DECIMAL);
}

export function checkValue(value: Value, text: string): Value {
  return typeof value === 'number' ? value : checkSize(value, text);
}

/** Adds the context to options that have been checked. The checked copy is ours to fill in. */
export function prepareOptions(reader: Reader, checked: ParseOptions): Prepared {
  const context = contextOf(reader.languages, checked);
  if (context.world && (checked.decimalSeparator ?? checked.defaultDecimals))
    throw invalidOption('A world locale excludes decimalSeparator and defaultDecimals');
  const prepared: Prepared = Object.assign(checked, context);
  prepared.offersTolerant = reader.findOnlyAmount !== undefined;
  return prepared;
}

export function readValue(reader: Reader, text: string, options: Prepared): Value | Refusal {
  return readInWorld(text, options) ?? readOwn(reader, text, options);
}

function readOrThrow(reader: Reader, text: string, options: ParseOptions | undefined): Value {
  checkText(text, MAX_TEXT_LENGTH);
  const checked = checkOptions(options, rulesOf(reader));
  const value = readValue(reader, text, prepareOptions(reader, checked));
  if (value instanceof Refusal) throw value.explain(text);
  return checkValue(value, text);
}

function readOwn({ findOnlyAmount }: Reader, text: string, options: Prepared): Value | Refusal {
  const value = attempt(() => readWholeAmount(new Cursor(text, options, false)).value);
  return value instanceof Refusal && options.tolerant && findOnlyAmount
    ? findOnlyAmount(text, options)
    : value;
}

/** Gives `undefined` where the engine's own grammar may read the text. */
function readInWorld(text: string, { world, settings, tolerant }: Prepared): Value | Refusal | undefined {
  if (!world) return undefined;
  const whole = world.figure(text);
  if (whole || !world.find) return whole;
  const [only, other] = tolerant ? world.find(text) : [];
  return only && !other ? only.decimal : refuseInLocale(settings);
}
