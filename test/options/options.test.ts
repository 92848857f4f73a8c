import { addGST, INRFormat, parse, parseWords, toINR, toOrdinal } from 'inr-format';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/errors.js';

test('an unknown option is a TypeError that names the nearest one', () => {
  const error = thrownBy(() => new INRFormat({ compcat: true }));
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({
    code: 'unknown-option',
    message: 'options.compcat is not supported; did you mean compact?',
  });
});

test.each([
  [{ roundingMode: 'sideways' }, 'halfEven'],
  [{ decimals: 1.5 }, 'an integer from 0 to 100'],
  [{ decimals: '2' }, 'an integer'],
  [{ symbol: 5 }, 'a string'],
  [{ compact: null }, 'one of'],
  [{ locale: 'hi_IN' }, 'language tag'],
  [{ numberingSystem: 'constructor' }, 'deva'],
  [{ numberingSystem: 'roman' }, 'deva'],
  [{ compact: true, words: true }, 'contradicts'],
  [{ decimals: 1, maximumFractionDigits: 2 }, 'contradicts'],
  [{ minimumFractionDigits: 3, maximumFractionDigits: 2 }, 'above'],
  [{ roundingIncrement: 5, maximumSignificantDigits: 2 }, 'roundingIncrement'],
  [{ words: true, style: 'percent' }, 'percent'],
])('%j is a RangeError that says %j', (options, cause) => {
  const error = thrownBy(() => new INRFormat(options));
  expect(error).toBeInstanceOf(RangeError);
  expect(error).toMatchObject({ code: 'invalid-option', message: expect.stringContaining(cause) });
});

test('an option set to undefined is absent', () => {
  expect(toINR(5, { compact: undefined, other: undefined })).toBe('₹5.00');
});

test('changing an options object takes effect, and leaves earlier formatters alone', () => {
  const options = { decimals: 0 };
  const first = new INRFormat(options);
  options.decimals = 1;
  expect([first.format(5), toINR(5, options)]).toEqual(['₹5', '₹5.0']);
});

test.each(['__proto__', 'constructor', 'toString'])('an option named %s is merely unknown', (name) => {
  const options = JSON.parse(`{"${name}": {"decimals": 0}}`);
  for (const call of [
    () => toINR(5, options),
    () => toOrdinal(5, options),
    () => parse('5', options),
    () => parseWords('five', options),
    () => addGST(5, 5, options),
  ]) {
    expect(thrownBy(call).code).toBe('unknown-option');
  }
  expect(toINR(5, {})).toBe('₹5.00');
});
