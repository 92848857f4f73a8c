import Decimal from 'decimal.js';
import fc from 'fast-check';
import { gstInvoice, invoiceTotals, toPaise } from 'inr-format';
import { expect, test } from 'vitest';
import { MODES, someOf } from '../support/arbitraries.js';
import { thrownBy } from '../support/errors.js';

const SUMS = ['discount', 'taxable', 'cgst', 'sgst', 'igst', 'cess', 'cessByValue', 'cessByUnit', 'tax'];
const sum = (values) => Decimal.sum(0, ...values).toNumber() + 0;
const sumOf = (rows, field) => sum(rows.map((row) => row[field]));
const line = (price, rate, more = {}) => ({ price, rate, ...more });

test.each([
  [
    'a discount in percent',
    { lines: [line(1000, 18, { quantity: 3, discountRate: '10%' })] },
    { discount: 300, total: 3186 },
  ],
  [
    "the invoice's discount, by value",
    { lines: [line(1000, 18), line(2000, 5)], discount: 100 },
    {
      lines: [
        { discount: 33.33, cgstRate: 9 },
        { discount: 66.67, sgstRate: 2.5 },
      ],
      roundOff: 0.34,
      total: 3171,
    },
  ],
  [
    'a discount over a returned item',
    { lines: [line(300, 0), line(-100, 0)], discountRate: 10 },
    { lines: [{ taxable: 270 }, { taxable: -90 }] },
  ],
  [
    'cess by value and by unit',
    { lines: [line(1000, 28, { quantity: 2, cessRate: 5, cessPerUnit: 1.59 })] },
    { cess: 103.18, cessByValue: 100, cessByUnit: 3.18, byRate: [{ cessByValue: 100, cessByUnit: 3.18 }] },
  ],
  [
    'cess within an inclusive price',
    { lines: [line(128 + 4, 28, { cessPerUnit: 4 })], inclusive: true },
    { taxable: 100, cess: 4, total: 132 },
  ],
  [
    'an advance',
    { lines: [line(100, 12)], adjustments: [{ amount: -50 }] },
    { adjustment: -50, taxable: 100, total: 62, invoiceValue: 112 },
  ],
  [
    'a charge and an advance, with a round-off',
    { lines: [line(100.1, 12)], adjustments: [{ amount: 10 }, { amount: -50 }] },
    { roundOff: -0.12, total: 72, invoiceValue: 122 },
  ],
  [
    'the credit note that cancels it',
    { lines: [line(-100.1, 12)], adjustments: [{ amount: -10 }, { amount: 50 }] },
    { roundOff: 0.12, total: -72, invoiceValue: -122 },
  ],
  [
    'reverse charge',
    { lines: [line(1000, 18)], interState: true, reverseCharge: true },
    { igst: 180, lines: [{ igstRate: 18, total: 1000 }], total: 1000 },
  ],
  ['tax rounded by line', { lines: Array(100).fill(line(0.77, 18)) }, { tax: 14 }],
  ['tax rounded by rate', { lines: Array(100).fill(line(0.77, 18)), roundTax: 'rate' }, { tax: 13.86 }],
  [
    'a sale and its return, by rate',
    { lines: [line(10, 18), line(-10, 18)], roundTax: 'rate' },
    { lines: [{ tax: 1.8 }, { tax: -1.8 }] },
  ],
  [
    'whole rupees of tax',
    { lines: [line(216.5, 18)], taxPrecision: 0, roundTotal: false },
    { cgst: 19, total: 254.5 },
  ],
  [
    'small rates',
    { lines: [line(1000, 0.25), line(1000, '0.5%')] },
    { tax: 7.5, lines: [{}, { rate: 0.5 }] },
  ],
  [
    'null as absent',
    { lines: [line(100, 18, { quantity: null, hsn: null, data: { sku: 7 } })], discount: null },
    { lines: [{ quantity: 1, data: { sku: 7 } }] },
  ],
  [
    'the summary by code, rate and unit',
    {
      lines: [
        line(1, 18, { hsn: 9403, unit: 'SET' }),
        line(2, 5, { hsn: '9403' }),
        line(3, 5, { hsn: '0902' }),
        line(4, 18, { hsn: '9403', unit: 'SET' }),
      ],
    },
    { byHsn: [{ hsn: '0902' }, { rate: 5, unit: '' }, { rate: 18, quantity: 2, taxable: 5 }] },
  ],
])('%s', (_, invoice, result) => {
  expect(gstInvoice(invoice)).toMatchObject(result);
});

