import fc from 'fast-check';
import { INRFormat } from 'inr-format';
import { INRFormat as LiteFormat } from 'inr-format/lite';
import { hi } from 'inr-format/locales/hi';
import { describe, expect, test } from 'vitest';
import { ALL_OPTIONS, LANGUAGES, numbers, someOf } from '../support/arbitraries.js';
import { outcomeOf, thrownBy } from '../support/errors.js';

const anyOptions = someOf({ ...ALL_OPTIONS, locale: LANGUAGES }, 6).filter(
  (options) => !outcomeOf(() => new INRFormat(options)).refused,
);

test('its methods are bound', () => {
  expect([1, 2].map(new INRFormat().format)).toEqual(['₹1.00', '₹2.00']);
});

test('the parts join to the text', () => {
  fc.assert(
    fc.property(anyOptions, numbers, (options, amount) => {
      const { format, formatToParts } = new INRFormat(options);
      expect(
        formatToParts(amount)
          .map(({ value }) => value)
          .join(''),
      ).toBe(format(amount));
    }),
    { numRuns: 3000 },
  );
});

test('changing the parts of one call leaves the next alone', () => {
  const { formatToParts } = new INRFormat({ compact: true });
  for (const part of formatToParts(1500)) part.value = '?';
  expect(formatToParts(1500).map(({ value }) => value)).toEqual(['₹', '1', '.', '5', 'K']);
});

test('resolved options give the same formatter', () => {
  fc.assert(
    fc.property(anyOptions, fc.array(numbers, { minLength: 5 }), (options, amounts) => {
      const first = new INRFormat(options);
      const second = new INRFormat(first.resolvedOptions());
      expect(amounts.map(second.format)).toEqual(amounts.map(first.format));
      expect(second.resolvedOptions()).toEqual(first.resolvedOptions());
    }),
    { numRuns: 3000 },
  );
});

describe('ranges', () => {
  test.each([
    [500000, 2e7, { compact: true }, '₹5L – ₹2Cr'],
    [100000, 100001, { compact: true }, '~₹1L'],
    [-5, 5, {}, '-₹5.00 – ₹5.00'],
    [1, 2, { words: true }, 'One Rupee – Two Rupees'],
  ])('%s to %s with %j is %s', (start, end, options, text) => {
    expect(new INRFormat(options).formatRange(start, end)).toBe(text);
  });

  test('each part names its source', () => {
    const parts = new INRFormat({ decimals: 0 }).formatRangeToParts(1, 2);
    expect(parts.map(({ source }) => source).join()).toBe('startRange,startRange,shared,endRange,endRange');
  });

  test('a missing end is refused by name', () => {
    expect(() => new INRFormat().formatRange(1)).toThrow(/The end must be/);
  });
});

describe('locales', () => {
  test.each([
    ['hi-IN', '₹1 लाख'],
    ['HI', '₹1 लाख'],
    [['fr', 'hi'], '₹1 लाख'],
    ['fr', '₹1L'],
    [[], '₹1L'],
    ['fr-u-cu-usd', '$1L'],
    [hi, '₹1 लाख'],
  ])('choice %# gives its language', (locales, text) => {
    expect(new INRFormat(locales, { compact: true }).format(1e5)).toBe(text);
  });

  test('an option prevails over a keyword', () => {
    expect(new INRFormat('hi-u-nu-deva', { numberingSystem: 'latn' }).format(5)).toBe('₹5.00');
  });

  test('two different locales are refused', () => {
    expect(thrownBy(() => new INRFormat('hi', { locale: 'ta' })).code).toBe('invalid-option');
  });

  test('supportedLocalesOf keeps the tags that have a pack', () => {
    expect(INRFormat.supportedLocalesOf(['fr', 'ta-LK', 'en'])).toEqual(['ta-LK', 'en']);
    expect(LiteFormat.supportedLocalesOf(['ta', 'en'])).toEqual(['en']);
  });

  test('/lite takes another language as a pack', () => {
    expect(new LiteFormat(hi, { words: true }).format(2)).toBe('दो रुपये');
    expect(new LiteFormat('hi', { words: true }).format(2)).toBe('Two Rupees');
  });
});

test('an Intl.Locale stands for its tag', () => {
  const locale = new Intl.Locale('hi', { numberingSystem: 'deva' });
  expect([new INRFormat(locale).format(5), new INRFormat({ locale: [locale] }).format(5)]).toEqual([
    '₹५.००',
    '₹५.००',
  ]);
});

test('a subclass overrides a method, and every method stays bound', () => {
  class Starred extends INRFormat {
    format(amount) {
      return `${super.format(amount)}*`;
    }
  }
  const { format, formatRange } = new Starred();
  expect([format(5), formatRange(1, 2)]).toEqual(['₹5.00*', '₹1.00 – ₹2.00']);
});

test.each([
  [1.15 * 100000, { compact: true }, '₹1.15L'],
  ['99999.999', { compact: true }, '₹1L'],
  ['114999.999', { compact: true, roundingMode: 'trunc' }, '₹1.14L'],
  ['9592.409', { compact: true, round: false, maximumFractionDigits: 8 }, '₹9.592409K'],
  [57889, { pattern: '0.0E0', minimumIntegerDigits: 2 }, '57.9E3'],
  [' 1234.50\n', {}, '₹1,234.50'],
  [150000, { locale: 'te', compact: 'long', currencyDisplay: 'name' }, '1.5 లక్షల భారతీయ రూపాయలు'],
])('%j with %j is %s', (amount, options, text) => {
  expect(new INRFormat(options).format(amount)).toBe(text);
});

test('a pack that lacks words is refused with a code', () => {
  const locale = {
    language: 'xx',
    nativeDigits: 'latn',
    rules: '',
    traditionalRules: '',
    units: {},
    phrases: {},
  };
  expect(() => new INRFormat({ locale, words: true })).toThrow(
    expect.objectContaining({ code: 'invalid-option' }),
  );
});
