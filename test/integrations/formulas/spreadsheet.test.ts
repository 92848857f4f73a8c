import fc from 'fast-check';
import { toINR } from 'inr-format';
import { conditionalFormats, numberFormat, wordsFormula } from 'inr-format/spreadsheet';
import { format } from 'numfmt';
import { expect, test } from 'vitest';
import { decimals, someOf } from '../../support/arbitraries.js';
import { thrownBy } from '../../support/errors.js';

/** numfmt rounds binary fractions, so ties are left to the tests in LibreOffice. */
const amounts = decimals(11, 3)
  .filter((text) => !/\.\d*50*$/.test(text))
  .map(Number);
const OPTIONS = {
  decimals: [0, 1, 3],
  symbol: ['Rs. ', '', '0#%;'],
  style: ['decimal'],
  currencySign: ['accounting'],
  currencyDisplay: ['code'],
  ledger: ['credit', 'debit'],
  signDisplay: ['exceptZero', 'never'],
  useGrouping: [false, 'min2'],
};

test('a code has its commas quoted', () => {
  expect(numberFormat(1234567.5)).toBe('"₹"##","##","##0.00;"-₹"##","##","##0.00;"₹"0.00');
});

test('the code for an amount shows what INRFormat writes', () => {
  const options = someOf({
    ...OPTIONS,
    trailingZeroDisplay: ['stripIfInteger'],
    minimumIntegerDigits: [2, 6],
  });
  fc.assert(
    fc.property(amounts, options, (amount, given) => {
      expect(format(numberFormat(amount, given), amount)).toBe(toINR(amount, given));
    }),
    { numRuns: 3000 },
  );
});

test('the first conditional rule that holds shows what INRFormat writes', () => {
  function holds(formula, amount) {
    const [, places, comparison, bound] = /^ROUND\(ABS\(B2\),(\d+)\)(>=|>|=)(\d+)$/.exec(formula);
    const difference = Number(Math.abs(amount).toFixed(places)) - bound;
    return { '>=': difference >= 0, '>': difference > 0, '=': difference === 0 }[comparison];
  }
  fc.assert(
    fc.property(amounts, someOf(OPTIONS), (amount, given) => {
      const options = { decimals: 2, ...given };
      const { style } = conditionalFormats('B2:C9', options).rules.find(({ formulae }) =>
        holds(formulae[0], amount),
      );
      expect(format(style.numFmt, amount)).toBe(toINR(amount, options));
    }),
    { numRuns: 2000 },
  );
});

test('a whole column becomes a range that ExcelJS takes', () => {
  expect(conditionalFormats('$b:$c').ref).toBe('B1:C1048576');
});

test.each([{}, { words: 'cheque' }, { letterCase: 'sentence', zeroPaise: true, currencyWord: 'INR' }])(
  "the words formula for %j is within Excel's limits",
  (options) => {
    const formula = wordsFormula("'My Sheet'!$AB$100000", options);
    expect(formula.length).toBeLessThan(8192);
    expect(formula).not.toMatch(/LET|LAMBDA/);
  },
);

test.each([
  [() => numberFormat(5, { compact: true }), 'invalid-option', 'notation'],
  [() => numberFormat(5, { roundingMode: 'halfEven' }), 'invalid-option', 'roundingMode'],
  [() => numberFormat(5, { numberingSystem: 'deva' }), 'invalid-option', 'numberingSystem'],
  [() => numberFormat(5, { minorUnits: true }), 'invalid-option', 'minorUnits'],
  [() => numberFormat(5, { symbol: '"' }), 'invalid-option', 'symbol'],
  [() => numberFormat('1234567890123456'), 'inexact', '15 digits'],
  [() => numberFormat(NaN), 'invalid-amount', 'NaN'],
  [
    () => conditionalFormats('B2:B9', { trailingZeroDisplay: 'stripIfInteger' }),
    'invalid-option',
    'trailingZero',
  ],
  [() => conditionalFormats('everything'), 'invalid-option', 'range'],
  [() => wordsFormula('B2', { locale: 'hi' }), 'invalid-option', 'English'],
  [() => wordsFormula('B2', { largeUnits: 'traditional' }), 'invalid-option', 'largeUnits'],
  [() => wordsFormula('B2', { currencyWord: 'x'.repeat(256) }), 'invalid-option', 'currencyWord'],
  [() => wordsFormula('B2)&(1'), 'invalid-option', 'cell'],
])('bad call %# names its cause', (call, code, cause) => {
  expect(thrownBy(call)).toMatchObject({ code, message: expect.stringContaining(cause) });
});
