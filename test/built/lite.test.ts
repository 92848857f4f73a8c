import fc from 'fast-check';
import * as main from 'inr-format';
import { createINR } from 'inr-format/view';
import { expect, test } from 'vitest';
import * as lite from '../../dist/lite.js';
import { PACKS } from '../../src/locales/packs.js';
import { formatOptions, numbers, rupees, someOf } from '../support/arbitraries.js';
import { outcomeOf, thrownBy } from '../support/errors.js';

test('the built /lite equals the main entry', () => {
  const use = (Format, locale, given, samples) =>
    outcomeOf(() => {
      const formatter = new Format(locale, given);
      return [
        samples.map(formatter.format),
        samples.map(formatter.formatToParts),
        formatter.formatRangeToParts(1, 2),
        formatter.resolvedOptions(),
      ];
    });
  fc.assert(
    fc.property(
      fc.constantFrom('en', 'en-u-nu-deva-cf-account-cu-usd', ...PACKS),
      formatOptions,
      fc.array(numbers, { minLength: 8 }),
      (...given) => {
        expect(use(lite.INRFormat, ...given)).toEqual(use(main.INRFormat, ...given));
      },
    ),
    { numRuns: 2000 },
  );
});

test('its functions write what those of the main entry write', () => {
  fc.assert(
    fc.property(numbers, formatOptions, (amount, options) => {
      for (const name of ['toINR', 'toINRWords'])
        expect(outcomeOf(() => lite[name](amount, options))).toEqual(
          outcomeOf(() => main[name](amount, options)),
        );
      const show = (create) => outcomeOf(() => [amount, null, 'Rs. 1.5 lakh'].map(create(options).compact));
      expect(show(lite.createINR)).toEqual(show(createINR));
    }),
  );
});

test('it reads English as the main entry does', () => {
  const piece = fc.constantFrom(
    ...'₹|Rs.|INR|$|1,25,000|2.5|१२|1.234,56|-|(|)|lakh|L|Cr|Dr|paise|/-|only|x'.split('|'),
  );
  const texts = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(' '));
  const options = someOf(
    { ledger: ['credit'], decimalSeparator: [','], currency: ['USD'], defaultDecimals: [2] },
    2,
  );
  fc.assert(
    fc.property(texts, options, (text, given) => {
      for (const name of ['parse', 'parseDecimal', 'tryParse'])
        expect(outcomeOf(() => lite[name](text, given))).toEqual(outcomeOf(() => main[name](text, given)));
    }),
    { numRuns: 2000 },
  );
});

test('it reads another language once its pack is passed in, and refuses it before', () => {
  fc.assert(
    fc.property(rupees, fc.constantFrom(...PACKS.slice(1)), (amount, pack) => {
      const text = main.toINR(amount, { locale: pack, compact: 'long' });
      expect(lite.parse(text, { locale: pack })).toBe(main.parse(text));
      expect(lite.parse(text, { languages: [pack] })).toBe(main.parse(text));
      expect(lite.createINR({ locale: pack })(text)).toBe(main.toINR(main.parse(text)));
      expect(lite.tryParse(text).ok).toBe(!/\p{L}/u.test(text));
    }),
  );
});

test('it has no tolerant option, and does not advise one', () => {
  expect(thrownBy(() => lite.parse('5', { tolerant: true })).code).toBe('unknown-option');
  expect(thrownBy(() => lite.parse('5 today')).message).not.toMatch(/tolerant/);
});
