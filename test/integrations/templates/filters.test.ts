import { createINR } from 'inr-format/view';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { withFilters } from '../../support/hosts.js';

const DATA = {
  a: 150000,
  rows: [{ due: 0.1 }, { due: '0.2' }],
  bill: { lines: [{ price: 'Rs 100', rate: 18 }] },
};
const inNunjucks = (source, more = {}) =>
  withFilters(new nunjucks.Environment()).renderString(source, { ...DATA, ...more });
const inLiquid = (source, more = {}) =>
  withFilters(new Liquid()).parseAndRenderSync(source, { ...DATA, ...more });

test.each([
  [
    '{{ a | inrWords("cheque", hyphens=false) }}',
    '{{ a | inrWords: "cheque", hyphens: false }}',
    'Rupees One Lakh Fifty Thousand Only',
  ],
  ['{{ a | inr("compact", { decimals: 2 }) }}', '{{ a | inr: "compact", decimals: 2 }}', '₹1.50L'],
  ['{{ 1000 | inrRange(a, "compact") }}', '{{ 1000 | inrRange: a, "compact" }}', '₹1K – ₹1.5L'],
  ['{{ rows | inrSum("due") | inr }}', '{{ rows | inrSum: "due" | inr }}', '₹0.30'],
  [
    '{{ (a | inrGST(18, interState=true)).igst }}',
    '{% assign t = a | inrGST: 18, interState: true %}{{ t.igst }}',
    '27000',
  ],
  ['{{ (bill | inrInvoice).total }}', '{% assign t = bill | inrInvoice %}{{ t.total }}', '118'],
  ['{{ none | inrRange(none, fallback="-") }}', '{{ nil | inrRange: nil, fallback: "-" }}', '-'],
  ['{{ "2 lakh" | safe | inr }}', '{{ "2 lakh" | inr: symbol: nil }}', '₹2,00,000.00'],
])('%s and %s', (first, second, text) => {
  expect([inNunjucks(first), inLiquid(second)]).toEqual([text, text]);
});

test.each([
  ['{{ a | inr("chek") }}', '{{ a | inr: "chek" }}', /chek/],
  ['{{ a | inr(2) }}', '{{ a | inr: 2 }}', /takes a style/],
  ['{{ a | inrRange(compact=true) }}', '{{ a | inrRange: compact: true }}', /two amounts/],
  ['{{ a | inr(compact=long, strict=true) }}', '{{ a | inr: compact: long, strict: true }}', /needs quotes/],
])('%s and %s are refused', (first, second, cause) => {
  expect(() => inNunjucks(first)).toThrow(cause);
  expect(() => inLiquid(second)).toThrow(cause);
});

test.each([inNunjucks, inLiquid])("filters follow the request's inr: %#", (render) => {
  const inr = createINR({ locale: 'hi', symbol: 'Rs ' });
  expect(render('{% for row in rows %}{{ 2 | inrWords }} {{ 2 | inr }};{% endfor %}', { inr })).toBe(
    'दो रुपये Rs 2.00;'.repeat(2),
  );
});
