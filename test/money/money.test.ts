import Decimal from 'decimal.js';
import fc from 'fast-check';
import { addGST, applyCharges, breakdown, gstBreakup, invoiceTotals, splitGST } from 'inr-format';
import { describe, expect, test } from 'vitest';
import { decimals, MODES, someOf } from '../support/arbitraries.js';
import { thrownBy } from '../support/errors.js';

const amounts = decimals(9, 2).map((text) => Number(text) + 0);
const rates = fc.constantFrom(0, 0.1, 0.25, 3, 5, 12, 18, 28, 40, 290);
const TAX_OPTIONS = { inclusive: [true], interState: [true], roundingMode: MODES };
const sum = (...values) => Decimal.sum(0, ...values).toNumber() + 0;
const mirror = (result) =>
  Object.fromEntries(Object.entries(result).map(([name, value]) => [name, 0 - value]));

describe('addGST and splitGST', () => {
  test.each([
    [addGST, 100, 18, {}, { total: 118, tax: 18 }],
    [addGST, 1.15, 50, {}, { total: 1.73, tax: 0.58 }],
    [addGST, 108, 18, { precision: 0 }, { total: 127, tax: 19 }],
    [addGST, '99.9', 18, { roundingMode: 'up' }, { total: 117.89, tax: 17.99 }],
    [splitGST, 118, 18, {}, { base: 100, tax: 18 }],
    [splitGST, 100, 18, {}, { base: 84.75, tax: 15.25 }],
  ])('case %#', (calculate, amount, rate, options, result) => {
    expect(calculate(amount, rate, options)).toEqual(result);
  });

  test('parts add up, and negatives mirror', () => {
    fc.assert(
      fc.property(amounts, rates, someOf({ roundingMode: MODES }), (amount, rate, options) => {
        const [added, split] = [addGST(amount, rate, options), splitGST(amount, rate, options)];
        expect([sum(amount, added.tax), sum(split.base, split.tax)]).toEqual([added.total, amount]);
        expect([addGST(-amount, rate, options), splitGST(-amount, rate, options)]).toEqual(
          [added, split].map(mirror),
        );
      }),
    );
  });
});

describe('gstBreakup', () => {
  test.each([
    [
      421.94,
      18,
      {},
      { taxable: 421.94, cgst: 37.97, sgst: 37.97, igst: 0, cess: 0, tax: 75.94, total: 497.88 },
    ],
    [421.94, 18, { interState: true }, { cgst: 0, igst: 75.95, total: 497.89 }],
    [24900, 28, { inclusive: true }, { taxable: 19453.12, cgst: 2723.44, total: 24900 }],
    [100, 18, { inclusive: true }, { taxable: 84.74, cgst: 7.63, total: 100 }],
    [1000, 40, { cessRate: 12 }, { cgst: 200, cess: 120, tax: 520, total: 1520 }],
  ])('%s at %s%% with %j', (amount, rate, options, result) => {
    expect(gstBreakup(amount, rate, options)).toMatchObject(result);
  });

  test('parts add up, halves are equal, and negatives mirror', () => {
    fc.assert(
      fc.property(amounts, rates, someOf({ ...TAX_OPTIONS, cessRate: rates }), (amount, rate, options) => {
        const result = gstBreakup(amount, rate, options);
        const { taxable, cgst, sgst, igst, cess, tax, total } = result;
        expect([cgst, sum(cgst, sgst, igst, cess), sum(taxable, tax)]).toEqual([sgst, tax, total]);
        expect(options.inclusive ? total : taxable).toBe(amount);
        expect(Math.abs(tax)).toBeLessThanOrEqual(Math.abs(total));
        expect(gstBreakup(-amount, rate, options)).toEqual(mirror(result));
      }),
      { numRuns: 2000 },
    );
  });
});

