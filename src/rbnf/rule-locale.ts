import { type Decimal, fromText } from '../decimal/decimal.js';
import type { INRFormatPart } from '../digits/parts.js';
import { memoize } from '../memoize.js';
import { compileRulePattern } from './rule-pattern.js';
import type { PatternWriter } from './rules.js';

/** What rules need from their locale. */
export interface RuleLocale {
  tag: string;
  decimalSeparator: string;
  compilePattern(pattern: string): PatternWriter;
  /** The number that some pattern may have written as this text. */
  readFigure(text: string): Decimal | undefined;
}

/** The digits and symbols that the runtime has for a locale. */
export const ruleLocale: (tag: string) => RuleLocale = /* @__PURE__ */ memoize((given) => {
  // Intl takes the machine's own locale for one that it lacks.
  const [tag = 'en'] = Intl.NumberFormat.supportedLocalesOf(given);
  const numbers = new Intl.NumberFormat(tag);
  const digits = Array.from({ length: 10 }, (_, digit) => numbers.format(digit));
  const symbols = new Map<string, string>(
    numbers.formatToParts(-1234567.5).map(({ type, value }) => [type, value]),
  );
  const decimalSeparator = symbols.get('decimal') ?? '.';

  /** The text of a part, in the locale's own digits and symbols. */
  function localise({ type, value }: INRFormatPart): string {
    if (type === 'integer' || type === 'fraction')
      return value.replace(/\d/g, (digit) => digits[Number(digit)] as string);
    return type === 'literal' ? value : (symbols.get(type) ?? value);
  }

  /** A character as a Latin digit or a point. Any other is dropped. */
  function toLatin(character: string): string {
    if (character === decimalSeparator) return '.';
    return digits.includes(character) ? String(digits.indexOf(character)) : '';
  }

  return {
    tag,
    decimalSeparator,
    compilePattern: (pattern) => compileRulePattern(pattern, (parts) => parts.map(localise).join('')),
    readFigure(text) {
      const latin = Array.from(text, toLatin).join('');
      const [figure] = /\d+(?:\.\d+)?/.exec(latin) ?? [];
      if (figure === undefined) return undefined;
      const isNegative = /[-−]/.test(text);
      return fromText(isNegative ? `-${figure}` : figure);
    },
  };
});
