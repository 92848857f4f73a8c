import { isCurrencyCode } from '../../currency/currency.js';
import { LANGUAGES, LOCALES } from '../../locales/match-locale.js';
import { isNumberingSystem } from '../../digits/numbering-systems.js';
import { MAX_FRACTION_DIGITS, MAX_SIGNIFICANT_DIGITS } from '../../digits/pattern.js';
import { BOOLEAN, integerRule, LEDGER, type OptionRules, TEXT } from '../../options/check-options.js';
import { ROUNDING_MODE } from '../../options/rounding-mode.js';
import type { INRFormatOptions, SpellingOptions } from './options.js';

const FRACTION_DIGITS = integerRule(0, MAX_FRACTION_DIGITS);
const DIGITS = integerRule(1, MAX_SIGNIFICANT_DIGITS);

function isUnit(unit: unknown): boolean {
  try {
    return typeof unit === 'string' && Boolean(new Intl.NumberFormat('en', { style: 'unit', unit }));
  } catch {
    return false;
  }
}

export const SPELLING_RULES: OptionRules<SpellingOptions> = {
  locale: LOCALES,
  languages: LANGUAGES,
  system: ['indian', 'western'],
  letterCase: ['title', 'sentence', 'upper', 'lower'],
  hyphens: BOOLEAN,
  largeUnits: ['crore', 'traditional'],
};

export const FORMAT_RULES: OptionRules<INRFormatOptions> = {
  ...SPELLING_RULES,
  localeMatcher: ['lookup', 'best fit'],
  style: ['currency', 'decimal', 'percent', 'unit'],
  unit: { expects: 'a unit of Intl, such as "kilogram"', accepts: isUnit },
  unitDisplay: ['short', 'narrow', 'long'],
  currency: {
    expects: 'a three-letter code or a currency object',
    accepts: (value) => isCurrencyCode(value) || (typeof value === 'object' && value !== null),
  },
  currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
  currencySign: ['standard', 'accounting'],
  notation: ['standard', 'compact', 'words', 'scientific', 'engineering'],
  compact: [true, false, 'short', 'long'],
  compactDisplay: ['short', 'long'],
  compactStyle: ['short', 'long'],
  compactMin: {
    expects: 'a number from 0',
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  compactUnit: ['thousand', 'lakh', 'crore'],
  useGrouping: [true, false, 'auto', 'always', 'min2'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  numberingSystem: {
    expects: '"native", or a decimal numbering system such as "deva"',
    accepts: isNumberingSystem,
  },
  minimumIntegerDigits: DIGITS,
  decimals: FRACTION_DIGITS,
  minimumFractionDigits: FRACTION_DIGITS,
  maximumFractionDigits: FRACTION_DIGITS,
  minimumSignificantDigits: DIGITS,
  maximumSignificantDigits: DIGITS,
  round: BOOLEAN,
  roundDigits: FRACTION_DIGITS,
  roundingMode: ROUNDING_MODE,
  roundingIncrement: [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  trailingZeroDisplay: ['auto', 'stripIfInteger'],
  symbol: TEXT,
  minorUnits: BOOLEAN,
  ledger: LEDGER,
  words: [true, false, 'cheque'],
  currencyWord: TEXT,
  only: BOOLEAN,
  zeroRupees: BOOLEAN,
  zeroPaise: BOOLEAN,
  pattern: TEXT,
  cash: BOOLEAN,
};
