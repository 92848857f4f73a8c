import { type Amount, findAmounts, parseDecimal } from 'inr-format';
import { PLAIN_DECIMAL } from '../../src/decimal/amount.js';
import { fault, quote } from '../../src/errors.js';
import { pick } from '../../src/options/records.js';
import { isKnownCode } from '../../src/parse/currency-marks.js';
import { type AdapterOptions, formatterFor, unwrapText } from './options.js';

/** A currency, a unit or the closing dash: anything that says what the figure counts. */
const MARK = /[\p{L}\p{Sc}/=]/u;
const SIDE = /[cd]r\W*$/i;

/** The amount in a host's value, which may be any text that `parse` reads; `undefined` where it is missing. */
export function readHostAmount(given: unknown, options: AdapterOptions): Amount | undefined {
  if (typeof given === 'number') return given;
  const value = unwrapText(given);
  if (value === undefined || value === null || (typeof value === 'string' && value.trim() === '')) {
    if (options.strict) throw fault('invalid-amount', 'The amount is missing', TypeError);
    return undefined;
  }
  return typeof value !== 'string' || PLAIN_DECIMAL.test(value) ? value : readText(value, options);
}

function readText(text: string, options: AdapterOptions): string {
  const { ledger, system } = options;
  const unit = MARK.test(ledger ? text.replace(SIDE, '') : text) && otherUnit(options);
  if (unit && !options.minorUnits && namesCurrency(text, unit))
    return parseDecimal(text, { ledger, currency: options.currency ?? unit });
  const decimal = parseDecimal(text, { ledger, system });
  if (unit) throw fault('ambiguous', `${quote(text)} is read as rupees, but the options ask for ${unit}`);
  return decimal;
}

function namesCurrency(text: string, currency: string): boolean {
  return isKnownCode(currency) && findAmounts(text, { currency, ledger: 'credit' }).length > 0;
}

function otherUnit(options: AdapterOptions): string | undefined {
  if (options.minorUnits) return 'minorUnits';
  const { currency = 'INR' } = formatterFor(pick(options, ['currency', 'locale'])).resolvedOptions();
  const code = typeof currency === 'object' ? currency.code : currency;
  return code === 'INR' ? undefined : code;
}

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
