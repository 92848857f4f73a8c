// Writes figures in a world locale, through the runtime's `Intl.NumberFormat`.
import { toDecimal, type Value } from '../decimal/amount.js';
import { abs, type Decimal, isLess, shift, toText } from '../decimal/decimal.js';
import { digitsOf, toNativeDigits } from '../digits/numbering-systems.js';
import { GROUPINGS, splitGroups } from '../digits/numerals.js';
import { type INRFormatPart, type Writer, writerOf } from '../digits/parts.js';
import { ledgerSuffix, MINUS, PLUS, UNSIGNED } from '../digits/sign.js';
import { invalidOption } from '../errors.js';
import { builtInWriter } from '../format/plan.js';
import type { Settings } from '../format/settings/settings.js';
import { pick } from '../options/records.js';

/** The options that are passed to `Intl` as they are. */
const INTL_OPTIONS = [
  'unit',
  'unitDisplay',
  'currencyDisplay',
  'currencySign',
  'notation',
  'compactDisplay',
  'useGrouping',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingMode',
  'roundingIncrement',
  'roundingPriority',
  'trailingZeroDisplay',
];
/** The options that still apply to an amount below `compactMin`, which is written in full. */
const UNCOMPACTED_OPTIONS = [
  'currencyDisplay',
  'currencySign',
  'numberingSystem',
  'unit',
  'unitDisplay',
  'ledger',
];

/** The characters with which a locale writes a number. */
export interface NumberSymbols {
  group: string;
  decimal: string;
  digits: readonly string[];
}

export function intlFormat(settings: Settings): Intl.NumberFormat {
  const { locale, options, style, currency, signDisplay } = settings;
  const { numberingSystem, ledger } = options;
  try {
    return new Intl.NumberFormat(locale as string, {
      ...pick(options, INTL_OPTIONS),
      ...currencyDigits(settings),
      // `withLedgerSide` needs a minus sign, and not the brackets of accounting.
      ...(ledger && { currencySign: 'standard' }),
      style,
      currency: currency.code,
      signDisplay,
      numberingSystem: numberingSystem === 'native' ? undefined : numberingSystem,
    });
  } catch (error) {
    throw invalidOption(`The runtime's Intl refuses the options: ${(error as Error).message}`);
  }
}

/** `Intl` knows neither the rounding of cash nor the digits of a custom currency, so it is given them as options. */
function currencyDigits({ options, style, standardDigits }: Settings): Intl.NumberFormatOptions {
  const hasOwnDigits = options.cash ?? typeof options.currency === 'object';
  if (style !== 'currency' || options.notation === 'compact' || !hasOwnDigits) return {};

  const { minFraction, maxFraction, step } = standardDigits;
  const { minimumFractionDigits: least, maximumFractionDigits: most } = options;
  const digits: Intl.NumberFormatOptions = {
    minimumFractionDigits: least ?? Math.min(minFraction, most ?? minFraction),
    maximumFractionDigits: most ?? Math.max(maxFraction, least ?? 0),
  };
  // The cast is there because the type lists each increment that `Intl` allows.
  if (step && least === undefined && most === undefined) digits.roundingIncrement = Number(step.units) as 1;
  return digits;
}

/** Formats the exact decimal with `Intl`, and then changes its parts for the options that `Intl` lacks. */
export function worldFigures(settings: Settings): Writer {
  const { options, currency, pattern } = settings;
  const { notation, compactUnit, compactMin = 0, system, ledger, minorUnits } = options;
  const asksForIndianUnits = compactUnit !== undefined || system === 'indian';
  if (notation === 'compact' && asksForIndianUnits)
    throw invalidOption(
      'A compact figure in a world locale has the units of that locale, and no compactUnit or lakhs',
    );
  if (pattern) return inLocalSymbols(settings);

  const mainFormat = intlFormat(settings);
  const smallFormat =
    notation === 'compact' && compactMin > 0
      ? intlFormat({ ...settings, options: pick(options, UNCOMPACTED_OPTIONS) })
      : mainFormat;
  const currencyText = customCurrencyText(settings);
  const regroup = system && regrouper(system, mainFormat);

  const inMajorUnits = (value: Value): Decimal => shift(toDecimal(value), minorUnits ? -currency.digits : 0);
  const formatFor = (decimal: Decimal): Intl.NumberFormat =>
    isLess(abs(decimal), toDecimal(compactMin)) ? smallFormat : mainFormat;

  function text(value: Value): string {
    const decimal = inMajorUnits(value);
    return formatFor(decimal).format(toIntlInput(value, decimal));
  }

  function parts(value: Value): INRFormatPart[] {
    const decimal = inMajorUnits(value);
    const fromIntl = formatFor(decimal).formatToParts(toIntlInput(value, decimal)) as INRFormatPart[];
    const named = fromIntl.map((part) =>
      part.type === 'currency' ? { ...part, value: currencyText ?? part.value } : part,
    );
    const grouped = regroup ? regroup(named) : named;
    return ledger ? withLedgerSide(grouped, ledger) : grouped;
  }

  const changesParts = currencyText !== undefined || regroup !== undefined || ledger !== undefined;
  return changesParts ? writerOf(parts) : { parts, text };
}

