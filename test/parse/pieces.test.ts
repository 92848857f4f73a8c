// An amount that a typist broke is found whole, or not at all.
import fc from 'fast-check';
import { findAmounts, toINR } from 'inr-format';
import { expect, test } from 'vitest';
import { PACKS } from '../../src/locales/packs.js';
import { LANGUAGES } from '../support/arbitraries.js';

const INVISIBLE = [...'\u200b\u200c\u200d\u200e\u200f\u202a\u2060\u2066\u00ad\ufeff\u034f\ufe0f\u{e0020}'];
const SIGNS = [...",.:;'’`/\\_·|।،٬٫۔，="];
/** A dash is not among them, since "12-50" is a range. */
const BREAKS = [
  ' ',
  '  ',
  '\u00a0',
  '\u2009',
  ',,',
  ',\n',
  ...SIGNS,
  ...[',', '،', ':', '/', '.'].flatMap((sign) => [`${sign} `, ` ${sign}`, ` ${sign} `]),
];

const valuesIn = (text) => findAmounts(text, { marked: true }).map(({ value }) => value);
const formsOf = (noun) => noun.other ?? noun;

/** An amount in figures, with the ways in which its language marks it. */
const writtenAmounts = fc
  .record({
    locale: fc.constantFrom(...LANGUAGES),
    numberingSystem: fc.constantFrom('latn', 'native', 'native', 'arab', 'fullwide'),
    rupees: fc.oneof(fc.integer({ min: 1, max: 99999 }), fc.integer({ min: 1, max: 999999999 })),
    paise: fc.constantFrom(0, 0, 5, 50, 75),
    inLakhs: fc.boolean(),
    marking: fc.constantFrom('sign', 'abbreviation', 'word', 'closer'),
  })
  .map(({ locale, numberingSystem, rupees, paise, inLakhs, marking }) => {
    const { units, phrases } = PACKS.find(({ language }) => language === locale);
    const hundredths = rupees * 100 + paise;
    const options = { locale, numberingSystem, style: 'decimal', decimals: paise ? 2 : 0 };
    const unit = inLakhs && marking !== 'closer' ? ` ${formsOf(units.lakh)}` : '';
    const [before, after] = {
      sign: ['₹', unit],
      abbreviation: ['Rs. ', unit],
      word: ['', `${unit} ${formsOf(phrases.rupee)}`],
      closer: ['', '/-'],
    }[marking];
    const value = unit ? hundredths * 1000 : hundredths / 100;
    return { before: `Paid ${before}`, figure: toINR(hundredths / 100, options), after: `${after}.`, value };
  });

test('invisible characters change no amount, wherever they stand, and its place holds them', () => {
  const insertions = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...INVISIBLE)), {
    minLength: 1,
    maxLength: 6,
  });
  fc.assert(
    fc.property(writtenAmounts, insertions, ({ before, figure, after, value }, places) => {
      const plain = before + figure + after;
      const characters = [...plain];
      for (const [place, invisible] of places)
        characters.splice(place % (characters.length + 1), 0, invisible);
      const text = characters.join('');
      const [found, other] = findAmounts(text);
      expect([found?.value, other], text).toEqual([value, undefined]);
      const [{ start, end }] = findAmounts(plain);
      const visible = [...text.slice(found.start, found.end)].filter((one) => !INVISIBLE.includes(one));
      expect(visible.join('')).toBe(plain.slice(start, end));
    }),
    { numRuns: 1500 },
  );
});

test('with other signs in place of its commas and its point, an amount is found whole or not at all', () => {
  const breaks = fc.array(
    fc.option(fc.tuple(fc.constantFrom(...BREAKS), fc.constantFrom('', '', ...INVISIBLE))),
    { minLength: 5, maxLength: 5 },
  );
  fc.assert(
    fc.property(writtenAmounts, breaks, ({ before, figure, after, value }, chosen) => {
      const rest = [...chosen];
      const broken = figure.replace(/[,.]/g, (separator) => {
        const [sign = separator, invisible = ''] = rest.shift() ?? [];
        // A point for the last comma states another amount, and a comma and a space before the paise make a list.
        const statesAnother = separator === ',' ? /^[.٫۔]$/.test(sign) : /[,،]\s$/.test(sign);
        return (statesAnother ? separator : sign) + invisible;
      });
      const text = before + broken + after;
      expect([[], [value]], text).toContainEqual(valuesIn(text));
    }),
    { numRuns: 6000 },
  );
});

test('with a sign between any two of its digits, an amount is found whole or not at all', () => {
  const signs = SIGNS.filter((sign) => !/[.٫۔:=]/.test(sign));
  fc.assert(
    fc.property(
      writtenAmounts,
      fc.nat(),
      fc.constantFrom(...signs),
      ({ before, figure, after, value }, place, sign) => {
        const cut = 1 + (place % figure.length);
        fc.pre(cut < figure.length);
        const text = before + figure.slice(0, cut) + sign + figure.slice(cut) + after;
        expect([[], [value]], text).toContainEqual(valuesIn(text));
      },
    ),
    { numRuns: 3000 },
  );
});

test('with punctuation between its units, a sum is found whole or not at all', () => {
  const count = fc.integer({ min: 1, max: 99 });
  const joint = fc.constantFrom(' ', ', ', ',', ' , ', '، ', '-', ' - ', '/', '\u200c ');
  const sums = fc.record({
    pack: fc.constantFrom(...PACKS),
    counts: fc.tuple(count, count, count),
    joints: fc.tuple(joint, joint),
    marksFront: fc.boolean(),
    isNative: fc.boolean(),
    sign: fc.constantFrom('', '', '-', 'minus '),
  });
  fc.assert(
    fc.property(sums, ({ pack, counts, joints, marksFront, isNative, sign }) => {
      const options = { locale: pack, numberingSystem: isNative ? 'native' : 'latn', style: 'decimal' };
      const [crores, lakhs, thousands] = ['crore', 'lakh', 'thousand'].map(
        (unit, index) => `${toINR(counts[index], options)} ${formsOf(pack.units[unit])}`,
      );
      const sum = crores + joints[0] + lakhs + joints[1] + thousands;
      const text = marksFront ? `${sign}₹${sum}.` : `${sign}${sum} ${formsOf(pack.phrases.rupee)}.`;
      const value = (sign ? -1 : 1) * (counts[0] * 1e7 + counts[1] * 1e5 + counts[2] * 1e3);
      expect([[], [value]], text).toContainEqual(findAmounts(text).map((found) => found.value));
    }),
    { numRuns: 2000 },
  );
});

test('two amounts in a row, each with its own mark, never give a third', () => {
  fc.assert(
    fc.property(
      writtenAmounts,
      writtenAmounts,
      fc.constantFrom(', ', ' and ', '; ', '. '),
      (one, other, joint) => {
        // "Rs. 7, 500/-" is one amount with a stray space.
        fc.pre(one.figure.length > 2);
        const write = ({ before, figure, after }) => (before + figure + after).slice('Paid '.length, -1);
        const text = write(one) + joint + write(other);
        expect([one.value, other.value], text).toEqual(expect.arrayContaining([...new Set(valuesIn(text))]));
      },
    ),
    { numRuns: 3000 },
  );
});
