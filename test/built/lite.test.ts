import fc from 'fast-check';
import { INRFormat } from 'inr-format';
import { expect, test } from 'vitest';
import { INRFormat as BuiltLiteFormat } from '../../dist/lite.js';
import { PACKS } from '../../src/locales/packs.js';
import { formatOptions, numbers } from '../support/arbitraries.js';
import { outcomeOf } from '../support/errors.js';

test('the built /lite equals the main entry', () => {
  const use = (Format, locale, given, samples) =>
    outcomeOf(() => {
      const formatter = new Format(locale, given);
      return [
        samples.map(formatter.format),
        samples.map(formatter.formatToParts),
        formatter.formatRangeToParts(1, 2),
        formatter.resolvedOptions(),
      ];
    });
  fc.assert(
    fc.property(
      fc.constantFrom('en', 'en-u-nu-deva-cf-account-cu-usd', ...PACKS),
      formatOptions,
      fc.array(numbers, { minLength: 8 }),
      (...given) => {
        expect(use(BuiltLiteFormat, ...given)).toEqual(use(INRFormat, ...given));
      },
    ),
    { numRuns: 2000 },
  );
});
