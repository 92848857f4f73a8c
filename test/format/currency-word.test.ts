import fc from 'fast-check';
import { parseWords, toINR, toINRWords } from 'inr-format';
import { createINR } from 'inr-format/view';
import { world } from 'inr-format/world';
import { expect, test } from 'vitest';
import { LANGUAGES, rupees } from '../support/arbitraries.js';

const cheque = { words: 'cheque' };

test.each([
  [125000.5, { ...cheque, hyphens: false }, 'INR', 'INR One Lakh Twenty Five Thousand and Fifty Paise Only'],
  [-5, cheque, 'INR', 'Minus INR Five Only'],
  [0.5, cheque, 'INR', 'Fifty Paise Only'],
  [1, {}, 'INR', 'One INR'],
  [5, { ...cheque, letterCase: 'sentence' }, 'INR', 'INR five only'],
  [5, { letterCase: 'upper' }, 'Indian Rupees', 'FIVE INDIAN RUPEES'],
  [5, cheque, 'Rs. ', 'Rs. Five Only'],
  [500.5, cheque, '', 'Five Hundred and Fifty Paise Only'],
  [5, { ...cheque, letterCase: 'sentence' }, '', 'Five only'],
  [500, { ...cheque, locale: 'hi' }, 'INR', 'पाँच सौ INR मात्र'],
  [500, { ...cheque, locale: 'hi' }, '', 'पाँच सौ मात्र'],
  [500.5, { ...cheque, locale: 'hi' }, '', 'पाँच सौ रुपये पचास पैसे मात्र'],
  [5.5, { ...cheque, currency: 'USD' }, 'USD', 'USD Five and Fifty Cents Only'],
  [5, { languages: world, locale: 'de', currency: 'EUR' }, 'EUR', 'fünf EUR'],
  [5, { languages: world, locale: 'de', currency: 'EUR' }, '', 'fünf'],
  [2, { languages: world, locale: 'ar', currency: 'KWD' }, 'KWD', 'اثنان KWD'],
])('%d with %o and the word %j', (amount, options, currencyWord, text) => {
  expect(toINRWords(amount, { ...options, currencyWord })).toBe(text);
});

test('figures do not change', () => {
  expect(toINR(5, { currencyWord: 'INR' })).toBe('₹5.00');
});

test('a default word does not label another currency', () => {
  const inr = createINR({ currencyWord: 'INR' });
  expect([inr.words(5), inr.words(5, { currency: 'USD' })]).toEqual(['Five INR', 'Five US Dollars']);
});

test('"INR … Only" reads back in every language, and so does a cheque leaf with its printed "Rupees"', () => {
  fc.assert(
    fc.property(rupees, fc.constantFrom(...LANGUAGES), (amount, locale) => {
      expect(parseWords(toINR(amount, { ...cheque, locale, currencyWord: 'INR' }), { locale })).toBe(amount);
      const leaf = toINR(amount, { ...cheque, zeroRupees: true, currencyWord: '' });
      expect(parseWords(`Rupees ${leaf}`)).toBe(amount);
    }),
  );
});
