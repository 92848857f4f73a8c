import { expect, test } from 'vitest';
import { translator } from '../../support/hosts.js';

test.each([
  ['{{a, inrWords}}', { lng: 'hi' }, 'पाँच सौ रुपये'],
  ['{{a, inr(cheque)}}', {}, 'Rupees Five Hundred Only'],
  ['{{a, inr(symbol: "a;b, "; decimals: 0)}}', {}, 'a;b, 500'],
  ['{{symbol}}, {{words}} words: {{a, inr}}', { symbol: 'ABC', words: 300 }, 'ABC, 300 words: ₹500.00'],
  ['{{a, inr}}', { currency: 'USD' }, '$500.00'],
  ['{{a, inr}}', { formatParams: { a: { symbol: 'Rs ' } } }, 'Rs 500.00'],
  ['{{missing, inr(fallback: nil)}}', {}, 'nil'],
  ['{{a, number(minimumFractionDigits: 1)}}', {}, '500.0'],
])('%s with %j', (message, values, text) => {
  expect(translator(message).t('message', { a: 500, ...values })).toBe(text);
});

test('a clone has the formats, and they chain with others', () => {
  const i18next = translator('{{a, inrWords, shout}}');
  i18next.services.formatter.add('shout', (text) => text.toUpperCase());
  const clone = i18next.cloneInstance({ initAsync: false, interpolation: { escapeValue: false } });
  expect(clone.t('message', { a: 2 })).toBe('TWO RUPEES');
});

test('a mistyped format is an error, and not a raw number', () => {
  expect(() => translator('{{a, inrWord}}').t('message', { a: 5 })).toThrow(/no format "inrWord"/);
});
