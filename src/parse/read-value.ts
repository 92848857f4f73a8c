// Reads a text that holds one amount in figures. Each entry's `parse` and `parseDecimal` call this with their `Reader`.
import { checkSize, MAX_TEXT_LENGTH, toDecimal, toNumber, type Value } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { invalidOption } from '../errors.js';
import { memoizeByObject } from '../memoize.js';
import { BOOLEAN, checkOptions, integerRule, LEDGER, type OptionRules } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { Cursor, type CursorOptions, type FigureOptions } from './figures/cursor.js';
import { readWholeAmount } from './figures/read-amount.js';
import { contextOf, type ContextOptions, contextRules, type EntryLanguages } from './reading-context.js';
import { attempt, Refusal, refuseInLocale, USE_PARSE_DECIMAL } from './refusal.js';

/** The options of `parse` and `parseDecimal`. */
export interface ParseOptions extends FigureOptions, ContextOptions {
  /** Allows other text around the amount. Of several figures, the one marked as rupees is taken. Default `false`. */
  tolerant?: boolean;
}

/** The parts of reading that differ between entries, such as the main entry and `/lite`. */
export interface Reader {
  languages: EntryLanguages;
  /** The fast path for a call without options. It gives `NaN` for a text that the grammar must read. */
  readUsualAmount?: (text: string) => number;
  /** Finds the one amount inside other text, for `tolerant`. */
  findOnlyAmount?: (text: string, options: CursorOptions) => Value | Refusal;
}

/** The checked options of a call, together with the languages and the currency that they select. */
export type Prepared = ParseOptions & CursorOptions;

const FIGURE_RULES: OptionRules<FigureOptions> = {
  defaultDecimals: /* @__PURE__ */ integerRule(0, 100),
  decimalSeparator: ['.', ','],
  ledger: LEDGER,
};

/** The rules for the options that a reader takes. Only a reader that can search a text takes `tolerant`. */
export const rulesOf = /* @__PURE__ */ memoizeByObject(
  (reader: Reader) =>
    ({
      ...contextRules(),
      ...(reader.findOnlyAmount ? { tolerant: BOOLEAN } : {}),
      ...FIGURE_RULES,
    }) as OptionRules<ParseOptions>,
);

/** Does the work of `parse`. */
export function readAsNumber(reader: Reader, text: string, options: ParseOptions | undefined): number {
  const { readUsualAmount } = reader;
  const usual =
    readUsualAmount && options === undefined && typeof text === 'string' ? readUsualAmount(text) : NaN;
  return Number.isNaN(usual) ? toExactNumber(readOrThrow(reader, text, options)) : usual;
}

/** Does the work of `parseDecimal`. */
export function readAsDecimal(reader: Reader, text: string, options: ParseOptions | undefined): string {
  return toText(toDecimal(readOrThrow(reader, text, options)));
}

/** Whether a text has a sign or a name of this currency. */
export function namesCurrency(reader: Reader, text: string, currency: string): boolean {
  const { tokens } = new Cursor(text, contextOf(reader.languages, { currency }), 'one-amount');
  return tokens.some(({ kind }) => kind === 'rupee' || kind === 'paisa');
}

/** Converts to a `number`, and throws if that would lose digits. */
export function toExactNumber(value: Value): number {
  return typeof value === 'number' ? value : toNumber(value, USE_PARSE_DECIMAL);
}

/** Throws if the value that was read from `text` is too large. */
export function checkValue(value: Value, text: string): Value {
  return typeof value === 'number' ? value : checkSize(value, text);
}

/**
 * Adds the reading context to `checked`, in place. Pass the copy that `checkOptions` made, never the user's object.
 */
export function prepareOptions(reader: Reader, checked: ParseOptions): Prepared {
  const context = contextOf(reader.languages, checked);
  if (context.world && (checked.decimalSeparator ?? checked.defaultDecimals))
    throw invalidOption('A world locale excludes decimalSeparator and defaultDecimals');
  const prepared: Prepared = Object.assign(checked, context);
  prepared.offersTolerant = reader.findOnlyAmount !== undefined;
  return prepared;
}

export function readValue(reader: Reader, text: string, options: Prepared): Value | Refusal {
  return readInWorldLocale(text, options) ?? readByGrammar(reader, text, options);
}

function readOrThrow(reader: Reader, text: string, options: ParseOptions | undefined): Value {
  checkText(text, MAX_TEXT_LENGTH);
  const checked = checkOptions(options, rulesOf(reader));
  const value = readValue(reader, text, prepareOptions(reader, checked));
  if (value instanceof Refusal) throw value.explain(text);
  return checkValue(value, text);
}

function readByGrammar({ findOnlyAmount }: Reader, text: string, options: Prepared): Value | Refusal {
  const value = attempt(() => readWholeAmount(new Cursor(text, options, 'one-amount')).value);
  if (value instanceof Refusal && options.tolerant && findOnlyAmount) return findOnlyAmount(text, options);
  return value;
}

/**
 * Reads with a world language's reader, if there is one. `undefined` means that `readByGrammar` should try the text.
 */
function readInWorldLocale(
  text: string,
  { world, settings, tolerant }: Prepared,
): Value | Refusal | undefined {
  if (!world) return undefined;
  const whole = world.figure(text);
  if (whole || !world.find) return whole;
  const [only, other] = tolerant ? world.find(text) : [];
  return only && !other ? only.decimal : refuseInLocale(settings);
}
