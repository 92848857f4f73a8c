import fc from 'fast-check';
import { INRFormat, parseDecimal, parseWords, toINR, toWords } from 'inr-format';
import { currencyForLocale } from 'inr-format/currency';
import { world } from 'inr-format/world';
import available from 'cldr-core/availableLocales.json';
import { describe, expect, test } from 'vitest';
import { decimals, LANGUAGES, someOf } from '../support/arbitraries.js';

const REGIONAL = 'en-US en-GB en-PK ar-AE ar-KW de-CH es-MX fr-BE fr-CH pt-PT sr-Latn zh-TW'.split(' ');
const WITH_WORDS = [
  ...world.map(({ language }) => language).filter((language) => !['en', 'und'].includes(language)),
  ...REGIONAL,
];
const AMOUNTS = [
  0, 1, 2, 3, 11, 21, 100, 101, 1000, 2000, 21021, 1e6, 2e6, 1234567, 2e9, 0.01, 0.5, 1.02, -31.21,
];

describe.each(WITH_WORDS)('%s', (locale) => {
  const inLocale = { locale, languages: world };

  test.each([currencyForLocale(locale).code, 'INR', 'USD', 'EUR', 'GBP'])(
    'writes %s in words that read back',
    (currency) => {
      const options = { ...inLocale, currency };
      const { format, formatToParts, resolvedOptions } = new INRFormat({
        ...options,
        words: 'cheque',
        decimals: currency === 'KWD' ? 3 : 2,
      });
      for (const amount of AMOUNTS) {
        const text = format(amount);
        expect(text).not.toMatch(new RegExp(`\\p{Nd}|\\p{Cf}|undefined|^\\s|\\s\\s|\\s$|${currency}`, 'u'));
        expect(parseWords(text, options), text).toBe(amount);
        expect(
          formatToParts(amount)
            .map(({ value }) => value)
            .join(''),
        ).toBe(text);
        expect(toINR(amount, resolvedOptions())).toBe(text);
      }
    },
  );

  test('writes a plain number, and any other currency', () => {
    expect(parseWords(toWords(2521, inLocale), inLocale)).toBe(2521);
    const options = { ...inLocale, currency: 'MRU' };
    expect(toINR(7.5, { ...options, words: true })).toContain('50/100');
    expect(parseWords(toINR(7.5, { ...options, words: true }), options)).toBe(7.5);
  });
});

const LOCALES = Intl.NumberFormat.supportedLocalesOf(available.availableLocales.full).filter(
  (tag) => !LANGUAGES.includes(new Intl.Locale(tag).language) || /^en-(?!IN|Shaw|Dsrt)/.test(tag),
);
const OPTIONS = someOf({
  currencyDisplay: ['code', 'narrowSymbol'],
  currencySign: ['accounting'],
  signDisplay: ['always'],
  useGrouping: [false],
});

test("in every locale, figures are the runtime's, and read back", () => {
  expect(LOCALES.length).toBeGreaterThan(500);
  for (const [index, locale] of LOCALES.entries()) {
    const property = fc.property(
      decimals(20, 2),
      fc.constantFrom('INR', 'USD', 'EUR', 'CHF', 'KWD'),
      OPTIONS,
      (amount, currency, options) => {
        const context = { locale, languages: world, currency };
        const text = toINR(amount, { ...context, ...options });
        expect(text).toBe(
          new Intl.NumberFormat(locale, {
            style: 'currency',
            currency,
            signDisplay: 'negative',
            ...options,
          }).format(amount),
        );
        expect(parseDecimal(text, context), `${locale} ${text}`).toBe(parseDecimal(amount));
      },
    );
    fc.assert(property, { numRuns: 3, seed: fc.readConfigureGlobal().seed + index });
  }
});

test.each(WITH_WORDS)('a named currency and a compact figure read back in %s', (locale) => {
  const context = { locale, languages: world, currency: 'USD' };
  expect(parseDecimal(toINR(-1234.5, { ...context, currencyDisplay: 'name' }), context)).toBe('-1234.5');
  for (const amount of [2500, 25000, 2.5e6, 2.5e9])
    expect(
      parseDecimal(toINR(amount, { ...context, compact: true, maximumSignificantDigits: 3 }), context),
    ).toBe(String(amount));
});
