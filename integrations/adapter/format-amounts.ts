import { type INRFormatPart, toINR } from 'inr-format';
import { usualNumber } from '../../src/decimal/amount.js';
import { type AdapterOptions, engineOptions, formatterFor } from './options.js';
import { readHostAmount } from './host-values.js';

export function formatAmount(value: unknown, options: AdapterOptions): string {
  const amount = readHostAmount(value, options);
  return amount === undefined ? fallbackFor(options) : toINR(amount, engineOptions(options));
}

/** The fallback text. A mistyped option fails here too, and does not wait for a row that has an amount. */
function fallbackFor(options: AdapterOptions): string {
  toINR(0, engineOptions(options));
  return options.fallback ?? '';
}

export function formatRange(low: unknown, high: unknown, options: AdapterOptions): string {
  const [start, end] = [readHostAmount(low, options), readHostAmount(high, options)];
  return start === undefined || end === undefined
    ? fallbackFor(options)
    : formatterFor(options).formatRange(start, end);
}

export function formatParts(value: unknown, options: AdapterOptions): INRFormatPart[] {
  const amount = readHostAmount(value, options);
  if (amount !== undefined) return formatterFor(options).formatToParts(amount);
  const fallback = fallbackFor(options);
  return fallback === '' ? [] : [{ type: 'literal', value: fallback }];
}

/** The fast path of `formatAmount`, for a table's cells. It gives `undefined` for an amount that needs reading. */
export function usualFormat(options: AdapterOptions): (value: unknown) => string | undefined {
  const formatter = formatterFor(options);
  return (value) => {
    const number = usualNumber(value);
    return Math.abs(number) < 1e15 ? formatter.format(number) : undefined;
  };
}