test.each([
  [{ lines: [line(1, 5, { qty: 3 })] }, 'unknown-option', /lines\[0\]\.qty.*quantity/],
  [{ lines: [line(1, 5, { cess: 3 })] }, 'unknown-option', /cessRate/],
  [{ lines: [line(1, 5, { discountPercent: 5 })] }, 'unknown-option', /mean discountRate \(in percent\)/],
  [{ lines: [], discount_pct: 5 }, 'unknown-option', /mean discountRate \(in percent\)/],
  [{ lines: [line(1, 5, { cessAmt: 5 })] }, 'unknown-option', /cessRate \(in percent\) or cessPerUnit/],
  [{ lines: [line(1, 5, { hsnCode: 3 })] }, 'unknown-option', /mean hsn/],
  [{ lines: [line(1, 5, { sku: 3 })] }, 'unknown-option', /data/],
  [{ lines: [], interstate: true }, 'unknown-option', /interState/],
  [{ lines: [], adjustments: [{ amt: 1 }] }, 'unknown-option', /amount/],
  [{ lines: [line(100, 0.18)] }, 'invalid-amount', /18 for 18%/],
  [{ lines: [line(100, 18, { discount: 150 })] }, 'invalid-amount', /discount of lines\[0\]/],
  [{ lines: [line(-100, 18, { discount: 10 })] }, 'invalid-amount', /between 0 and/],
  [{ lines: [line(100, 18)], discountRate: 101 }, 'invalid-amount', /discount of the invoice/],
  [{ lines: [line(100, 18, { discount: 1, discountRate: 1 })] }, 'invalid-option', /not both/],
  [{ lines: [line(1, 18, { cessPerUnit: 2 })], inclusive: true }, 'invalid-amount', /cessPerUnit/],
  [{ lines: [], inclusive: true, reverseCharge: true }, 'invalid-option', /reverseCharge/],
  [{ lines: [{ rate: 5 }] }, 'invalid-amount', /price of lines\[0\]/],
  [[], 'invalid-amount', /object with lines/],
])('refuses %j', (invoice, code, cause) => {
  expect(thrownBy(() => gstInvoice(invoice))).toMatchObject({ code, message: expect.stringMatching(cause) });
});

const plainLine = fc.record({
  price: fc.integer({ min: 1000, max: 1e8 }).map((paise) => paise / 100),
  quantity: fc.constantFrom(1, 2.5, 0.333, 40),
  rate: fc.constantFrom(0, 0.25, 5, 18, 40),
  cessRate: fc.constantFrom(0, 12),
});
const lines = fc.array(
  fc
    .tuple(plainLine, someOf({ discountRate: [7.5], cessPerUnit: [0.4], hsn: ['01', '02'], unit: ['NOS'] }))
    .map(([a, b]) => ({ ...a, ...b })),
  { minLength: 1 },
);
const terms = someOf({
  discount: [0.01, 1],
  interState: [true],
  inclusive: [true],
  roundTax: ['rate'],
  taxPrecision: [0],
  roundTotal: [false],
  adjustments: [[{ amount: 12.34 }]],
});

test('lines, rates and codes each add up to the invoice, and CGST equals SGST', () => {
  fc.assert(
    fc.property(lines, terms, someOf({ roundingMode: MODES }), (given, more, options) => {
      const invoice = gstInvoice({ lines: given, ...more }, options);
      for (const rows of [invoice.lines, invoice.byHsn, invoice.byRate]) {
        for (const field of SUMS.filter((name) => name in rows[0]))
          expect(sumOf(rows, field)).toBe(invoice[field]);
        expect(sum([sumOf(rows, 'total'), invoice.adjustment, invoice.roundOff])).toBe(invoice.total);
        for (const row of rows)
          expect([row.cgst, sum([row.taxable, row.cgst, row.sgst, row.igst, row.cess])]).toEqual([
            row.sgst,
            row.total,
          ]);
      }
      const undiscounted = gstInvoice({ lines: given, ...more, discount: 0 }, options);
      expect(sum([invoice.discount, -undiscounted.discount])).toBe(more.discount ?? 0);
    }),
  );
});

test('a credit note mirrors its invoice, line by line', () => {
  fc.assert(
    fc.property(lines, terms, (given, more) => {
      const figures = (invoice, sign) =>
        invoice.lines.map((row) => SUMS.map((field) => sign * row[field] + 0));
      const note = {
        ...more,
        lines: given.map((one) => ({ ...one, price: -one.price })),
        discount: -(more.discount ?? 0),
      };
      expect(figures(gstInvoice(note), -1)).toEqual(figures(gstInvoice({ lines: given, ...more }), 1));
    }),
  );
});

test('plain lines give what invoiceTotals gives', () => {
  fc.assert(
    fc.property(fc.array(plainLine), someOf({ interState: [true], inclusive: [true] }), (given, options) => {
      expect(gstInvoice({ lines: given, ...options })).toMatchObject(
        invoiceTotals(
          given.map((one) => ({ ...one })),
          options,
        ),
      );
    }),
  );
});

test.each([
  [1099.1, {}, 109910],
  ['-1.005', {}, -101],
  ['-0.001', {}, 0],
  [1.009, { roundingMode: 'down' }, 100],
  ['90071992547409.91', {}, Number.MAX_SAFE_INTEGER],
])('toPaise(%s, %j)', (amount, options, paise) => {
  expect(toPaise(amount, options)).toBe(paise);
});

test('toPaise refuses what a number cannot hold', () => {
  expect(thrownBy(() => toPaise('90071992547409.92')).code).toBe('inexact');
});
