import type { Currency } from '../../currency/currency.js';
import { resolveCurrency } from '../../currency/resolve-currency.js';
import { fromWhole, shift } from '../../decimal/decimal.js';
import { invalidOption, quote } from '../../errors.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import { matchLocale } from '../../locales/match-locale.js';
import { digitsOf, isNumberingSystem } from '../../digits/numbering-systems.js';
import { checkOptions } from '../../options/check-options.js';
import { GROUPINGS, type Numerals } from '../../digits/numerals.js';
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

/** Works out a formatter's settings. `decimalDigits` is the default for the most decimals of `style: 'decimal'`. */
export function resolveSettings(
  options: LongOptions,
  packs: readonly LanguagePack[],
  decimalDigits = 3,
): Settings {
  const { pack, locale, keywords, world, unknown } = matchLocale(options.locale, packs, options.languages);
  if (unknown && options.languages && options.notation === 'words') throw noLanguage(unknown);
  applyKeywords(options, keywords);

  const { style = 'currency', system = 'indian' } = options;
  const currency = resolveCurrency(options.currency ?? 'INR', pack);
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern);
  const numberingSystem = resolveNumberingSystem(options, pack);
  const standardDigits = options.cash
    ? cashDigits(currency, pattern)
    : (pattern?.digits ?? styleDigits(style, currency, decimalDigits));
  const precision = precisionFor(options, pattern, standardDigits);
  refuseUnitClashes(options);
  refuseRoundingClashes(options, precision, pattern);

  return {
    options,
    locale,
    pack,
    world: world as WorldPlugin | undefined,
    system,
    style,
    currency,
    pattern,
    places: placesToShift(options, pattern, currency),
    precision,
    exponent: pattern?.exponent ?? EXPONENTS[options.notation ?? ''],
    standardDigits,
    cutsFromPaise: cutsFromPaise(options, precision),
    numberingSystem,
    numerals: resolveNumerals(options, pattern, numberingSystem),
    signDisplay: resolveSignDisplay(options),
  };
}

function resolveNumberingSystem({ numberingSystem = 'latn' }: LongOptions, pack: LanguagePack): string {
  const name = numberingSystem === 'native' ? pack.nativeDigits : numberingSystem;
  if (digitsOf(name).length === 0) throw invalidOption(`The digits ${name} are not supported`);
  return name;
}

function resolveNumerals(
  options: LongOptions,
  pattern: Pattern | undefined,
  numberingSystem: string,
): Numerals {
  const { system = 'indian', useGrouping } = options;
  const grouping = pattern ? pattern.grouping : GROUPINGS[system];
  return {
    grouping: useGrouping === false ? undefined : grouping,
    minGrouping: useGrouping === 'min2' ? 2 : 1,
    minInteger: options.minimumIntegerDigits ?? pattern?.minInteger ?? 1,
    digits: numberingSystem === 'latn' ? undefined : digitsOf(numberingSystem),
    showsPoint: pattern?.showsPoint,
  };
}

function resolveSignDisplay({ signDisplay = 'negative', ledger }: LongOptions): Settings['signDisplay'] {
  // A ledger marks both sides, and zero is on neither.
  return ledger && signDisplay !== 'never' ? 'exceptZero' : signDisplay;
}

/** The power of ten that an amount is multiplied by: 2 for a percentage, and -2 for an amount in paise. */
function placesToShift(options: LongOptions, pattern: Pattern | undefined, currency: Currency): number {
  const stylePlaces = options.style === 'percent' ? 2 : 0;
  const places = pattern?.shift || stylePlaces;
  return options.minorUnits ? places - currency.digits : places;
}

function styleDigits(style: Settings['style'], { digits }: Currency, decimalDigits: number): DigitCounts {
  if (style === 'currency') return { minFraction: digits, maxFraction: digits };
  return { minFraction: 0, maxFraction: style === 'percent' ? 0 : decimalDigits };
}

function precisionFor(
  options: LongOptions,
  pattern: Pattern | undefined,
  standardDigits: DigitCounts,
): Precision {
  if (options.notation !== 'compact') return resolvePrecision(options, standardDigits, 'halfExpand');
  const mode = asksForRounding(options) ? 'halfExpand' : 'trunc';
  return resolvePrecision(options, pattern?.digits ?? COMPACT_DIGITS, mode);
}

/** The default cut of a compact figure starts from the paisa. A cut that `roundingMode` asks for is exact. */
function cutsFromPaise(options: LongOptions, { mode, maxSignificant, maxFraction }: Precision): boolean {
  const isCutToDecimals = mode === 'trunc' && !maxSignificant && maxFraction <= 2;
  const isDefaultCut = options.round === false || !asksForRounding(options);
  return options.notation === 'compact' && isCutToDecimals && isDefaultCut;
}

/** Adds the options that a tag such as `hi-u-nu-deva` gives. Options that are stated win over them. */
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

function refuseUnitClashes(options: LongOptions): void {
  const { notation, style, system, largeUnits, compactUnit = 'thousand' } = options;
  if (notation === 'words' && (style === 'percent' || style === 'unit'))
    throw invalidOption(`words excludes style: "${style}"`);
  if (style === 'unit' && !options.unit)
    throw invalidOption('style: "unit" needs a unit, such as "kilogram"');
  const hasIndianUnits = largeUnits === 'traditional' || compactUnit !== 'thousand';
  if (system === 'western' && hasIndianUnits)
    throw invalidOption('system: "western" excludes the Indian units');
}

function refuseRoundingClashes(
  options: LongOptions,
  precision: Precision,
  pattern: Pattern | undefined,
): void {
  const { notation, cash, roundingIncrement = 1 } = options;
  const hasIncrement = roundingIncrement !== 1;
  // An increment of 5 would count in whole units, and make ₹1.6L zero.
  const countsWholeUnits = hasIncrement && precision.maxFraction === 0;
  if (notation === 'compact' && (pattern?.exponent || countsWholeUnits))
    throw invalidOption('compact excludes an exponent, and roundingIncrement without decimals');
  if (cash && notation !== 'compact' && (precision.maxSignificant || hasIncrement))
    throw invalidOption('cash excludes significant digits and roundingIncrement');
}
