import { toINR } from 'inr-format';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/errors.js';

test.each([
  [-1234567.5, '¤#,##,##0.00;(¤#,##,##0.00)', '(₹12,34,567.50)'],
  [1234567.5, '¤#,##0.00', '₹1,234,567.50'],
  [123456789, '#,####', '1,2345,6789'],
  [-5, '¤0', '-₹5'],
  [-5, '0;0-', '5-'],
  [123000, "'Rs.' #,##,##0'/-'", 'Rs. 1,23,000/-'],
  [5, "0 'o''clock #'", "5 o'clock #"],
  [1234.567, '00000.0000', '01234.5670'],
  [0.5, '#.00', '.50'],
  [1.5, '0.0##', '1.5'],
  [12345, '@@#', '12300'],
  [0.1, '@@@', '0.100'],
  [12345, '#E0', '1.2345E4'],
  [0.00123, '0.0E+00', '1.2E-03'],
  [99999, '0.0E0', '1.0E5'],
  [12345, '##0.##E0', '12.3E3'],
  [1.27, '0.05', '1.25'],
  [1230, '#,#50', '1,250'],
  [5, '¤¤0', 'INR\u00a05'],
  [5, '0 ¤¤¤', '5 Indian rupees'],
  [0.185, '0.0%', '18.5%'],
  [0.185, '0‰', '185‰'],
])('%s in %s is %s', (amount, pattern, text) => {
  expect(toINR(amount, { pattern })).toBe(text);
});

test('digit options override the pattern', () => {
  expect(toINR(1234.5, { pattern: '¤#,##0.00', decimals: 0 })).toBe('₹1,235');
});

test.each(['', '0#', '0.#0', '0.0.0', '#,', '@0', "'0", 'Rs. 0', '¤¤¤¤¤¤0', '0;0;0', '*x0*y'])(
  'the pattern %j is refused',
  (pattern) => {
    expect(thrownBy(() => toINR(5, { pattern }))).toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(JSON.stringify(pattern)),
    });
  },
);
