import { createInstance } from 'i18next';
import { registerINRFormats } from 'inr-format/i18next';
import { expect, test } from 'vitest';
import { translator } from '../../support/hosts.js';

test.each([
  ['{{a, inrWords}}', { lng: 'hi' }, 'पाँच सौ रुपये'],
  ['{{a, inr(cheque)}}', {}, 'Rupees Five Hundred Only'],
  ['{{a, inr(symbol: "a;b, "; decimals: 0)}}', {}, 'a;b, 500'],
  ['{{symbol}}, {{words}} words: {{a, inr}}', { symbol: 'ABC', words: 300 }, 'ABC, 300 words: ₹500.00'],
  ['{{a, inr}}', { currency: 'USD' }, '$500.00'],
  ['{{a, inr}}', { formatParams: { a: { symbol: 'Rs ' } } }, 'Rs 500.00'],
  ['{{a, inrWords}}', { formatParams: { a: { lng: 'hi_IN' } } }, 'पाँच सौ रुपये'],
  ['{{a, inrWords}}', { formatParams: { a: { locale: 'hi_IN' } } }, 'पाँच सौ रुपये'],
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

function translateWith(lng, interpolation, message) {
  const i18next = createInstance();
  i18next.init({ lng, interpolation, initAsync: false, resources: { [lng]: { translation: { message } } } });
  registerINRFormats(i18next);
  i18next.services.formatter.add('shout', (text) => text.toUpperCase());
  return i18next.t('message', { a: 500 });
}

test.each([
  ['hi_IN', 'पाँच सौ रुपये'],
  ['hi_Deva_IN', 'पाँच सौ रुपये'],
  ['hi_IN@formal', 'पाँच सौ रुपये'],
  ['hi-shopkeepers', 'पाँच सौ रुपये'],
  ['dev', 'Five Hundred Rupees'],
  ['base', 'Five Hundred Rupees'],
  ['our wording', 'Five Hundred Rupees'],
])('the language %s', (lng, text) => {
  expect(translateWith(lng, {}, '{{a, inrWords}}')).toBe(text);
});

test.each([',', '|', ';', ':', '::', '.'])('the format separator %s', (formatSeparator) => {
  const message = ['{{a', `inr(symbol: "rs${formatSeparator} "; decimals: 0)`, 'shout}}'].join(
    `${formatSeparator} `,
  );
  expect(translateWith('en', { formatSeparator }, message)).toBe(`RS${formatSeparator} 500`);
});

test('options without their closing bracket are an error', () => {
  expect(() => translateWith('en', {}, '{{a, inr(decimals: 0}}')).toThrow(/\(decimals/);
});
