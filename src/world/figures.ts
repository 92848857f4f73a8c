import { toDecimal, type Value } from '../decimal/amount.js';
import { abs, isLess, shift, toText } from '../decimal/decimal.js';
import { digitsOf, toNativeDigits } from '../digits/numbering-systems.js';
import { GROUPINGS, splitGroups } from '../digits/numerals.js';
import { type INRFormatPart, type Writer, writerOf } from '../digits/parts.js';
import { ledgerSuffix, MINUS, PLUS, UNSIGNED } from '../digits/sign.js';
import { invalidOption } from '../errors.js';
import { builtInWriter } from '../format/plan.js';
import type { Settings } from '../format/settings/settings.js';
import { pick } from '../options/records.js';

const AS_IN_INTL =
  `unit unitDisplay currencyDisplay currencySign notation compactDisplay useGrouping minimumIntegerDigits
minimumFractionDigits maximumFractionDigits minimumSignificantDigits maximumSignificantDigits roundingMode
roundingIncrement roundingPriority trailingZeroDisplay`.split(/\s/);

export function intlFormat({
  locale,
  options,
  style,
  currency,
  signDisplay,
  standardDigits,
}: Settings): Intl.NumberFormat {
  const { numberingSystem, cash, ledger, notation } = options;
  const setsDigits =
    style === 'currency' && notation !== 'compact' && (cash ?? typeof options.currency === 'object');
  const { minFraction, maxFraction, step } = standardDigits;
  const { minimumFractionDigits: least, maximumFractionDigits: most } = options;
  try {
    return new Intl.NumberFormat(locale as string, {
      ...pick(options, AS_IN_INTL),
      ...(setsDigits && {
        minimumFractionDigits: least ?? Math.min(minFraction, most ?? minFraction),
        maximumFractionDigits: most ?? Math.max(maxFraction, least ?? 0),
        ...(step && (least ?? most) === undefined && { roundingIncrement: Number(step.units) as 1 }),
      }),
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

/** The runtime's `Intl.NumberFormat` on the exact decimal, with our own options laid over its parts. */
export function worldFigures(settings: Settings): Writer {
  const { options, currency, pattern } = settings;
  const { notation, compactUnit, compactMin = 0, system, ledger, minorUnits } = options;
  if (notation === 'compact' && (compactUnit ?? system === 'indian'))
    throw invalidOption(
      'A compact figure in a world locale has the units of that locale, and no compactUnit or lakhs',
    );
  if (pattern) return inLocalSymbols(settings);

  const usual = intlFormat(settings);
  const small =
    notation === 'compact' && compactMin > 0
      ? intlFormat({
          ...settings,
          options: pick(options, [
            'currencyDisplay',
            'currencySign',
            'numberingSystem',
            'unit',
            'unitDisplay',
            'ledger',
          ]),
        })
      : usual;
  const ownName =
    typeof options.currency === 'object'
      ? {
          code: currency.code,
          name: currency.names.other,
          symbol: currency.symbol,
          narrowSymbol: currency.narrowSymbol,
        }
      : undefined;
  const { currencyDisplay = 'symbol' } = options;
  const name = (/symbol/i.test(currencyDisplay) ? options.symbol : undefined) ?? ownName?.[currencyDisplay];
  const regroup = system && regrouper(system, usual);

  function prepare(value: Value): [Intl.NumberFormat, `${number}`] {
    const decimal = shift(toDecimal(value), minorUnits ? -currency.digits : 0);
    return [
      isLess(abs(decimal), toDecimal(compactMin)) ? small : usual,
      (Object.is(value, -0) ? '-0' : toText(decimal)) as `${number}`,
    ];
  }
  function parts(value: Value): INRFormatPart[] {
    const [format, text] = prepare(value);
    const given = (format.formatToParts(text) as INRFormatPart[]).map((part) =>
      part.type === 'currency' ? { ...part, value: name ?? part.value } : part,
    );
    const grouped = regroup ? regroup(given) : given;
    return ledger ? withLedgerSide(grouped, ledger) : grouped;
  }
  if (name !== undefined || regroup || ledger) return writerOf(parts);
  return {
    parts,
    text(value) {
      const [format, text] = prepare(value);
      return format.format(text);
    },
  };
}

export function symbolsOf(format: Intl.NumberFormat): {
  group: string;
  decimal: string;
  digits: readonly string[];
} {
  const { locale, numberingSystem, style, currency } = format.resolvedOptions();
  // Austria groups money in another way than other numbers.
  const parts = new Intl.NumberFormat(locale, {
    numberingSystem,
    ...(style === 'currency' && { style, currency }),
    minimumFractionDigits: 1,
  }).formatToParts(1234567.5);
  const [group = '', decimal = '.'] = ['group', 'decimal'].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );
  return { group, decimal, digits: digitsOf(numberingSystem) };
}

/** A pattern says where everything goes. The locale gives only its digits and separators. */
function inLocalSymbols(settings: Settings): Writer {
  const { group, decimal, digits } = symbolsOf(intlFormat(settings));
  const writer = builtInWriter({ ...settings, numerals: { ...settings.numerals, digits } });
  const symbols: Partial<Record<string, string>> = { group, decimal };
  return writerOf((value) =>
    writer.parts(value).map((part) => ({ ...part, value: symbols[part.type] ?? part.value })),
  );
}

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
      (some): INRFormatPart[] => [
        { type: 'group', value: group },
        { type: 'integer', value: toNativeDigits(some, digits) },
      ],
    );
    const start = parts.findIndex(({ type }) => type === 'integer');
    return [...parts.slice(0, start), ...grouped.slice(1), ...parts.slice(start + 2 * integers.length - 1)];
  };
}

function withLedgerSide(parts: INRFormatPart[], ledger: 'credit' | 'debit'): INRFormatPart[] {
  const sign = parts.find(({ type }) => type === 'minusSign' || type === 'plusSign');
  return [
    ...parts.filter((part) => part !== sign),
    ...ledgerSuffix(sign ? (sign.type === 'minusSign' ? MINUS : PLUS) : UNSIGNED, ledger),
  ];
}
