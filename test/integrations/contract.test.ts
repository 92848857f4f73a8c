import { fr } from 'inr-format/world';
import { describe, expect, test } from 'vitest';
import { HOSTS, PAGE_HOSTS } from '../support/hosts.js';

describe.each(Object.entries(HOSTS))('%s', (name, show) => {
  test.each([
    [1234567.5, {}, {}, '₹12,34,567.50'],
    ['12345678901234567.89', {}, {}, '₹12,34,56,78,90,12,34,567.89'],
    [118700n, { minorUnits: true }, {}, '₹1,187.00'],
    ['2.5 lakh', { compact: 'long' }, {}, '₹2.5 Lakh'],
    ['500.00 Dr', { ledger: 'credit' }, {}, '₹500.00 Dr'],
    [0, {}, { fallback: 'nil' }, '₹0.00'],
    [-5, { symbol: 'Rs. ', decimals: 0 }, {}, '-Rs. 5'],
    [1500, { compact: true, compactMin: 1500.5 }, {}, '₹1,500.00'],
    [500, { words: true, locale: 'hi' }, {}, 'पाँच सौ रुपये'],
    [5, { words: 'cheque', currencyWord: 'INR' }, {}, 'INR Five Only'],
    [5, { words: 'cheque', currencyWord: '' }, { currencyWord: 'INR' }, 'Five Only'],
    [150000, {}, { compact: true }, '₹1.5L'],
    [
      150000.5,
      { words: 'cheque' },
      { compact: true, decimals: 0 },
      'Rupees One Lakh Fifty Thousand and Fifty Paise Only',
    ],
    [2, { locale: 'fr', words: true }, { languages: [fr], currency: 'EUR' }, 'deux euros'],
    ['$1,234.50', { system: 'western' }, { currency: 'USD' }, '$1,234.50'],
    [null, {}, {}, ''],
    ['', { fallback: 'nil' }, {}, 'nil'],
  ])('%s with %j under %j', (amount, options, defaults, text) => {
    expect(show(amount, options, defaults)).toBe(text);
  });

  test.each([
    ['banana', {}, {}, /banana/],
    [NaN, {}, {}, /finite/],
    [null, {}, { strict: true }, /missing/],
    [5, { compcat: true }, {}, /did you mean compact/],
    [null, { decimals: 500 }, {}, /decimals/],
    [5, {}, { compcat: true }, /did you mean compact/],
  ])('refuses %s with %j under %j', (amount, options, defaults, cause) => {
    expect(() => show(amount, options, defaults)).toThrow(cause);
  });

  test('leaves escaping to the host', () => {
    expect(show(5, {}, { symbol: '<b>' })).toBe(name in PAGE_HOSTS ? '&lt;b&gt;5.00' : '<b>5.00');
  });
});