describe('invoiceTotals', () => {
  const lines = [
    { item: 'Desk', price: 1499.5, quantity: 3, discount: 100, rate: 18 },
    { price: 33.33, quantity: 2.5, rate: 5 },
  ];

  test('sums the lines, keeps their fields and rounds the total', () => {
    expect(invoiceTotals(lines)).toMatchObject({
      ...{ taxable: 4481.83, cgst: 397.95, sgst: 397.95, tax: 795.9, roundOff: 0.27, total: 5278 },
      lines: [{ item: 'Desk', taxable: 4398.5 }, { taxable: 83.33 }],
      byRate: [
        { rate: 5, tax: 4.16 },
        { rate: 18, tax: 791.74 },
      ],
    });
    expect(invoiceTotals(lines, { roundTotal: false })).toMatchObject({ roundOff: 0, total: 5277.73 });
  });

  test('lines and rates add up to the totals, and a credit note cancels its invoice', () => {
    const line = fc.record({
      price: amounts,
      quantity: fc.constantFrom(1, 2.5, 0.333),
      rate: rates,
      cessRate: rates,
    });
    fc.assert(
      fc.property(fc.array(line), someOf(TAX_OPTIONS), (given, options) => {
        const { lines: taxed, byRate, ...totals } = invoiceTotals(given, options);
        for (const rows of [taxed, byRate]) {
          expect(sum(...rows.map(({ tax }) => tax))).toBe(totals.tax);
          expect(sum(...rows.map(({ total }) => total), totals.roundOff)).toBe(totals.total);
        }
        expect(Number.isInteger(totals.total) && Math.abs(totals.roundOff) <= 0.5).toBe(true);
        const returned = given.map((one) => ({ ...one, quantity: -one.quantity }));
        expect(invoiceTotals(returned, options)).toMatchObject(mirror(totals));
      }),
    );
  });
});

test('applyCharges works each charge out on the base', () => {
  expect(
    applyCharges(100.05, [
      { name: 'GST', rate: 0.18 },
      { name: 'Cess', rate: 0.1 },
    ]),
  ).toEqual({
    base: 100.05,
    total: 128.07,
    totalCharges: 28.02,
    charges: [
      { name: 'GST', amount: 18.01 },
      { name: 'Cess', amount: 10.01 },
    ],
  });
});

test.each([
  [123456789.75, {}, { sign: 1, crore: 12, lakh: 34, thousand: 56, hundred: 7, remainder: 89, paise: 75 }],
  [-1.995, {}, { sign: -1, crore: 0, lakh: 0, thousand: 0, hundred: 0, remainder: 2, paise: 0 }],
  [
    1123456789,
    { system: 'western' },
    { sign: 1, billion: 1, million: 123, thousand: 456, hundred: 7, remainder: 89, paise: 0 },
  ],
])('breakdown(%s, %j)', (amount, options, result) => {
  expect(breakdown(amount, options)).toEqual(result);
});

test.each([
  [() => addGST(100, -5), 'invalid-amount', 'negative'],
  [() => addGST(100), 'invalid-amount', 'rate'],
  [() => addGST('1234567890123456789.12', 18), 'inexact', 'digits'],
  [() => gstBreakup(100, 18, { cessRate: 'x' }), 'invalid-amount', 'cessRate'],
  [() => gstBreakup(100, 18, { interstate: true }), 'unknown-option', 'interState'],
  [() => invoiceTotals([{ price: 1, rate: 5 }, { price: 1 }]), 'invalid-amount', 'rate of lines[1]'],
  [() => invoiceTotals([null]), 'invalid-amount', 'lines[0]'],
  [() => applyCharges(100), 'invalid-amount', 'charges'],
])('bad call %# names its cause', (call, code, cause) => {
  expect(thrownBy(call)).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test('a negative rate is a discount, and null in a line is absent', () => {
  expect(applyCharges(1000, [{ name: 'Discount', rate: -0.1 }])).toMatchObject({
    total: 900,
    totalCharges: -100,
  });
  expect(invoiceTotals([{ price: 100, discount: null, rate: 18 }]).total).toBe(118);
});
