// Checks an amount that a person typed. Its messages are for that person: they name no option, and repeat no input.
import {
  type Amount,
  exactNumber,
  MAX_MAGNITUDE,
  MAX_TEXT_LENGTH,
  toDecimal,
  toValue,
} from '../decimal/amount.js';
import { type Decimal, fromWhole, isLess, magnitude, splitDigits, toText } from '../decimal/decimal.js';
import { invalidOption, quote } from '../errors.js';
import { checkOptions, integerRule, type OptionRule, type OptionRules } from '../options/check-options.js';
import {
  type ParseOptions,
  type Prepared,
  prepareOptions,
  type Reader,
  readValue,
  rulesOf,
} from './read-value.js';
import { Refusal } from './refusal.js';

interface Bounds {
  /** The least amount that is allowed. */
  min?: Amount;
  /** The greatest amount that is allowed. */
  max?: Amount;
  /** The most decimals that the amount may have. Trailing zeros do not count. */
  maxDecimals?: number;
}

/** The options of `tryParse`: those of `parse`, and limits on the amount. By default there are no limits. */
export interface TryParseOptions extends ParseOptions, Bounds {}

interface Success {
  ok: true;
  /** The amount as a number. */
  value: number;
  /** The amount as an exact plain decimal, such as `'1500.5'`. */
  decimal: string;
}

interface Failure {
  ok: false;
  /** Why the input was not accepted. */
  code:
    | 'empty'
    | 'below-min'
    | 'above-max'
    | 'too-many-decimals'
    | 'invalid-amount'
    | 'unreadable'
    | 'ambiguous'
    | 'inexact'
    | 'too-large';
  /** A sentence in English that can be shown beside the field. */
  message: string;
}

/** The result of `tryParse`: the amount if `ok` is true, and otherwise a code and a message. */
export type TryParseResult = Success | Failure;

const BOUND: OptionRule = { expects: 'a number or a plain decimal', accepts: isAmount };
const BOUND_RULES: OptionRules<Bounds> = {
  min: BOUND,
  max: BOUND,
  maxDecimals: /* @__PURE__ */ integerRule(0, 100),
};

/** The largest `maximumFractionDigits` that `Intl.NumberFormat` takes in every runtime. */
const MAX_SHOWN_DECIMALS = 20;

const IN_FIGURES = 'Enter an amount in figures, such as 1500.';
const TOO_LONG = 'This amount has too many digits.';
/** White space, and the invisible characters that come with pasted text. */
const BLANK = /^[\s\p{Cf}]*$/u;

/** Does the work of `tryParse`. Bad options are the program's fault, and are thrown whatever the input is. */
export function checkTypedAmount(
  reader: Reader,
  input: unknown,
  options: TryParseOptions | undefined,
): TryParseResult {
  const { min, max, maxDecimals, ...rest } = checkOptions(options, { ...rulesOf(reader), ...BOUND_RULES });
  const prepared = prepareOptions(reader, rest);
  const least = readBound(reader, min, prepared);
  const most = readBound(reader, max, prepared);
  if (least && most && isLess(most.amount, least.amount))
    throw invalidOption(`options.min: ${quote(min)} is above max: ${quote(max)}`);

  const amount = readInput(reader, input, prepared);
  if (isFailure(amount)) return amount;

  if (least && isLess(amount, least.amount)) return fail('below-min', `Enter ${least.text} or more.`);
  if (most && isLess(most.amount, amount)) return fail('above-max', `Enter ${most.text} or less.`);
  if (magnitude(amount) >= MAX_MAGNITUDE) return fail('too-large', TOO_LONG);
  if (maxDecimals !== undefined && countDecimals(amount) > maxDecimals)
    return fail('too-many-decimals', describeDecimals(maxDecimals));
  const value = exactNumber(amount);
  return value === undefined ? fail('inexact', TOO_LONG) : { ok: true, value, decimal: toText(amount) };
}

function fail(code: Failure['code'], message: string): Failure {
  return { ok: false, code, message };
}

function isFailure(reading: Decimal | Failure): reading is Failure {
  return 'ok' in reading;
}

function isAmount(value: unknown): boolean {
  try {
    toValue(value);
    return true;
  } catch {
    return false;
  }
}

/**
 * Reads `min` or `max`, and formats it for a message. It is shown with all its decimals, because a rounded limit
 * could tell the person to enter an amount that is not allowed.
 */
function readBound(
  reader: Reader,
  bound: Amount | undefined,
  options: Prepared,
): { amount: Decimal; text: string } | undefined {
  if (bound === undefined) return undefined;
  const { locale, languages, currency, system } = options;
  const digits = {
    maximumFractionDigits: MAX_SHOWN_DECIMALS,
    trailingZeroDisplay: 'stripIfInteger',
  } as const;
  const { format } = reader.languages.planFor({ locale, languages, currency, system, ...digits });
  return { amount: toDecimal(toValue(bound)), text: format(bound) };
}

/**
 * Reads text from a form, or a number from a JSON body. Anything else, such as the list from a repeated field,
 * fails.
 */
function readInput(reader: Reader, input: unknown, options: Prepared): Decimal | Failure {
  if (typeof input === 'number' && Number.isFinite(input)) return toDecimal(input);
  if (typeof input === 'bigint') return fromWhole(input);
  const text = input ?? '';
  if (typeof text !== 'string') return fail('invalid-amount', IN_FIGURES);
  if (BLANK.test(text)) return fail('empty', 'Enter an amount.');
  if (text.length > MAX_TEXT_LENGTH) return fail('too-large', 'This is too long for an amount.');
  const value = readValue(reader, text, options);
  return value instanceof Refusal ? fail(value.code, describeRefusal(value, options)) : toDecimal(value);
}

function describeRefusal({ code, advice }: Refusal, { otherCurrency }: Prepared): string {
  if (advice?.option === 'decimalSeparator') return 'Put a point before the decimals, as in 1500.50.';
  if (advice?.option === 'ledger') return 'Enter the amount without Dr or Cr.';
  if (advice?.option === 'currency' && !otherCurrency) return 'Enter the amount in rupees.';
  return code === 'ambiguous' ? `This can be read in more than one way. ${IN_FIGURES}` : IN_FIGURES;
}

function describeDecimals(most: number): string {
  if (most === 0) return 'Enter a whole amount, with no decimals.';
  return `Enter at most ${most} ${most === 1 ? 'decimal' : 'decimals'}.`;
}

function countDecimals(amount: Decimal): number {
  const [, fraction] = splitDigits(amount);
  return fraction.length;
}
