import fc from 'fast-check';
import { INRFormat, parseWords, toINRWords, toOrdinal, toWords } from 'inr-format';
import { describe, expect, test } from 'vitest';
import { PACKS } from '../../src/locales/packs.js';
import { describeMeanings } from '../../src/parse/words/meaning.js';
import { vocabularyOf } from '../../src/parse/words/vocabulary.js';

const range = (length) => Array.from({ length }, (_, n) => n);
const BOUNDARIES = range(13).flatMap((power) =>
  [1, 2, 5, 9, 11, 21].flatMap((count) =>
    [-1, 0, 1, 100, 1000, 1100, 100000].map((step) => count * 10 ** power + step),
  ),
);
const COUNTS = range(100).flatMap((count) =>
  [1e3, 1e5, 1e7].flatMap((unit) => [count * unit, count * unit + 1, count * unit + 100]),
);
const WHOLE_NUMBERS = [...range(1101), ...BOUNDARIES, ...COUNTS, 1e14 - 1, 1e14];

/** Spread over every magnitude, with paise as far as a number holds them. */
const amounts = fc
  .tuple(fc.integer({ min: 1, max: 14 }), fc.bigInt(0n, 10n ** 14n - 1n), fc.nat(99), fc.boolean())
  .map(
    ([digits, rupees, paise, negative]) =>
      Number(`${negative ? '-' : ''}${rupees % 10n ** BigInt(digits)}.${digits < 14 ? paise : paise % 10}`) +
      0,
  );

describe.each(PACKS.map((pack) => [pack.language, pack]))('the pack for %s', (locale, pack) => {
  const script = { ur: 'Arabic' }[locale] ?? new Intl.Locale(locale).maximize().script;
  const word = `(?:\\p{scx=${script}}|\\u200c|\\u200d)+`;
  const clean = new RegExp(`^${word}(?:[ -]${word})*$`, 'u');
  const isClean = (text) => clean.test(text) && text === text.normalize() && !/\p{N}|(^| )\p{M}/u.test(text);

  function faults(numbers, write) {
    return numbers
      .flatMap((number) => {
        const words = write(number);
        try {
          const readings = [
            parseWords(words, { locale }),
            parseWords(words),
            parseWords(words.normalize('NFD'), { locale }),
          ];
          return isClean(words) && readings.every((reading) => reading === number)
            ? []
            : [`${number}: ${words} = ${readings.join()}`];
        } catch (error) {
          return [`${number}: ${error.message}`];
        }
      })
      .slice(0, 10);
  }

  test('writes clean numbers that read back', () => {
    expect(faults(WHOLE_NUMBERS, (number) => toWords(number, { locale }))).toEqual([]);
    expect(faults([0.5, 1.05, 1000.5, -21.007], (number) => toWords(number, { locale }))).toEqual([]);
  });

  test('writes clean amounts that read back', () => {
    const withPaise = [...WHOLE_NUMBERS, ...range(200).map((paise) => paise / 100)];
    expect(faults(withPaise, (amount) => toINRWords(amount, { locale }))).toEqual([]);
  });

  test.each([
    { words: true },
    { words: 'cheque' },
    { largeUnits: 'traditional' },
    { zeroPaise: true, signDisplay: 'always' },
  ])('reads back random amounts with %o', (options) => {
    expect(faults(fc.sample(amounts, 400), (amount) => toINRWords(amount, { locale, ...options }))).toEqual(
      [],
    );
  });

  test('reads back the traditional units', () => {
    const numbers = [9, 11, 13, 15, 17].flatMap((power) =>
      [1, 2, 21, 101, 1.01, 2.5].map((count) => Number(`${count}e${power}`)),
    );
    expect(faults(numbers, (amount) => toINRWords(amount, { locale, largeUnits: 'traditional' }))).toEqual(
      [],
    );
  });

  test.each(['crore', 'traditional'])(
    'writes a clean ordinal of its own for each number, counting in %s',
    (largeUnits) => {
      const numbers = [...new Set(WHOLE_NUMBERS)];
      const ordinals = numbers.map((number) => toOrdinal(number, { locale, largeUnits }));
      expect(ordinals.filter((ordinal) => !isClean(ordinal)).slice(0, 10)).toEqual([]);
      expect(new Set(ordinals).size).toBe(numbers.length);
      expect(
        numbers.filter((number, index) => ordinals[index] === toWords(number, { locale, largeUnits })),
      ).toEqual([]);
    },
  );

  test('gives no word two meanings', () => {
    const clashes = [...vocabularyOf(pack).words].filter(([, readings]) => readings.length > 1);
    expect(
      clashes.map(([folded, readings]) => `${folded}: ${readings.map(describeMeanings).join(' or ')}`),
    ).toEqual([]);
  });

  test('writes figures in lakhs, with Latin digits unless asked', () => {
    expect(new INRFormat(locale).format(12345678.9)).toBe('₹1,23,45,678.90');
    const digits = new Intl.NumberFormat('en', { numberingSystem: pack.nativeDigits }).format(789);
    expect(new INRFormat(locale, { numberingSystem: 'native', decimals: 0 }).format(789)).toBe(`₹${digits}`);
  });
});
