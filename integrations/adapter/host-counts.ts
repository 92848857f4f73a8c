// Reads the numbers of a host that are not money: quantities and percentage rates.
import type { Amount } from 'inr-format';
import { PLAIN_DECIMAL } from '../../src/decimal/amount.js';
import { fault, quote } from '../../src/errors.js';
import { readHostAmount } from './full-adapter.js';
import { UNIT_MARK } from './host-values.js';
import { unwrapText } from './options.js';

/** Reads a quantity or a rate. Text with a unit is refused, since "2 L" may mean two litres and not two lakh. */
export function readHostCount(given: unknown): Amount | undefined {
  const value = unwrapText(given);
  if (typeof value === 'string' && UNIT_MARK.test(value) && !PLAIN_DECIMAL.test(value))
    throw fault('unreadable', `${quote(value)} is not a plain number`);
  return readHostAmount(value, {});
}

/** Reads a rate such as `18` or `"18%"`. A missing rate stays `undefined`, for the engine to default or refuse. */
export function readHostRate(given: unknown): Amount {
  const rate = unwrapText(given);
  return readHostCount(typeof rate === 'string' ? rate.replace(/%\s*$/, '') : rate) as Amount;
}
