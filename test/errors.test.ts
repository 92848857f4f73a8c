import { parse, parseWords } from 'inr-format';
import { expect, test } from 'vitest';
import { problemOf } from '../integrations/adapter/errors.js';
import { thrownBy } from './support/errors.js';

test.each([
  ['1.234,56', {}, 'decimalSeparator', /may have a decimal comma$/],
  ['500 Dr', {}, 'ledger', /is a ledger side$/],
  ['$5', {}, 'currency', /is not rupees$/],
  ['5 apples', {}, 'tolerant', /is not part of an amount$/],
  ['Rs 5 and then Rs 6', { tolerant: true }, undefined, /is a second amount$/],
  ['9007199254740993.25', {}, undefined, /more digits than a number can hold$/],
])('the advice about %j is apart from its problem', (text, options, option, problem) => {
  const error = thrownBy(() => parse(text, options));
  expect([error.option, problemOf(error)]).toEqual([option, expect.stringMatching(problem)]);
  expect(error.message.startsWith(`${problemOf(error)}; `)).toBe(true);
});

test('text that reads like advice stays in the problem', () => {
  const error = thrownBy(() => parseWords('five; the option'));
  expect([error.option, problemOf(error)]).toEqual([undefined, error.message]);
});
