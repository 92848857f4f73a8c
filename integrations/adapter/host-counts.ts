import type { Amount } from 'inr-format';
import { PLAIN_DECIMAL } from '../../src/decimal/amount.js';
import { fault, quote } from '../../src/errors.js';
import { readHostAmount } from './full-adapter.js';
import { MARK } from './host-values.js';
import { unwrapText } from './options.js';

/** A quantity or a rate. It takes no unit, since "2 L" may be litres. */
export function readHostCount(given: unknown): Amount | undefined {
  const value = unwrapText(given);
  if (typeof value === 'string' && MARK.test(value) && !PLAIN_DECIMAL.test(value))
    throw fault('unreadable', `${quote(value)} is not a plain number`);
  return readHostAmount(value, {});
}

/** A rate from a sheet may have its percent sign. */
export function readHostRate(given: unknown): Amount {
  const rate = unwrapText(given);
  return readHostCount(typeof rate === 'string' ? rate.replace(/%\s*$/, '') : rate) as Amount;
}
