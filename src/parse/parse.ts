import { checkSize, MAX_TEXT_LENGTH, toDecimal, toNumber, type Value } from '../decimal/amount.js';
import { toText } from '../decimal/decimal.js';
import { BOOLEAN, checkOptions, integerRule, LEDGER, type OptionRules } from '../options/check-options.js';
import { Cursor, type ReadOptions } from './figures/cursor.js';
import { readUsualAmount } from './figures/fast-path.js';
import { readWholeAmount } from './figures/read-amount.js';
import { checkText } from '../options/check-text.js';
import type { Candidate } from './prose/candidate.js';
import { findCandidates } from './prose/search.js';
import { attempt, Refusal, WHOLE_TEXT } from './refusal.js';

export interface ParseOptions extends ReadOptions {
  /** Takes the one amount inside other text, preferring one marked as rupees. */
  tolerant?: boolean;
}

const RULES: OptionRules<ParseOptions> = {
  tolerant: BOOLEAN,
  defaultDecimals: /* @__PURE__ */ integerRule(0, 100),
  decimalSeparator: ['.', ','],
  ledger: LEDGER,
};

/** Reads one amount as people write it: "Rs. 1,23,000/-", "(₹500)", "2.5 lakh". */
export function parse(text: string, options?: ParseOptions): number {
  const usual = options === undefined && typeof text === 'string' ? readUsualAmount(text) : NaN;
  return Number.isNaN(usual) ? toExactNumber(readValue(text, options)) : usual;
}

/** Reads what `parse` reads, into the exact plain decimal. */
export function parseDecimal(text: string, options?: ParseOptions): string {
  return toText(toDecimal(readValue(text, options)));
}

/** The number for a figure with a unit, such as "2.5Cr", and `null` for any other text. */
export function expandCompact(text: string): number | null {
  checkText(text, MAX_TEXT_LENGTH);
  const amount = attempt(() => readWholeAmount(new Cursor(text, {}, false)));
  return amount instanceof Refusal || amount.unit === 0
    ? null
    : toExactNumber(checkValue(amount.value, text));
}

function toExactNumber(value: Value): number {
  return typeof value === 'number' ? value : toNumber(value, '; parseDecimal() gives them all');
}

function checkValue(value: Value, text: string): Value {
  return typeof value === 'number' ? value : checkSize(value, text);
}

function readValue(text: string, options: ParseOptions | undefined): Value {
  checkText(text, MAX_TEXT_LENGTH);
  const checked = checkOptions(options, RULES);
  let value = attempt(() => readWholeAmount(new Cursor(text, checked, false)).value);
  if (value instanceof Refusal && checked.tolerant) value = chooseOne(findCandidates(text, checked), text);
  if (value instanceof Refusal) throw value.explain(text);
  return checkValue(value, text);
}

function chooseOne(candidates: Candidate[], text: string): Value | Refusal {
  const best = (['rupee', 'unit', 'none'] as const).find((mark) =>
    candidates.some((candidate) => candidate.mark === mark),
  );
  const [only, other] = candidates.filter(({ mark }) => mark === best);
  if (!only) return new Refusal('unreadable', WHOLE_TEXT, 'has no figure');
  if (only.value instanceof Refusal || !other) return only.doubt ?? only.value;
  const place = { start: other.start, word: text.slice(other.start, other.end) };
  return new Refusal('ambiguous', place, 'is a second amount; findAmounts() gives them all');
}
