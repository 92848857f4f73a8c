import numberingSystems from 'cldr-core/supplemental/numberingSystems.json';
import { findAmounts, INRFormat, parse, parseWords, toINR, toOrdinal, tryParse } from 'inr-format';
import { getCurrency, listCurrencies } from 'inr-format/currency';
import { INRFormat as Lite } from 'inr-format/lite';
import { hi } from 'inr-format/locales/hi';
import { RuleBasedNumberFormat } from 'inr-format/rbnf';
import { expect, test } from 'vitest';
import { outcomeOf } from '../support/errors.js';

const western = { system: 'western' };
const refused = { refused: 'invalid-option' };

test.each([
  [1234567.5, { ...western, locale: 'hi' }, '₹1,234,567.50'],
  [999999, { ...western, compact: true, round: true }, '₹1M'],
  [1.5e15, { ...western, compact: 'long' }, '₹1,500 Trillion'],
  [2e9, { ...western, words: true }, 'Two Billion Rupees'],
  [5, { ...western, words: true, locale: 'hi' }, refused],
  [5, { ...western, compactUnit: 'lakh' }, refused],
  [10.5, { currency: 'MRU', words: 'cheque' }, 'Mauritanian Ouguiyas Ten and 50/100 Only'],
  [1.5, { currency: 'JPY', decimals: 2, words: true }, 'One Japanese Yen and Fifty Sen'],
  [10.5, { currency: 'LKR', locale: 'ta', words: true }, 'பத்து ரூபாய் ஐம்பது சதம்'],
  [10.5, { currency: 'PKR', locale: 'ur', decimals: 2, words: true }, 'دس روپے پچاس پیسے'],
  [0.00999, { notation: 'scientific', maximumFractionDigits: 1 }, '₹1.0E-2'],
  [999999, { notation: 'engineering', style: 'decimal', maximumFractionDigits: 0 }, '1E6'],
  [1, { style: 'unit', unit: 'liter', unitDisplay: 'long' }, '1 liter'],
  [150000, { style: 'unit', unit: 'kilogram', compact: 'long' }, '1.5 Lakh kg'],
  [5, { style: 'unit' }, refused],
  [5, { style: 'unit', unit: 'bag' }, refused],
  [-5, { pattern: "¤*x#,##0'/-'" }, '-₹xxx5/-'],
  [5, { pattern: '##0*-' }, '5--'],
  [5, { pattern: '#*x#0' }, refused],
  [5, { pattern: '¤¤¤¤0', currency: 'AUD' }, '$5'],
  [0, { pattern: '#.' }, '0.'],
  [0, { pattern: '.#' }, '.0'],
  [5, { locale: 'en-u-nu-roman' }, '₹5.00'],
])('%s with %j', (amount, options, text) => {
  expect(outcomeOf(() => toINR(amount, options))).toEqual(text);
});

test('every decimal numbering system that the runtime has writes its digits', () => {
  const systems = Intl.supportedValuesOf('numberingSystem');
  for (const [numberingSystem, { _digits }] of Object.entries(
    numberingSystems.supplemental.numberingSystems,
  ).filter(([name]) => systems.includes(name)))
    expect(toINR(123456789, { numberingSystem, pattern: '0000000000' })).toBe(_digits);
});

test('a range may be open at one end', () => {
  const { formatRange } = new INRFormat({ compact: true });
  expect([formatRange(5e5, Infinity), formatRange(-Infinity, 5e5)]).toEqual(['₹5L+', '≤₹5L']);
  expect(outcomeOf(() => formatRange(-Infinity, Infinity))).toEqual({ refused: 'invalid-amount' });
});

test('every current currency is written in English, and reads back', () => {
  for (const { code: currency, digits } of listCurrencies({ current: true, tender: true })) {
    const amount = digits > 0 ? 1234567.25 : 1234567;
    for (const form of [
      {},
      { currencyDisplay: 'code' },
      { currencyDisplay: 'name' },
      { currencyDisplay: 'narrowSymbol' },
    ])
      expect(parse(toINR(amount, { ...form, currency }), { currency }), currency).toBe(amount);
    for (const words of [true, 'cheque'])
      expect(parseWords(toINR(amount, { ...western, currency, words }), { currency }), currency).toBe(amount);
  }
});

test.each([
  ['US$ 1.5B', 'USD', 1.5e9],
  ['5 dinars 250 fils', 'KWD', 5.25],
  ['Rs. 1,500', 'NPR', 1500],
  ['₹5', 'NPR', { refused: 'unreadable' }],
  ['CA$5', 'USD', { refused: 'unreadable' }],
  ['5 Canadian dollars', 'USD', { refused: 'unreadable' }],
  ['50 paise', 'USD', { refused: 'unreadable' }],
])('%s as %s', (text, currency, amount) => {
  expect(outcomeOf(() => parse(text, { currency }))).toEqual(amount);
});

test('with a currency, no other is found or read', () => {
  const text = 'Rs 5 lakh, 3 crore, CAD $7, $8 NZD, $1,200.50, $2-3 million; ten dollars';
  expect(findAmounts(text, { currency: 'USD', words: true }).map(({ value }) => value)).toEqual([
    1200.5, 2e6, 3e6, 10,
  ]);
  expect(outcomeOf(() => parseWords('Ten Rupees', { currency: 'USD' }))).toEqual({ refused: 'unreadable' });
});

test('packs in languages are matched by their tag', () => {
  expect(new Lite('hi-IN', { languages: [hi], words: true }).format(2)).toBe('दो रुपये');
  expect(Lite.supportedLocalesOf(['hi', 'ta'], { languages: [hi] })).toEqual(['hi']);
});

test('an ordinal counts in millions too', () => {
  expect(toOrdinal(2e6, western)).toBe('Two Millionth');
});

test('a locale without a name for a currency has the English one', () => {
  expect(getCurrency('EUR', 'ee')).toMatchObject({ code: 'EUR', digits: 2 });
});

test('older CLDR data has no semicolons', () => {
  const rules = {
    '%main': [
      ['0', 'zero'],
      ['1', 'one'],
    ],
  };
  expect(RuleBasedNumberFormat.fromCldrData({ rbnf: { rbnf: { SpelloutRules: rules } } }).format(1)).toBe(
    'one',
  );
});

test('a word that is the name of a built-in property is no unit', () => {
  expect(tryParse('4constructor', { currency: 'EUR' })).toMatchObject({ ok: false, code: 'unreadable' });
});
