import * as main from 'inr-format';
import * as lite from 'inr-format/lite';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/errors.js';

const [AMOUNTS, TEXTS] = [
  [1, 150000],
  ['1L', 'Rs. 2'],
];

test.each([
  ...['toINR', 'toINRWords', 'toWords', 'toOrdinal', 'toPaise', 'breakdown'].map((name) => [
    name,
    main[name],
    AMOUNTS,
  ]),
  ...['parse', 'parseDecimal', 'tryParse'].map((name) => [name, main[name], TEXTS]),
  ['parseWords', main.parseWords, ['One', 'Two Lakh']],
  ['gstInvoice', main.gstInvoice, [{ lines: [] }, { lines: [{ price: 5, rate: 18 }] }]],
  ...['toINR', 'toINRWords'].map((name) => [`${name} of /lite`, lite[name], AMOUNTS]),
  ...['parse', 'parseDecimal', 'tryParse'].map((name) => [`${name} of /lite`, lite[name], TEXTS]),
])('%s can be passed to map, and refuses a number alone', (_, call, list) => {
  expect(list.map(call)).toEqual(list.map((item) => call(item)));
  expect(thrownBy(() => call(list[0], 2)).code).toBe('invalid-option');
});

test('a function of two operands does not take the index for its rate', () => {
  expect(thrownBy(() => AMOUNTS.map(main.addGST)).code).toBe('invalid-option');
});
