import fc from 'fast-check';

export const LANGUAGES = 'en hi mr gu bn pa or as ur ne ta te kn ml'.split(' ');
export const MODES = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' ');

/** Runs of 0, 4, 5 and 9 make the ties and carries where rounding goes wrong. */
const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0000123445556789999'), maxLength, size: 'max' });

/** Plain decimal text. */
export const decimals = (integerDigits, fractionDigits) =>
  fc
    .tuple(fc.constantFrom('', '', '-'), digits(integerDigits), digits(fractionDigits))
    .map(([sign, integer, fraction]) => `${sign}${BigInt(integer)}${fraction && `.${fraction}`}`);

/** Numbers to the paisa, up to a lakh crore. */
export const rupees = decimals(12, 2).map((text) => Number(text) + 0);

export const numbers = fc.oneof(
  { weight: 6, arbitrary: decimals(13, 5).map(Number) },
  { weight: 1, arbitrary: fc.double({ min: -1e25, max: 1e25, noNaN: true }) },
);

/** Objects with a few of these options. A list stands for one of its values. */
export function someOf(choices, most = 4) {
  const entries = Object.entries(choices).map(([name, values]) =>
    fc.tuple(fc.constant(name), Array.isArray(values) ? fc.constantFrom(...values) : values),
  );
  return fc.array(fc.oneof(...entries), { maxLength: most }).map(Object.fromEntries);
}

export const INTL_OPTIONS = {
  style: ['currency', 'decimal', 'percent'],
  currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
  useGrouping: [true, false, 'auto', 'always', 'min2'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  numberingSystem: ['latn', 'deva', 'beng', 'tamldec'],
  minimumIntegerDigits: [1, 2, 5, 21],
  minimumFractionDigits: [0, 1, 2, 3, 8],
  maximumFractionDigits: [0, 1, 2, 3, 8, 20],
  minimumSignificantDigits: [1, 2, 4, 21],
  maximumSignificantDigits: [1, 2, 3, 7, 21],
  roundingMode: MODES,
  roundingIncrement: [1, 2, 5, 25, 50, 1000],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
};

export const ALL_OPTIONS = {
  ...INTL_OPTIONS,
  currency: ['INR', 'USD', 'JPY', 'KWD'],
  currencySign: ['standard', 'accounting'],
  compact: [true, false, 'long'],
  words: [true, 'cheque'],
  decimals: [0, 1, 2, 4],
  symbol: ['Rs. ', '', '💰0'],
  minorUnits: [true],
  ledger: ['credit', 'debit'],
  compactMin: [0, 1, 100000],
  compactUnit: ['thousand', 'lakh', 'crore'],
  largeUnits: ['crore', 'traditional'],
  round: [true, false],
  roundDigits: [0, 3],
  currencyWord: ['INR', ''],
  only: [true, false],
  letterCase: ['sentence', 'upper', 'lower'],
  hyphens: [false],
  zeroRupees: [true, false],
  zeroPaise: [true],
  cash: [true],
  pattern: ['¤#,##0.00;(¤#,##0.00)', '#,##,##0.## ¤¤', '@@#', '0.0E0', '#,##0.05', '0%'],
};

/** Options of any kind, often with one of the notations that have a fast path. */
export const formatOptions = fc
  .tuple(
    fc.constantFrom({}, {}, { words: true }, { words: 'cheque' }, { compact: true }),
    someOf(ALL_OPTIONS),
  )
  .map(([notation, rest]) => ({ ...notation, ...rest }));
