import { invalidOption, quote, typeError } from '../errors.js';
import { hasOwn } from '../older-runtimes.js';
import { nearestName } from './nearest-name.js';

/** The values that one option accepts: a list of them, or a test. */
export type OptionRule = unknown[] | OptionTest;

interface OptionTest {
  /** Completes the message "… must be", as "a string" does. */
  expects: string;
  accepts(value: unknown): boolean;
  /** The text after "did you mean", for an option whose name alone could mislead. Default: the option's name. */
  suggestion?: string;
}

export type OptionRules<Options> = Record<keyof Options, OptionRule>;

/** The error for an unknown option lists the known ones only if there are no more than this. */
const MAX_LISTED = 12;
/** An unknown option's name is cut to this length in the error. */
const MAX_NAME_LENGTH = 60;

/** Accepts any value. It is for an option that is checked later, by code that can give a better message. */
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
  const typed = name.slice(0, MAX_NAME_LENGTH);
  return typeError('unknown-option', `${label}.${typed} is not supported${describeChoices(typed, rules)}`);
}

/** The end of the error for an unknown option: the nearest known name, or else a short list of all of them. */
function describeChoices(typed: string, rules: Record<string, OptionRule>): string {
  const known = Object.keys(rules);
  const nearest = nearestName(typed, known);
  if (nearest) {
    const { suggestion = nearest } = rules[nearest] as Partial<OptionTest>;
    return `; did you mean ${suggestion}?`;
  }
  return known.length > 0 && known.length <= MAX_LISTED ? `; it takes ${known.join(', ')}` : '';
}
