import type { Formats, Formatters } from 'intl-messageformat';
import { formatAmount, readDefaults, readHostAmount, formatParts } from '../../adapter/full-adapter.js';
import { locate } from '../../adapter/errors.js';
import { STYLES } from '../../adapter/option-text.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { multiplyDecimals } from '../../../src/decimal/plain-decimal.js';
import { memoize } from '../../../src/memoize.js';

/** A number style. With `style: 'currency'` and `currency: 'INR'` it may hold any option of ours. */
export type NumberStyle = Intl.NumberFormatOptions & {
  /** The host has multiplied by this already. */
  scale?: number;
  /** Set by `inrMessage`: the placeholder, its own options, and a scale that it took from the host. */
  inr?: { place: string; options: object; scale?: number | undefined };
};

/** Hosts that pass on only `formats` give these to `Intl`, which then still prints rupees. */
const RUPEES = { style: 'currency', currency: 'INR' } as const;

function builtInStyles(): Formats['number'] {
  const named = Object.entries(STYLES).map(
    ([name, options]) => [`inr-${name}`, { ...RUPEES, ...options }] as const,
  );
  return { inr: RUPEES, ...Object.fromEntries(named) };
}

/** The `formats` argument of `IntlMessageFormat`, with the styles `inr`, `inr-compact` and the rest. */
export const inrFormats: Pick<Formats, 'number'> = { number: /* @__PURE__ */ builtInStyles() };

export function isRupeeStyle(style: NumberStyle | undefined): style is NumberStyle {
  return style?.style === 'currency' && style.currency?.toUpperCase() === 'INR';
}

/**
 * The `formatters` option of `IntlMessageFormat`. Rupees go to `INRFormat`, and all else to `Intl`.
 * @example
 * import { IntlMessageFormat } from 'intl-messageformat';
 * const message = new IntlMessageFormat('{due, number, inr}', 'en', inrFormats, { formatters: inrFormatters() });
 * message.format({ due: 150000 }); // → '₹1,50,000.00'
 */
export function inrFormatters(defaults?: AdapterOptions): Formatters {
  const checked = readDefaults(defaults);
  const getOtherNumberFormat = cached(Intl.NumberFormat);
  return {
    getNumberFormat(locales, options) {
      const style = options as NumberStyle | undefined;
      return style?.inr || isRupeeStyle(style)
        ? rupeeFormat(locales, style, checked)
        : getOtherNumberFormat(locales, style);
    },
    getDateTimeFormat: cached(Intl.DateTimeFormat),
    getPluralRules: cached(Intl.PluralRules),
  };
}

export function styleOptions(
  locale: string | string[] | undefined,
  style: NumberStyle,
  defaults: AdapterOptions,
): AdapterOptions {
  // A skeleton's unit-width sets `unitDisplay` beside `currencyDisplay`.
  const options = { ...(style.inr?.options ?? style), scale: undefined, unitDisplay: undefined };
  return layerOptions({ locale, ...defaults }, readOptions(options));
}

export function rupeeFormat(
  locales: string | string[] | undefined,
  style: NumberStyle,
  defaults: AdapterOptions,
): Intl.NumberFormat {
  const { place = 'inr', scale } = style.inr ?? {};
  const run =
    <Result>(format: (amount: unknown, options: AdapterOptions) => Result) =>
    (value: unknown): Result => {
      try {
        const options = styleOptions(locales, style, defaults);
        const amount = readHostAmount(value, options);
        return format(
          amount === undefined || scale === undefined ? amount : multiplyDecimals(amount, scale),
          options,
        );
      } catch (error) {
        throw locate(error, place);
      }
    };
  // Hosts call only these two.
  return { format: run(formatAmount), formatToParts: run(formatParts) } as Intl.NumberFormat;
}

/** The host does not remember formatters that it is given, and `Intl`'s are slow to build. */
function cached<Options, Formatter>(
  constructor: new (locales?: string | string[], options?: Options) => Formatter,
): (locales?: Intl.LocalesArgument, options?: Options) => Formatter {
  const make = memoize((key) => new constructor(...(JSON.parse(key) as [string[], Options])));
  return (locales = [], options) => make(JSON.stringify([[locales].flat().map(String), options ?? {}]));
}
