import fc from 'fast-check';
import { findAmounts, parse, toINR } from 'inr-format';
import { expect, test } from 'vitest';
import { rupees } from '../support/arbitraries.js';

test('gives each amount with its place', () => {
  expect(findAmounts('On 12/03 paid Rs 500, owes 2 lakh.')).toEqual([
    { value: 500, decimal: '500', start: 14, end: 20 },
    { value: 200000, decimal: '200000', start: 27, end: 33 },
  ]);
});

test.each([
  ['Rs.1,499.50 debited from a/c XX1234 on 05-04-26. Bal INR 98,500.50.', [1499.5, 98500.5]],
  ['Invoice 12 Rs 500', [500]],
  ['500 rupees 2 days ago', [500]],
  ['Rent 12,000/- and a deposit of 1 crore 20 lakh', [12000, 12000000]],
  ['a loss of -₹500', [-500]],
  ['Total - ₹500', [500]],
  ['₹1\n200\t300', [1]],
  ['a fee (₹500) is due', [500]],
  ['कुल ₹2 लाख है', [200000]],
  ['$5 lakh, 18%, 5 L of oil, Re: 2026, hours 500', []],
  ['a Rs 500-crore deal, a Rs 1.2 lakh-crore plan, ₹12 LPA', [5e9, 1.2e12, 1200000]],
  ['Credited 5000 INR 12-03-2024, and 500 Rs 2 days ago', [5000, 500]],
  ['Rs 2 lakh 500 and 50 paise', [200500.5]],
  ['Rs 5 L for the car, Rs 2 K.', [500000, 2000]],
  ['₹500 मिले, ₹200 करें', [500, 200]],
  ['Rs 500, 200 of it in coins; Rs 40 per lakh; Rs 1,500/-- only', [500, 40, 1500]],
  ['Rs 6,000 and five lakh jobs', [6000]],
  ['100 INR 200 INR 300 INR', [100, 200, 300]],
  ['500 Rs. 20 Rs.', [500, 20]],
  ['Invoice 12 Rs 500 Rs 600', [500, 600]],
  ['price 1.5 L Rs today, Rs 2 L Only', [150000, 200000]],
  ['Rs 5 crore and Rs 50 lakh', [5e7, 5e6]],
  ['₹1.234,56', []],
  ['', []],
])('%j holds %j', (text, values) => {
  expect(findAmounts(text).map(({ value }) => value)).toEqual(values);
});

test.each([
  ...[
    'Rs 500 M/s Sharma',
    'Rs. 5,000 M.G. Road',
    'Rs. 500 L&T shares',
    'Rs 250 TN Electricity',
    'Rs 500 K Ramesh',
    'Rs 500\nK. ramesh',
  ],
  ...['Rs 5 lack', 'Rs 5 mil'],
  ...[
    'साढ़े 3 लाख रुपये',
    'पौने ₹2 लाख',
    '₹5 लाख पचास हजार',
    'Rs 5 lakh and 50 thousand',
    'Rs 5 crore and 50 lakh',
    'Rs 5 lakh twenty-five thousand',
  ],
  ...['Rs 2 and a half lakh', 'Rs 2 1/2 lakh', 'Rs 1, 50, 000', 'Rs 2. 35 lakh', '2 crore US dollars'],
])('no piece of %j is taken for an amount', (text) => {
  expect(findAmounts(text)).toEqual([]);
  expect(() => parse(`paid ${text}`, { tolerant: true })).toThrow(SyntaxError);
});

test("with a ledger, a bank's Cr is credit", () => {
  const text = 'Rs 500.00 Dr from A/c XX12. Bal Rs.12,345.67 Cr';
  expect(findAmounts(text, { ledger: 'credit' }).map(({ value }) => value)).toEqual([-500, 12345.67]);
});

test('serves as the callback of flatMap', () => {
  expect(['₹1', '₹2'].flatMap(findAmounts).map(({ value }) => value)).toEqual([1, 2]);
});

test('the low end of a range is not taken at its face value', () => {
  expect(findAmounts('Rs 5-10 lakh').map(({ value }) => value)).not.toContain(5);
});

test('finds every amount written into prose', () => {
  fc.assert(
    fc.property(fc.array(rupees), fc.constantFrom(', then ', '. ', '\n', ' and '), (amounts, gap) => {
      const text = `Paid ${amounts.map((amount) => toINR(amount)).join(gap)} today`;
      expect(
        findAmounts(text).map(({ value }) => value),
        text,
      ).toEqual(amounts);
    }),
  );
});

test.each([
  '1',
  '1,',
  '1 ',
  '₹',
  '1 lakh ',
  'Rs.',
  '(',
  '100 ',
  '1 Rs ',
  '1 thousand two hundred ',
  '1 lakh, ',
  '\u200b',
])('gets through a long run of %j', (piece) => {
  expect(findAmounts(`${piece.repeat(50_000)}; so ₹7.50`).at(-1).value).toBe(7.5);
});

test('a long run of parts is no sum in words', () => {
  expect(findAmounts(`${'1 thousand two hundred '.repeat(5000)}rupees`, { words: true })).toEqual([]);
});
