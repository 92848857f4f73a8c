import type { Amount, LanguagePack } from 'inr-format';
import { PLAIN_DECIMAL } from '../../src/decimal/amount.js';
import { fault, quote } from '../../src/errors.js';
import { isPack } from '../../src/locales/check-pack.js';
import { pick } from '../../src/options/records.js';
import { isKnownCode } from '../../src/parse/currency-marks.js';
import { namesCurrency, readAsDecimal } from '../../src/parse/read-value.js';
import type { Engine } from './engine.js';
import { type AdapterOptions, unwrapText } from './options.js';

/** Matches a character of a currency, a unit or a closing "/-" or "/=", as in "₹5", "2 lakh" and "500/-". */
export const UNIT_MARK = /[\p{L}\p{Sc}/=]/u;
/** Matches the "Cr." that ends "500 Cr.", and likewise "Dr". */
const LEDGER_SIDE = /[cd]r\W*$/i;

/**
 * Turns a host's value into an amount. Text such as "Rs. 1,200/-" is parsed. A missing or blank value gives
 * `undefined`, or throws if `options.strict` is set.
 */
export function readAmountWith(engine: Engine, given: unknown, options: AdapterOptions): Amount | undefined {
  if (typeof given === 'number') return given;

  const value = unwrapText(given);
  const isBlank = typeof value === 'string' && value.trim() === '';
  if (value === undefined || value === null || isBlank) {
    if (options.strict) throw fault('invalid-amount', 'The amount is missing', TypeError);
    return undefined;
  }

  const needsParsing = typeof value === 'string' && !PLAIN_DECIMAL.test(value);
  return needsParsing ? readText(engine, value, options) : value;
}

/**
 * Parses text into a decimal string. Where the options ask for paise or another currency, text with a unit must
 * name that currency: "₹500" is refused, and not printed as $500.
 */
function readText(engine: Engine, text: string, options: AdapterOptions): string {
  const { reader } = engine;
  const { ledger, system } = options;
  const withoutSide = ledger ? text.replace(LEDGER_SIDE, '') : text;
  const unit = UNIT_MARK.test(withoutSide) ? nonRupeeUnit(engine, options) : undefined;
  if (unit && isKnownCode(unit) && namesCurrency(reader, text, unit))
    return readAsDecimal(reader, text, { ledger, currency: options.currency ?? unit });

  const decimal = readAsDecimal(reader, text, { ledger, system, languages: packsIn(options) });
  if (unit) throw fault('ambiguous', `${quote(text)} is read as rupees, but the options ask for ${unit}`);
  return decimal;
}

/**
 * The language packs in the options, so that `/lite` can read their words. A locale given as a tag is left out,
 * because it must not change how figures are read.
 */
function packsIn({ locale, languages }: AdapterOptions): LanguagePack[] | undefined {
  const packs = [locale, languages].flat(2).filter(isPack);
  return packs.length > 0 ? packs : undefined;
}

/** The unit that the options ask for, unless it is rupees: a currency code such as `'USD'`, or `'minorUnits'`. */
function nonRupeeUnit({ INRFormat }: Engine, options: AdapterOptions): string | undefined {
  if (options.minorUnits) return 'minorUnits';

  const formatter = new INRFormat(undefined, pick(options, ['currency', 'locale']));
  const { currency = 'INR' } = formatter.resolvedOptions();
  const code = typeof currency === 'object' ? currency.code : currency;
  return code === 'INR' ? undefined : code;
}
