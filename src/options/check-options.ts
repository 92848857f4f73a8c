import { invalidOption, quote, typeError } from '../errors.js';
import { hasOwn } from '../older-runtimes.js';
import { nearestName } from './nearest-name.js';

/** The good values of one option: a list of them, or a test with its description. */
export type OptionRule = unknown[] | OptionTest;

interface OptionTest {
  expects: string;
  accepts(value: unknown): boolean;
  /** What is suggested for a mistyped name, where this option's name alone could mislead. */
  suggestion?: string;
}

export type OptionRules<Options> = Record<keyof Options, OptionRule>;

const MAX_LISTED = 12;

/** For a value that is checked where it is read, which gives the better message. */
export const ANYTHING: OptionTest = { expects: '', accepts: () => true };

export const BOOLEAN: OptionRule = [true, false];

export const LEDGER: OptionRule = ['credit', 'debit'];

export const TEXT: OptionRule = { expects: 'a string', accepts: (value) => typeof value === 'string' };

export function integerRule(least: number, most: number): OptionRule {
  return {
    expects: `an integer from ${least} to ${most}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

export function follows(value: unknown, rule: OptionRule): boolean {
  return Array.isArray(rule) ? rule.includes(value) : rule.accepts(value);
}

export function describeRule(rule: OptionRule): string {
  return Array.isArray(rule) ? `one of ${rule.map(quote).join(', ')}` : rule.expects;
}

/** Gives a checked copy of the options, without those set to `undefined`. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  rules: OptionRules<Options>,
  label = 'options',
): Partial<Options> {
  const checked: Partial<Options> = {};
  if (options === undefined) return checked;
  if (typeof options !== 'object' || (options as unknown) === null || Array.isArray(options)) {
    throw typeError('invalid-option', `${label} must be an object, not ${quote(options)}`);
  }
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    if (!hasOwn(rules, name)) throw unknownOption(label, name, rules);
    const rule: OptionRule = rules[name];
    if (!follows(value, rule)) {
      throw invalidOption(`${label}.${name} must be ${describeRule(rule)}, not ${quote(value)}`);
    }
    checked[name] = value;
  }
  return checked;
}

function unknownOption(label: string, name: string, rules: Record<string, OptionRule>): TypeError {
  const typed = name.slice(0, 60);
  return typeError('unknown-option', `${label}.${typed} is not supported${describeChoices(typed, rules)}`);
}

function describeChoices(typed: string, rules: Record<string, OptionRule>): string {
  const known = Object.keys(rules);
  const nearest = nearestName(typed, known);
  if (nearest) return `; did you mean ${(rules[nearest] as Partial<OptionTest>).suggestion ?? nearest}?`;
  return known.length > 0 && known.length <= MAX_LISTED ? `; it takes ${known.join(', ')}` : '';
}
