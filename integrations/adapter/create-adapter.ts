import type { Amount, INRFormat, INRFormatPart } from 'inr-format';
import { usualNumber } from '../../src/decimal/amount.js';
import type { Engine } from './engine.js';
import { readAmountWith } from './host-values.js';
import { type AdapterOptions, engineOptions, readOptions } from './options.js';

/** What every host does with its values and options. */
export interface Adapter {
  formatterFor: (options: AdapterOptions) => INRFormat;
  /** Reads an adapter's defaults, so that a bad one fails at start-up and not at the first amount. */
  readDefaults: (given: unknown) => AdapterOptions;
  /** The amount in a host's value, which may be any text that `parse` reads; `undefined` where it is missing. */
  readHostAmount: (value: unknown, options: AdapterOptions) => Amount | undefined;
  formatAmount: (value: unknown, options: AdapterOptions) => string;
  formatRange: (low: unknown, high: unknown, options: AdapterOptions) => string;
  formatParts: (value: unknown, options: AdapterOptions) => INRFormatPart[];
  /** The fast path of `formatAmount`, for a table's cells. It gives `undefined` for an amount that needs reading. */
  usualFormat: (options: AdapterOptions) => (value: unknown) => string | undefined;
}

/** The engine is passed in, so that `/lite` has the same adapter without the other languages. */
export function createAdapter(engine: Engine): Adapter {
  function formatterFor(options: AdapterOptions): INRFormat {
    return new engine.INRFormat(undefined, engineOptions(options));
  }

  /** The fallback text. A mistyped option fails here too, and does not wait for a row that has an amount. */
  function fallbackFor(options: AdapterOptions): string {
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
    usualFormat(options) {
      const formatter = formatterFor(options);
      return (value) => {
        const number = usualNumber(value);
        return Math.abs(number) < 1e15 ? formatter.format(number) : undefined;
      };
    },
  };
}
