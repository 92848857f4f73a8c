import { invalidOption, quote, typeError } from '../errors.js';

/** The good values of one option: a list of them, or a test with its description. */
export type OptionRule = unknown[] | { expects: string; accepts(value: unknown): boolean };

export type OptionRules<Options> = Record<keyof Options, OptionRule>;

export const BOOLEAN: OptionRule = [true, false];

export const LEDGER: OptionRule = ['credit', 'debit'];

export const TEXT: OptionRule = { expects: 'a string', accepts: (value) => typeof value === 'string' };

export function integerRule(least: number, most: number): OptionRule {
  return {
    expects: `an integer from ${least} to ${most}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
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
    if (!Object.hasOwn(rules, name)) throw unknownOption(label, name, Object.keys(rules));
    const rule: OptionRule = rules[name];
    if (!(Array.isArray(rule) ? rule.includes(value) : rule.accepts(value))) {
      const expected = Array.isArray(rule) ? `one of ${rule.map(quote).join(', ')}` : rule.expects;
      throw invalidOption(`${label}.${name} must be ${expected}, not ${quote(value)}`);
    }
    checked[name] = value;
  }
  return checked;
}

function unknownOption(label: string, name: string, known: string[]): TypeError {
  const typed = name.slice(0, 60);
  const [nearest = ''] = known.sort((a, b) => difference(typed, a) - difference(typed, b));
  const hint = difference(typed, nearest) < nearest.length / 2 ? `; did you mean ${nearest}?` : '';
  return typeError('unknown-option', `${label}.${typed} is not supported${hint}`);
}

/** How many letters are in only one of the two. Swapped letters, the commonest slip, count for nothing. */
function difference(typed: string, option: string): number {
  const unmatched = Array.from(typed).reduce((rest, letter) => rest.replace(letter, ''), option).length;
  return typed.length - option.length + 2 * unmatched;
}
