import { type Decimal, fromText } from '../decimal/decimal.js';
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

  return {
    tag,
    decimalSeparator,
    compilePattern: (pattern) =>
      compileRulePattern(pattern, (parts) => {
        const texts = parts.map(({ type, value }) => {
          if (type === 'integer' || type === 'fraction')
            return value.replace(/\d/g, (digit) => digits[Number(digit)] as string);
          return type === 'literal' ? value : (symbols.get(type) ?? value);
        });
        return texts.join('');
      }),
    readFigure(text) {
      const latin = Array.from(text, (letter) =>
        letter === decimalSeparator ? '.' : digits.includes(letter) ? digits.indexOf(letter) : '',
      );
      const [figure] = /\d+(?:\.\d+)?/.exec(latin.join('')) ?? [];
      return figure === undefined ? undefined : fromText(/[-−]/.test(text) ? `-${figure}` : figure);
    },
  };
});