/** `Intl` formats a decimal string exactly. A `Decimal` has no negative zero, so that is taken from the value. */
function toIntlInput(value: Value, decimal: Decimal): `${number}` {
  return (Object.is(value, -0) ? '-0' : toText(decimal)) as `${number}`;
}

/** What replaces `Intl`'s text for the currency, if the options give a symbol or a custom currency. */
function customCurrencyText({ options, currency }: Settings): string | undefined {
  const { currencyDisplay = 'symbol' } = options;
  const showsSymbol = currencyDisplay === 'symbol' || currencyDisplay === 'narrowSymbol';
  if (showsSymbol && options.symbol !== undefined) return options.symbol;
  if (typeof options.currency !== 'object') return undefined;
  return currencyDisplay === 'name' ? currency.names.other : currency[currencyDisplay];
}

export function symbolsOf(format: Intl.NumberFormat): NumberSymbols {
  const { locale, numberingSystem, style, currency } = format.resolvedOptions();
  const sample = new Intl.NumberFormat(locale, {
    numberingSystem,
    // The style is kept because Austria has a different group separator for money than for other numbers.
    ...(style === 'currency' && { style, currency }),
    minimumFractionDigits: 1,
  }).formatToParts(1234567.5);
  return {
    group: sample.find(({ type }) => type === 'group')?.value ?? '',
    decimal: sample.find(({ type }) => type === 'decimal')?.value ?? '.',
    digits: digitsOf(numberingSystem),
  };
}

/** With a `pattern`, the engine lays out the figure, and the locale supplies only its digits and separators. */
function inLocalSymbols(settings: Settings): Writer {
  const { group, decimal, digits } = symbolsOf(intlFormat(settings));
  const writer = builtInWriter({ ...settings, numerals: { ...settings.numerals, digits } });
  const symbols: Partial<Record<string, string>> = { group, decimal };
  return writerOf((value) =>
    writer.parts(value).map((part) => ({ ...part, value: symbols[part.type] ?? part.value })),
  );
}

/** Makes a function that groups the digits of `Intl`'s parts anew, in the Indian or the western way. */
function regrouper(
  system: keyof typeof GROUPINGS,
  format: Intl.NumberFormat,
): (parts: INRFormatPart[]) => INRFormatPart[] {
  const { group, digits } = symbolsOf(format);
  return (parts) => {
    const integers = parts.filter(({ type }) => type === 'integer');
    if (integers.length < 2) return parts;

    const latin = integers
      .flatMap(({ value }) => Array.from(value, (digit) => digits.indexOf(digit)))
      .join('');
    const grouped = splitGroups(latin, { grouping: GROUPINGS[system], minGrouping: 1 }).flatMap(
      (digitGroup): INRFormatPart[] => [
        { type: 'group', value: group },
        { type: 'integer', value: toNativeDigits(digitGroup, digits) },
      ],
    );

    // The old digit groups alternate with separators. The new ones start with a separator too many.
    const start = parts.findIndex(({ type }) => type === 'integer');
    const end = start + 2 * integers.length - 1;
    return [...parts.slice(0, start), ...grouped.slice(1), ...parts.slice(end)];
  };
}

/** Replaces the sign with "Dr" or "Cr" at the end. */
function withLedgerSide(parts: INRFormatPart[], ledger: 'credit' | 'debit'): INRFormatPart[] {
  const signPart = parts.find(({ type }) => type === 'minusSign' || type === 'plusSign');
  const unsigned = parts.filter((part) => part !== signPart);
  if (!signPart) return [...unsigned, ...ledgerSuffix(UNSIGNED, ledger)];
  return [...unsigned, ...ledgerSuffix(signPart.type === 'minusSign' ? MINUS : PLUS, ledger)];
}
