import fc from 'fast-check';
import { INRFormat } from 'inr-format';
import { INRFormat as GeneralFormat } from 'inr-format/lite';
import { expect, test } from 'vitest';
import { PACKS } from '../../src/locales/packs.js';
import { formatOptions, numbers } from '../support/arbitraries.js';
import { outcomeOf } from '../support/errors.js';

/** As a number, as decimal text with or without its last zeros, and as a bigint where it is whole. */
const usualAmounts = numbers.chain((number) =>
  fc.constantFrom(number, String(number), number.toFixed(2), number.toFixed(4), BigInt(Math.trunc(number))),
);

/** Text of over 15 digits is read as an exact decimal, and so takes no fast path. */
const asLongText = (amount) =>
  (Object.is(amount, -0) ? '-0' : String(amount)).replace(/^-?/, `$&${'0'.repeat(16)}`);

test('every fast path equals the general one, for numbers, strings and bigints', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...PACKS),
      formatOptions,
      fc.array(usualAmounts, { minLength: 12 }),
      (pack, given, samples) => {
        expect(outcomeOf(() => samples.map(new INRFormat(pack.language, given).format))).toEqual(
          outcomeOf(() => samples.map(asLongText).map(new GeneralFormat(pack, given).format)),
        );
      },
    ),
    { numRuns: 4000 },
  );
});

test('text that only looks like a usual decimal is treated as on the general path', () => {
  const { format, formatToParts } = new INRFormat();
  const formatInParts = (text) =>
    formatToParts(text)
      .map(({ value }) => value)
      .join('');
  fc.assert(
    fc.property(fc.stringMatching(/^[-+ ]?\d{0,20}[\d,.e/:]?\d?\.[\de ]\d$/), (text) => {
      expect(outcomeOf(() => format(text))).toEqual(outcomeOf(() => formatInParts(text)));
    }),
    { numRuns: 3000 },
  );
});
