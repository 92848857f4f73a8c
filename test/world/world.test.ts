import { findAmounts, INRFormat, parseDecimal, toINR } from 'inr-format';
import { world } from 'inr-format/world';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/errors.js';

test.each([
  ['fr', 'EUR', 2e6, {}, "deux millions d'euros"],
  ['fr', 'INR', 21, {}, 'vingt-et-une roupies indiennes'],
  ['fr-BE', 'EUR', 80071, {}, 'quatre-vingt mille septante-et-un euros'],
  ['fr-CA', 'CAD', 1.5, { letterCase: 'title' }, 'Un Dollar et Cinquante Cents'],
  ['fr', 'CAD', 2, { letterCase: 'sentence' }, 'Deux dollars canadiens'],
  ['fr', 'JPY', 21, {}, 'vingt-et-un JPY'],
  ['de', 'EUR', 1.2345, { decimals: 4 }, 'ein Euro und 2345/10000'],
  ['es-MX', 'MXN', 21.21, {}, 'veintiún pesos con veintiún centavos'],
  ['pt-PT', 'EUR', 1e9, {}, 'mil milhões de euros'],
  ['ru', 'RUB', 2022.21, {}, 'две тысячи двадцать два рубля двадцать одна копейка'],
  ['cs', 'CZK', 1022, {}, 'tisíc dvacet dva korun'],
  ['ro', 'RON', 20000, {}, 'douăzeci de mii de lei'],
  ['sr-Latn', 'RSD', 2001, {}, 'dve hiljade jedan dinar'],
  ['tr', 'TRY', 1, { letterCase: 'upper' }, 'BİR LİRA'],
  ['ar-AE', 'AED', 2000, { words: 'cheque' }, 'فقط ألفا درهم لا غير'],
  ['ar', 'INR', 3, {}, 'ثلاث روبيات هندية'],
  ['zh', 'CNY', 10.05, {}, '壹拾元零伍分'],
  ['th', 'THB', 101, {}, 'หนึ่งร้อยเอ็ดบาทถ้วน'],
  ['en-US', 'USD', 1000005, {}, 'One Million Five Dollars'],
  ['en-AU', 'AUD', 1000005, { words: 'cheque' }, 'One Million and Five Dollars Only'],
  ['en-NP', 'USD', 1e5, {}, 'One Lakh US Dollars'],
  ['en-US', 'INR', 1e5, { system: 'indian' }, 'One Lakh Rupees'],
])('in %s, %s %s with %j', (locale, currency, amount, options, text) => {
  expect(toINR(amount, { locale, currency, languages: world, words: true, ...options })).toBe(text);
});

test.each([
  [{ locale: 'de', system: 'indian' }, '12.34.567,50\u00a0₹'],
  [{ locale: 'de', symbol: 'Rs', ledger: 'debit' }, '1.234.567,50\u00a0Rs Dr'],
  [{ locale: 'de', minorUnits: true }, '12.345,68\u00a0₹'],
  [{ locale: 'de', pattern: '#,##0.0' }, '1.234.567,5'],
  [{ locale: 'de', cash: true }, '1.234.568\u00a0₹'],
  [{ locale: 'en-US', compact: true }, '₹1.2M'],
  [{ locale: 'en-US', compact: true, system: 'indian' }, '₹12.34L'],
  [{ locale: ['xx', 'hi-US'] }, '₹12,34,567.50'],
])('figures with %j', (options, text) => {
  const formatter = new INRFormat({ languages: world, ...options });
  expect([formatter.format(1234567.5), toINR(1234567.5, formatter.resolvedOptions())]).toEqual([text, text]);
});

test.each(['uz', 'xx'])('%s has no words, and is refused by name', (locale) => {
  expect(thrownBy(() => toINR(5, { locale, languages: world, words: true })).message).toContain(
    `"${locale}"`,
  );
});

test('the readers take only the currency and the separators of the locale', () => {
  const german = { locale: 'de', languages: world, currency: 'EUR' };
  for (const text of ['1,234.50 €', '1.5 €', '5 $', '--5 €', 'fünf'])
    expect(thrownBy(() => parseDecimal(text, german)).code, text).toBe('unreadable');
  const text = 'Am 3.4. kostet es 1.234,50 €, nicht 7 $, 5-10 € oder € 9 Milliardchen, aber 2,5 Mio. €.';
  expect(findAmounts(text, german).map(({ value }) => value)).toEqual([1234.5, 2.5e6]);
});
