import MessageFormat from '@messageformat/core';
import { inrMessage } from 'inr-format/intl-messageformat';
import { inrCustomFormatters, inrFunctions } from 'inr-format/messageformat';
import { MessageFormat as MessageFormat2 } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { describe, expect, test } from 'vitest';

describe('@messageformat/core', () => {
  const compile = (message, locale = 'en', defaults = undefined) =>
    new MessageFormat(locale, { customFormatters: inrCustomFormatters(defaults) }).compile(message);

  test.each([
    ['{a, inr}', 'en', '₹12,56,000.00'],
    ['{a, inr, compact=long decimals=1}', 'en', '₹12.6 Lakh'],
    ['{a, inr, compact}', 'hi', '₹12.56 लाख'],
    ['{a, inr, symbol="Rs. " whole}', 'en', 'Rs. 12,56,000'],
    ['{a, inr, cheque letterCase=upper}', 'en', 'RUPEES TWELVE LAKH FIFTY-SIX THOUSAND ONLY'],

    ['{a, inr, pattern="¤#,##0"}', 'en', '₹1,256,000'],
    ['{n, plural, one {# of {a, inr}} other {# of {a, inr, whole}}}', 'en', '2 of ₹12,56,000'],
  ])('%s in %s gives the text that inrMessage gives', (message, locale, text) => {
    const values = { a: 1256000, n: 2 };
    expect([compile(message, locale)(values), inrMessage(message, locale).format(values)]).toEqual([
      text,
      text,
    ]);
  });

  test('a pattern inside a plural needs its # quoted', () => {
    const inPlural = (pattern) =>
      compile(`{n, plural, other {{a, inr, pattern="${pattern}"}}}`)({ a: 123456, n: 2 });
    expect(() => inPlural('#,##0')).toThrow(/inside a plural/);
    expect(inPlural("'#,##'0")).toBe('123,456');
  });

  test('takes defaults, and refuses what it cannot read', () => {
    const message = compile('{a, inr}', 'en', { fallback: '-' });
    expect(message({})).toBe('-');
    expect(() => message({ a: 'soon' })).toThrow(/inr.*soon/);
  });
});

describe('MessageFormat 2', () => {
  const compile = (source, locale = 'en') =>
    new MessageFormat2(locale, source, {
      functions: { ...DraftFunctions, ...inrFunctions() },
      bidiIsolation: 'none',
    });
  const rethrow = (error) => {
    throw error;
  };

  test.each([
    ['{$a :inr}', '₹1,50,000.00'],
    ['{$a :inr compact=true decimals=2}', '₹1.50L'],
    ['{|2.5 lakh| :inr symbol=|Rs. | decimals=$n}', 'Rs. 2,50,000.0'],
    ['.input {$a :number} {{{$a :inr}}}', '₹1,50,000.00'],
    ['.input {$a :inr compact=long} {{{$a :inr symbol=R}}}', 'R1.5 Lakh'],
    ['.input {$a :currency currency=USD} {{{$a :inr}}}', '$1,50,000.00'],
    ['{$none :inr fallback=nil}', 'nil'],
  ])('%s is %s', (source, text) => {
    expect(compile(source).format({ a: 150000, n: 1, none: null }, rethrow)).toBe(text);
  });

  test('gives parts, and the direction of Urdu words', () => {
    expect(compile('{5 :inr decimals=0}').formatToParts()).toMatchObject([
      { type: 'inr', dir: 'ltr', parts: [{ value: '₹' }, { value: '5' }] },
    ]);
    expect(compile('{5 :inr words=true}', 'ur').formatToParts()).toMatchObject([{ dir: 'rtl' }]);
  });

  test("an unreadable amount reaches the host's error handler", () => {
    expect(() => compile('{soon :inr}').format({}, rethrow)).toThrow(/:inr.*soon/);
  });
});
