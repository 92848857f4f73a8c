import type { Currency } from '../../currency/currency.js';
import { resolveCurrency } from '../../currency/resolve-currency.js';
import { fromWhole, shift } from '../../decimal/decimal.js';
import { invalidOption, quote } from '../../errors.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import { matchLocale } from '../../locales/match-locale.js';
import { digitsOf, isNumberingSystem } from '../../digits/numbering-systems.js';
import { checkOptions } from '../../options/check-options.js';
import { GROUPINGS } from '../../digits/numerals.js';
import { FORMAT_RULES } from './option-rules.js';
import type { LongOptions } from './options.js';
import { compilePattern, type DigitCounts, type Exponent, type Pattern } from '../../digits/pattern.js';
import { type Precision, resolvePrecision } from '../../digits/precision.js';
import type { Settings, WorldPlugin } from './settings.js';

/** With any of these a compact figure is rounded, and not cut. */
const ROUNDING_OPTIONS = [
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingMode',
  'roundingIncrement',
  'roundingPriority',
  'pattern',
] as const;

const COMPACT_DIGITS: DigitCounts = { minFraction: 0, maxFraction: 2 };

const EXPONENTS: Partial<Record<string, Exponent>> = {
  scientific: { multiple: 1, integerDigits: 1 },
  engineering: { multiple: 3, integerDigits: 3 },
};

export function noLanguage(tag: string): RangeError {
  return invalidOption(`There are no words for the locale ${quote(tag)}`);
}

/** `decimalDigits` is the default for the most decimals of `style: 'decimal'`. */
export function resolveSettings(
  options: LongOptions,
  packs: readonly LanguagePack[],
  decimalDigits = 3,
): Settings {
  const { pack, locale, keywords, world, unknown } = matchLocale(options.locale, packs, options.languages);
  if (unknown && options.languages && options.notation === 'words') throw noLanguage(unknown);
  applyKeywords(options, keywords);
  const { style = 'currency', signDisplay = 'negative', system = 'indian', useGrouping } = options;
  const currency = resolveCurrency(options.currency ?? 'INR', pack);
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern);
  const numberingSystem =
    options.numberingSystem === 'native' ? pack.nativeDigits : (options.numberingSystem ?? 'latn');
  if (digitsOf(numberingSystem).length === 0)
    throw invalidOption(`The digits ${numberingSystem} are not supported`);

  const { digits } = currency;
  const styleDigits =
    style === 'currency'
      ? { minFraction: digits, maxFraction: digits }
      : { minFraction: 0, maxFraction: style === 'percent' ? 0 : decimalDigits };
  const standardDigits = options.cash ? cashDigits(currency, pattern) : (pattern?.digits ?? styleDigits);
  const precision =
    options.notation === 'compact'
      ? resolvePrecision(
          options,
          pattern?.digits ?? COMPACT_DIGITS,
          asksForRounding(options) ? 'halfExpand' : 'trunc',
        )
      : resolvePrecision(options, standardDigits, 'halfExpand');
  refuseClashes(options, precision, pattern);

  return {
    options,
    locale,
    pack,
    world: world as WorldPlugin | undefined,
    system,
    style,
    currency,
    pattern,
    places: (pattern?.shift || (style === 'percent' ? 2 : 0)) - (options.minorUnits ? digits : 0),
    precision,
    exponent: pattern?.exponent ?? EXPONENTS[options.notation ?? ''],
    standardDigits,
    cutsFromPaise:
      options.notation === 'compact' &&
      precision.mode === 'trunc' &&
      !precision.maxSignificant &&
      precision.maxFraction <= 2 &&
      (options.round === false || !asksForRounding(options)),
    numberingSystem,
    numerals: {
      grouping: useGrouping === false ? undefined : pattern ? pattern.grouping : GROUPINGS[system],
      minGrouping: useGrouping === 'min2' ? 2 : 1,
      minInteger: options.minimumIntegerDigits ?? pattern?.minInteger ?? 1,
      digits: numberingSystem === 'latn' ? undefined : digitsOf(numberingSystem),
      showsPoint: pattern?.showsPoint,
    },
    // A ledger marks both sides, and zero is on neither.
    signDisplay: options.ledger && signDisplay !== 'never' ? 'exceptZero' : signDisplay,
  };
}

function applyKeywords(options: LongOptions, { nu, cu, cf }: Partial<Record<string, string>>): void {
  if (nu === undefined && cu === undefined && cf === undefined) return;
  const currencySign = (cf === 'account' ? 'accounting' : cf) as LongOptions['currencySign'];
  const fromTag = checkOptions<LongOptions>(
    { numberingSystem: isNumberingSystem(nu) ? nu : undefined, currency: cu, currencySign },
    FORMAT_RULES,
    'locale',
  );
  Object.assign(options, { ...fromTag, ...options });
}

function cashDigits(
  { cashDigits: digits, cashRounding }: Currency,
  pattern: Pattern | undefined,
): DigitCounts {
  const step = shift(fromWhole(cashRounding || 1), -digits);
  return { minFraction: digits, maxFraction: digits, ...pattern?.digits, step };
}

function asksForRounding(options: LongOptions): boolean {
  return ROUNDING_OPTIONS.some((name) => options[name] !== undefined);
}

function refuseClashes(options: LongOptions, precision: Precision, pattern: Pattern | undefined): void {
  const { notation, style, cash, roundingIncrement = 1 } = options;
  if (notation === 'words' && (style === 'percent' || style === 'unit'))
    throw invalidOption(`words excludes style: "${style}"`);
  if (style === 'unit' && !options.unit)
    throw invalidOption('style: "unit" needs a unit, such as "kilogram"');
  if (
    options.system === 'western' &&
    (options.largeUnits === 'traditional' || (options.compactUnit ?? 'thousand') !== 'thousand')
  )
    throw invalidOption('system: "western" excludes the Indian units');
  // An increment of 5 would count in whole units, and make ₹1.6L zero.
  if (notation === 'compact' && (pattern?.exponent ?? (roundingIncrement !== 1 && !precision.maxFraction)))
    throw invalidOption('compact excludes an exponent, and roundingIncrement without decimals');
  if (cash && notation !== 'compact' && (precision.maxSignificant ?? roundingIncrement !== 1)) {
    throw invalidOption('cash excludes significant digits and roundingIncrement');
  }
}
