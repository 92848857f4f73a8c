import { describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../../support/errors.js';

/** The adapter, loaded over one real release of its host. */
async function loadWith(hostPackage) {
  const host = await vi.importActual(hostPackage);
  vi.resetModules();
  vi.doMock('intl-messageformat', () => host);
  return { ...host, ...(await import('inr-format/intl-messageformat')) };
}

describe.each([
  ['intl-messageformat 10', await loadWith('intl-messageformat10')],
  ['intl-messageformat 12', await loadWith('intl-messageformat')],
])('%s', (_, { IntlMessageFormat, inrFormats, inrFormatters, inrMessage }) => {
  test.each([
    ['Pay {a, inr}', { a: 1234567.5 }, 'Pay ₹12,34,567.50'],
    ['{a, inr, words}', { a: 1500 }, 'One Thousand Five Hundred Rupees'],
    ['{a, inr, compact=long decimals=1}', { a: 1256000 }, '₹12.6 Lakh'],
    ['{a, number, inr}', { a: '12345678901234567.89' }, '₹12,34,56,78,90,12,34,567.89'],
    ['{a, number, inr-compact}', { a: 1e10 }, '₹1,000Cr'],
    ['{a, number, inr-cheque}', { a: 500000 }, 'Rupees Five Lakh Only'],
    ['{a, number, inr-whole}', { a: 351555.4 }, '₹3,51,555'],
    ['{a, number, ::currency/INR sign-accounting}', { a: -12345678.9 }, '(₹1,23,45,678.90)'],
    ['{n, plural, one {# bill of {a, inr}} other {# bills of {a, inr}}}', { n: 2, a: 5 }, '2 bills of ₹5.00'],
    ["'{a, inr}' {p, number, percent}", { p: 0.18 }, '{a, inr} 18%'],
    ['{a,inr,symbol="Rs. "} { a , inr }', { a: '2.5 lakh' }, 'Rs. 2,50,000.00 ₹2,50,000.00'],
    ['🙂\n{k, select, due {{a, inr, cheque}} other {}}', { k: 'due', a: 2 }, '🙂\nRupees Two Only'],
    ['{a, number, ::currency/INR compact-short}', { a: 150000 }, '₹1.5L'],
    ['{a, number, ::currency/INR .00 scale/0.01}', { a: 100.5 }, '₹1.01'],
    ['{a, number, ::currency/INR precision-integer}', { a: 1234.5 }, '₹1,235'],
    ['{a, number, ::currency/INR unit-width-narrow}', { a: 5 }, '₹5.00'],
    ['{a, number, ::currency/INR unit-width-full-name}', { a: 5 }, '5.00 Indian rupees'],
    ['{a, number, ::currency/USD} {a, number}', { a: 1234567 }, '$12,34,567.00 12,34,567'],
    ['[{a, inr}] {a, inr, fallback=none}', { a: null }, '[] none'],
  ])('%j', (message, values, text) => {
    expect(inrMessage(message).format(values)).toBe(text);
  });

  test("the message is the host's own class", () => {
    expect(inrMessage('{a, inr}')).toBeInstanceOf(IntlMessageFormat);
  });

  test('follows the locale, the defaults and styles of your own', () => {
    const formats = { number: { 'inr-lakhs': { compact: 'long', compactUnit: 'lakh' } } };
    const message = inrMessage('{a, inr} {a, number, inr-lakhs} <b>{a, inr, words}</b>', 'hi', {
      symbol: 'रु',
      formats,
    });
    expect(message.format({ a: 1e7, b: (text) => `*${text}*` })).toBe(
      'रु1,00,00,000.00 रु100 लाख *एक करोड़ रुपये*',
    );
  });

  test.each([
    ['{a, number, inr-compcat}', /inr-compcat/],
    ['{a, inr, compcat}', /^\{a, inr\}: .*compcat/],
    ['{a, inr, decimals=many}', /decimals/],
    ['{a, usd}', /INVALID_ARGUMENT_TYPE/],
  ])('%j is refused before any value is given', (message, cause) => {
    expect(() => inrMessage(message)).toThrow(cause);
  });

  test('{a, inr, …} builds on an inr style of your own, scale and all', () => {
    const formats = { number: { inr: { scale: 0.01 } } };
    expect(inrMessage('{a, inr} {a, inr, words}', 'en', { formats }).format({ a: 500 })).toBe(
      '₹5.00 Five Rupees',
    );
  });

  test('an unreadable amount names its placeholder', () => {
    expect(thrownBy(() => inrMessage('{total, inr}').format({ total: 'soon' }))).toMatchObject({
      code: 'unreadable',
      message: expect.stringMatching(/^\{total, inr\}: .*soon/),
    });
  });

  test('the pieces serve a message built by hand', () => {
    const source = '{a, number, inr-words}, {n, plural, one {# day} other {# days}}, {d, date, ::y}';
    const message = new IntlMessageFormat(source, 'en-IN', inrFormats, { formatters: inrFormatters() });
    expect(message.format({ a: 2, n: 1, d: new Date(2026, 5, 1) })).toBe('Two Rupees, 1 day, 2026');
  });

  test('with the formats alone, the host still prints rupees', () => {
    expect(new IntlMessageFormat('{a, number, inr-words}', 'en-IN', inrFormats).format({ a: 2 })).toBe(
      '₹2.00',
    );
  });
});
