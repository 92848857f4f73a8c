import fc from 'fast-check';
import { parseDecimal, tryParse } from 'inr-format';
import { de } from 'inr-format/world';
import { expect, test } from 'vitest';
import { outcomeOf, thrownBy } from '../support/errors.js';

test.each([
  ['1.5L', {}, '150000'],
  ['Rs. 1,25,000/-', { min: 125000, max: '125000' }, '125000'],
  ['10.500', { maxDecimals: 1 }, '10.5'],
  ['1.2345 lakh', { maxDecimals: 0 }, '123450'],
  ['-0', { min: 0 }, '0'],
  ['500 Dr', { ledger: 'credit' }, '-500'],
  ['about ₹5 or so', { tolerant: true }, '5'],
  [1250.5, { maxDecimals: 2 }, '1250.5'],
  [1250n, {}, '1250'],
])('%s with %j is %s', (input, options, decimal) => {
  expect(tryParse(input, options)).toEqual({ ok: true, value: Number(decimal), decimal });
});

test.each([
  [undefined, {}, 'empty', 'Enter an amount.'],
  [null, {}, 'empty', 'Enter an amount.'],
  [' \u200b\n', {}, 'empty', 'Enter an amount.'],
  ['<b>soon</b>', {}, 'unreadable', 'Enter an amount in figures, such as 1500.'],
  ['$5', {}, 'unreadable', 'Enter the amount in rupees.'],
  ['1.234,56', {}, 'ambiguous', 'Put a point before the decimals, as in 1500.50.'],
  ['500 Dr', {}, 'ambiguous', 'Enter the amount without Dr or Cr.'],
  ['-5', { min: 0 }, 'below-min', 'Enter ₹0 or more.'],
  ['0', { min: 0.005 }, 'below-min', 'Enter ₹0.005 or more.'],
  ['2L', { max: 100000.5 }, 'above-max', 'Enter ₹1,00,000.50 or less.'],
  ['6', { max: 5, currency: 'USD' }, 'above-max', 'Enter $5 or less.'],
  [
    '2.000',
    { max: 1500, currency: 'EUR', locale: 'de', languages: [de] },
    'above-max',
    'Enter 1.500\u00a0€ or less.',
  ],
  ['100000.000000000000001', { max: 100000 }, 'above-max', 'Enter ₹1,00,000 or less.'],
  ['10.999', { maxDecimals: 2 }, 'too-many-decimals', 'Enter at most 2 decimals.'],
  [0.1 + 0.2, { maxDecimals: 1 }, 'too-many-decimals', 'Enter at most 1 decimal.'],
  ['10.5', { maxDecimals: 0 }, 'too-many-decimals', 'Enter a whole amount, with no decimals.'],
  ['12345678901234567891', {}, 'inexact', 'This amount has too many digits.'],
  ['9'.repeat(101), {}, 'too-large', 'This amount has too many digits.'],
  ['9'.repeat(1001), {}, 'too-large', 'This is too long for an amount.'],
  [['5', '6'], {}, 'invalid-amount', 'Enter an amount in figures, such as 1500.'],
  [NaN, {}, 'invalid-amount', 'Enter an amount in figures, such as 1500.'],
])('%#: %j is refused', (input, options, code, message) => {
  expect(tryParse(input, options)).toEqual({ ok: false, code, message });
});

test.each([
  [{ maximum: 3 }, 'unknown-option', /mean max\?/],
  [{ min: '1,000' }, 'invalid-option', /options.min/],
  [{ max: NaN }, 'invalid-option', /options.max/],
  [{ min: 5, max: 3 }, 'invalid-option', /above max/],
  [{ maxDecimals: -1 }, 'invalid-option', /maxDecimals/],
  [{ locale: 'not a tag', max: 5 }, 'invalid-option', /not a tag/],
])('the options %j are thrown, even for an empty field', (options, code, cause) => {
  expect(thrownBy(() => tryParse('', options))).toMatchObject({
    code,
    message: expect.stringMatching(cause),
  });
});

test('it never throws for its input, and agrees with parseDecimal', () => {
  const typed = fc.string({
    unit: fc.constantFrom(...'0159,.-( )₹LKe/', 'Rs', 'Cr', '५', 'lakh'),
    maxLength: 8,
  });
  fc.assert(
    fc.property(fc.oneof(typed, fc.anything()), (input) => {
      const result = tryParse(input);
      if (typeof input !== 'string' || ['empty', 'inexact'].includes(result.code)) return;
      expect(result.ok ? result.decimal : { refused: result.code }).toEqual(
        outcomeOf(() => parseDecimal(input)),
      );
    }),
    { numRuns: 3000 },
  );
});
