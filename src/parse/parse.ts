import { checkSize, MAX_TEXT_LENGTH, toDecimal, toNumber, type Value } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { invalidOption } from '../errors.js';
import { BOOLEAN, checkOptions, integerRule, LEDGER, type OptionRules } from '../options/check-options.js';
import { Cursor, type FigureOptions } from './figures/cursor.js';
import { readUsualAmount } from './figures/fast-path.js';
import { readWholeAmount } from './figures/read-amount.js';
import { checkText } from '../options/check-text.js';
import type { ProseCandidate } from './prose/candidate.js';
import { findCandidates } from './prose/search.js';
import { contextOf, type ContextOptions, contextRules, type ReadingContext } from './reading-context.js';
import { attempt, Refusal, refuseInLocale, USE_PARSE_DECIMAL, WHOLE_TEXT } from './refusal.js';

export interface ParseOptions extends FigureOptions, ContextOptions {
  /** Takes the one amount inside other text, preferring one marked as rupees. */
  tolerant?: boolean;
}

const RULES: OptionRules<ParseOptions> = {
  .../* @__PURE__ */ contextRules(),
  tolerant: BOOLEAN,
  defaultDecimals: /* @__PURE__ */ integerRule(0, 100),
  decimalSeparator: ['.', ','],
  ledger: LEDGER,
};

/**
 * Reads one amount as people write it.
 * @example
 * parse('Rs. 1,23,000/-'); // → 123000
 * parse('2.5 lakh'); // → 250000
 * parse('1.234,56'); // throws ambiguous
 */
export function parse(text: string, options?: ParseOptions): number {
  const usual = options === undefined && typeof text === 'string' ? readUsualAmount(text) : NaN;
  return Number.isNaN(usual) ? toExactNumber(readValue(text, options)) : usual;
}

/**
 * Reads what `parse` reads, into the exact plain decimal.
 * @example
 * parseDecimal('1.15L'); // → '115000'
 */
export function parseDecimal(text: string, options?: ParseOptions): string {
  return toText(toDecimal(readValue(text, options)));
}

/**
 * The number for a figure with a unit, such as "2.5Cr", and `null` for any other text.
 * @example
 * expandCompact('2.5Cr'); // → 25000000
 */
export function expandCompact(text: string): number | null {
  checkText(text, MAX_TEXT_LENGTH);
  const amount = attempt(() => readWholeAmount(new Cursor(text, {}, false)));
  return amount instanceof Refusal || amount.unit === 0
    ? null
    : toExactNumber(checkValue(amount.value, text));
}

function toExactNumber(value: Value): number {
  return typeof value === 'number' ? value : toNumber(value, USE_PARSE_DECIMAL);
}

function checkValue(value: Value, text: string): Value {
  return typeof value === 'number' ? value : checkSize(value, text);
}

function readValue(text: string, options: ParseOptions | undefined): Value {
  checkText(text, MAX_TEXT_LENGTH);
  const given = checkOptions(options, RULES);
  const checked = Object.assign(given, contextOf(given));
  const value = readInWorld(text, checked) ?? readOwn(text, checked);
  if (value instanceof Refusal) throw value.explain(text);
  return checkValue(value, text);
}

function readOwn(text: string, options: ParseOptions & ReadingContext): Value | Refusal {
  const value = attempt(() => readWholeAmount(new Cursor(text, options, false)).value);
  return value instanceof Refusal && options.tolerant
    ? chooseOne(findCandidates(text, options), text)
    : value;
}

/** Gives `undefined` where the engine's own grammar may read the text. */
function readInWorld(text: string, options: ParseOptions & ReadingContext): Value | Refusal | undefined {
  const { world, settings, tolerant, decimalSeparator, defaultDecimals } = options;
  if (!world) return undefined;
  if (decimalSeparator ?? defaultDecimals)
    throw invalidOption('A world locale excludes decimalSeparator and defaultDecimals');
  const whole = world.figure(text);
  if (whole || !world.find) return whole;
  const [only, other] = tolerant ? world.find(text) : [];
  return only && !other ? only.decimal : refuseInLocale(settings);
}

function chooseOne(candidates: ProseCandidate[], text: string): Value | Refusal {
  const best = (['rupee', 'unit', 'none'] as const).find((mark) =>
    candidates.some((candidate) => candidate.mark === mark),
  );
  const [only, other] = candidates.filter(({ mark }) => mark === best);
  if (!only) return new Refusal('unreadable', WHOLE_TEXT, 'has no figure');
  if (only.value instanceof Refusal || !other) return only.doubt ?? only.value;
  const place = { start: other.start, word: text.slice(other.start, other.end) };
  return new Refusal('ambiguous', place, 'is a second amount', { text: 'findAmounts() gives them all' });
}
