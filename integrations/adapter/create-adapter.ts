import type { Amount, INRFormat, INRFormatPart } from 'inr-format';
import { usualNumber } from '../../src/decimal/amount.js';
import type { Engine } from './engine.js';
import { readAmountWith } from './host-values.js';
import { type AdapterOptions, engineOptions, readOptions } from './options.js';

/** A double holds every whole number of 15 digits exactly. The fast path leaves larger amounts to the general one. */
const FAST_PATH_LIMIT = 1e15;

/** Reads and formats the values that a host passes in, which may be numbers, text or missing. */
export interface Adapter {
  formatterFor: (options: AdapterOptions) => INRFormat;
  /**
   * Reads and checks an adapter's default options, so that a bad one fails at start-up and not at the first
   * amount.
   */
  readDefaults: (given: unknown) => AdapterOptions;
  /** The amount in a host's value, which may be any text that `parse` reads; `undefined` where it is missing. */
  readHostAmount: (value: unknown, options: AdapterOptions) => Amount | undefined;
  formatAmount: (value: unknown, options: AdapterOptions) => string;
  formatRange: (low: unknown, high: unknown, options: AdapterOptions) => string;
  formatParts: (value: unknown, options: AdapterOptions) => INRFormatPart[];
  /**
   * Makes the fast path of `formatAmount` for one set of options. The function returned formats numbers and plain
   * decimal strings. For anything else it returns `undefined`, and the caller falls back on `formatAmount`.
   */
  fastFormatter: (options: AdapterOptions) => (value: unknown) => string | undefined;
}

/** The engine is passed in, so that `/lite` has the same adapter without the other languages. */
export function createAdapter(engine: Engine): Adapter {
  function formatterFor(options: AdapterOptions): INRFormat {
    return new engine.INRFormat(undefined, engineOptions(options));
  }

  /** The text to show for a missing amount. */
  function fallbackFor(options: AdapterOptions): string {
    // Formatting a zero checks the options, so a mistyped one fails even where the amount is missing.
    engine.toINR(0, engineOptions(options));
    return options.fallback ?? '';
  }

  return {
    formatterFor,
    readDefaults(given) {
      const defaults = readOptions(given);
      formatterFor(defaults);
      return defaults;
    },
    readHostAmount: (value, options) => readAmountWith(engine, value, options),
    formatAmount(value, options) {
      const amount = readAmountWith(engine, value, options);
      return amount === undefined ? fallbackFor(options) : engine.toINR(amount, engineOptions(options));
    },
    formatRange(low, high, options) {
      const start = readAmountWith(engine, low, options);
      const end = readAmountWith(engine, high, options);
      if (start === undefined || end === undefined) return fallbackFor(options);
      return formatterFor(options).formatRange(start, end);
    },
    formatParts(value, options) {
      const amount = readAmountWith(engine, value, options);
      if (amount !== undefined) return formatterFor(options).formatToParts(amount);

      const fallback = fallbackFor(options);
      return fallback === '' ? [] : [{ type: 'literal', value: fallback }];
    },
    fastFormatter(options) {
      const formatter = formatterFor(options);
      return (value) => {
        const number = usualNumber(value);
        return Math.abs(number) < FAST_PATH_LIMIT ? formatter.format(number) : undefined;
      };
    },
  };
}
