import { createRequire } from 'node:module';
import { toINR } from 'inr-format';
import {
  currencyForLocale,
  currencyHistory,
  defineCurrency,
  findCurrency,
  getCurrency,
  listCurrencies,
} from 'inr-format/currency';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../support/arbitraries.js';
import { outcomeOf, thrownBy } from '../support/errors.js';

test.each([
  [1234567.5, { currency: 'usd' }, '$12,34,567.50'],
  [1234567.5, { currency: 'JPY', currencyDisplay: 'code' }, 'JPY\u00a012,34,568'],
  [1005, { currency: 'KWD', minorUnits: true }, 'KWD\u00a01.005'],
  [5, { locale: 'en-IN-u-cu-usd' }, '$5.00'],
  [1234.5, { cash: true }, '₹1,235'],
  [1.03, { currency: 'CHF', cash: true }, 'CHF\u00a01.05'],
  [10.5, { currency: 'USD', words: true }, 'Ten US Dollars and Fifty Cents'],
  [1.01, { currency: 'GBP', words: true }, 'One British Pound and One Penny'],
  [2.125, { currency: 'KWD', words: true }, 'Two Kuwaiti Dinars and One Hundred Twenty-Five Fils'],
  [5, { currency: 'EUR', words: 'cheque' }, 'Euros Five Only'],
])('%s with %j is %s', (amount, options, text) => {
  expect(toINR(amount, options)).toBe(text);
});

test('a language without words for a currency refuses it, and an object names its minor unit', () => {
  expect(() => toINR(1.5, { currency: 'CHF', locale: 'hi', words: true })).toThrow(/no words for CHF/);
  const currency = defineCurrency({ ...getCurrency('CHF'), minorNames: { other: 'centimes' } });
  expect(toINR(2.5, { currency, words: true })).toBe('Two Swiss Francs and Fifty Centimes');
});

test.each(LANGUAGES)('%s never says rupees for dollars', (locale) => {
  const rupees = toINR(2, { locale, words: true }).split(' ').at(-1);
  expect(JSON.stringify(outcomeOf(() => toINR(2.5, { locale, currency: 'USD', words: true })))).not.toContain(
    rupees,
  );
});

test('getCurrency gives names, symbols and use', () => {
  expect(getCurrency('aud', 'en')).toMatchObject({
    code: 'AUD',
    name: 'Australian Dollar',
    names: { one: 'Australian dollar', other: 'Australian dollars' },
    symbol: 'A$',
    narrowSymbol: '$',
    digits: 2,
    tender: true,
    current: true,
  });
  expect(getCurrency('AUD', 'fr').name).toBe('dollar australien');
  expect(getCurrency('DEM').current).toBe(false);
  expect(getCurrency('XAU').tender).toBe(false);
  expect(() => getCurrency('GGG')).toThrow(/GGG/);
});

test("cash rounding equals CLDR's, and the rupee's is a whole rupee", () => {
  const { fractions } = createRequire(import.meta.url)('cldr-core/supplemental/currencyData.json')
    .supplemental.currencyData;
  for (const { code, digits, cashDigits, cashRounding } of listCurrencies()) {
    const { _cashDigits = code === 'INR' ? 0 : digits, _cashRounding = 0 } = fractions[code] ?? {};
    expect([code, cashDigits, cashRounding]).toEqual([code, Number(_cashDigits), Number(_cashRounding)]);
  }
});

test('defineCurrency fills in defaults and checks its fields', () => {
  expect(toINR(5, { currency: defineCurrency({ code: 'PTS', symbol: '★', digits: 0 }) })).toBe('★5');
  expect(thrownBy(() => defineCurrency({})).code).toBe('invalid-option');
  expect(thrownBy(() => defineCurrency({ code: 'PTS', digts: 0 })).code).toBe('unknown-option');
});

test('listCurrencies filters', () => {
  expect(listCurrencies({ territory: 'BT', current: true }).map(({ code }) => code)).toEqual(['BTN', 'INR']);
});

test.each([
  ['inr', 'INR'],
  ['₹', 'INR'],
  ['$', 'USD'],
  [' us dollars ', 'USD'],
  ['bananas', undefined],
])('findCurrency(%j) is %s', (text, code) => {
  expect(findCurrency(text)?.code).toBe(code);
});

test('a symbol of several currencies is ambiguous', () => {
  expect(thrownBy(() => findCurrency('kr')).code).toBe('ambiguous');
});

test.each([
  ['hi', 'INR'],
  ['de-CH', 'CHF'],
  ['en-IN-u-cu-usd', 'USD'],
])('the currency for %s is %s', (tag, code) => {
  expect(currencyForLocale(tag).code).toBe(code);
});

test('currencyHistory starts with the present', () => {
  expect(currencyHistory('de').map(({ code }) => code)).toEqual(['EUR', 'DEM']);
  expect(thrownBy(() => currencyHistory('__proto__')).code).toBe('invalid-option');
});
