import type { Formats, Formatters } from 'intl-messageformat';
import { formatAmount, readDefaults, readHostAmount, formatParts } from '../../adapter/full-adapter.js';
import { locate } from '../../adapter/errors.js';
import { STYLES } from '../../adapter/option-text.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { multiplyDecimals } from '../../../src/decimal/plain-decimal.js';
import { memoize } from '../../../src/memoize.js';

/** One of our styles, as the options for the engine and a factor that we apply exactly, in place of the host. */
export interface RupeeStyle {
  options: object;
  scale?: number | undefined;
}

/** A number style. With `style: 'currency'` and `currency: 'INR'` it may hold any option of ours. */
export type NumberStyle = Intl.NumberFormatOptions & {
  /** A factor for the amount. The host has applied it before our formatter gets the amount. */
  scale?: number;
  /** Set where the style is known to be ours. `place` names the placeholder in an error's message. */
  inr?: RupeeStyle & { place: string };
};

/** Every built-in style has these, so a host that uses `Intl` and not our formatters still prints rupees. */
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
  const checkedDefaults = readDefaults(defaults);
  const getOtherNumberFormat = cached(Intl.NumberFormat);
  return {
    getNumberFormat(locales, options) {
      const style = options as NumberStyle | undefined;
      return style?.inr || isRupeeStyle(style)
        ? rupeeFormat(locales, style, checkedDefaults)
        : getOtherNumberFormat(locales, style);
    },
    getDateTimeFormat: cached(Intl.DateTimeFormat),
    getPluralRules: cached(Intl.PluralRules),
  };
}

/** The options to format with: the style's override the defaults, and those override the message's locale. */
export function styleOptions(
  locale: string | string[] | undefined,
  style: NumberStyle,
  defaults: AdapterOptions,
): AdapterOptions {
  // The engine knows neither of these. A skeleton's `unit-width` sets `unitDisplay` as well as `currencyDisplay`.
  const options = { ...(style.inr?.options ?? style), scale: undefined, unitDisplay: undefined };
  return layerOptions({ locale, ...defaults }, readOptions(options));
}

/** A stand-in for `Intl.NumberFormat` that formats with the engine. */
export function rupeeFormat(
  locales: string | string[] | undefined,
  style: NumberStyle,
  defaults: AdapterOptions,
): Intl.NumberFormat {
  const { place = 'inr', scale } = style.inr ?? {};

  function run<Result>(format: (amount: unknown, options: AdapterOptions) => Result, value: unknown): Result {
    try {
      const options = styleOptions(locales, style, defaults);
      const amount = readHostAmount(value, options);
      const scaled = amount === undefined || scale === undefined ? amount : multiplyDecimals(amount, scale);
      return format(scaled, options);
    } catch (error) {
      throw locate(error, place);
    }
  }

  // Hosts call only these two methods.
  return {
    format: (value: unknown) => run(formatAmount, value),
    formatToParts: (value: unknown) => run(formatParts, value),
  } as Intl.NumberFormat;
}

/** Caches the instances of an `Intl` class by their arguments. They are slow to build, and the host keeps none. */
function cached<Options, Formatter>(
  constructor: new (locales?: string | string[], options?: Options) => Formatter,
): (locales?: Intl.LocalesArgument, options?: Options) => Formatter {
  const instanceFor = memoize((key) => {
    const [tags, options] = JSON.parse(key) as [string[], Options];
    return new constructor(tags, options);
  });
  return (locales = [], options) => {
    const tags = [locales].flat().map(String);
    return instanceFor(JSON.stringify([tags, options ?? {}]));
  };
}
