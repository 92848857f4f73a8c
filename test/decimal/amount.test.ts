import Decimal from 'decimal.js';
import { toINR } from 'inr-format';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/errors.js';

test.each([
  [1.005, '₹1.01'],
  [5e-324, '₹0.00'],
  [1e21, '₹1,00,00,00,00,00,00,00,00,00,000.00'],
  [9007199254740993n, '₹9,00,71,99,25,47,40,993.00'],
  ['12345678901234567890.125', '₹1,23,45,67,89,01,23,45,67,890.13'],
  ['1.00499999999999999999999', '₹1.00'],
  ['+.5', '₹0.50'],
  ['15E-1', '₹1.50'],
  ['1e-1000', '₹0.00'],
  [new Decimal('0.1').plus('1234567.905'), '₹12,34,568.01'],
])('takes the amount %s exactly', (amount, text) => {
  expect(toINR(amount)).toBe(text);
});

test.each([
  [null, TypeError, 'invalid-amount', 'null'],
  [undefined, TypeError, 'invalid-amount', 'undefined'],
  [true, TypeError, 'invalid-amount', 'true'],
  [[5], TypeError, 'invalid-amount', 'an array'],
  [new Uint8Array([5]), TypeError, 'invalid-amount', 'an object'],
  [new Date(0), TypeError, 'invalid-amount', 'a Date'],
  [{}, TypeError, 'invalid-amount', 'an object'],
  [Object.create(null), TypeError, 'invalid-amount', 'an object'],
  [Symbol('five'), TypeError, 'invalid-amount', 'five'],
  [NaN, RangeError, 'invalid-amount', 'NaN'],
  [-Infinity, RangeError, 'invalid-amount', '-Infinity'],
  ['', RangeError, 'invalid-amount', 'parse'],
  ['5 5', RangeError, 'invalid-amount', 'parse'],
  ['0x10', RangeError, 'invalid-amount', 'parse'],
  ['1,000', RangeError, 'invalid-amount', 'parse'],
  [1e100, RangeError, 'too-large', '10^100'],
  [-(10n ** 100n), RangeError, 'too-large', '10^100'],
  ['1e100', RangeError, 'too-large', '10^100'],
  ['1e-1001', RangeError, 'too-large', 'exponent'],
  ['1e999999999', RangeError, 'too-large', 'exponent'],
  [`0.${'1'.repeat(999)}`, RangeError, 'too-large', '1000 characters'],
])('refuses bad amount %#', (amount, type, code, cause) => {
  const error = thrownBy(() => toINR(amount));
  expect(error).toBeInstanceOf(type);
  expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
  expect(error.message.length).toBeLessThan(200);
});
