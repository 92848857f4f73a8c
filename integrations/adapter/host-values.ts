import type { Amount, LanguagePack } from 'inr-format';
import { PLAIN_DECIMAL } from '../../src/decimal/amount.js';
import { fault, quote } from '../../src/errors.js';
import { isPack } from '../../src/locales/check-pack.js';
import { pick } from '../../src/options/records.js';
import { isKnownCode } from '../../src/parse/currency-marks.js';
import { namesCurrency, readAsDecimal } from '../../src/parse/read-value.js';
import type { Engine } from './engine.js';
import { type AdapterOptions, unwrapText } from './options.js';

/** A currency, a unit or the closing dash: anything that says what the figure counts. */
export const MARK = /[\p{L}\p{Sc}/=]/u;
const SIDE = /[cd]r\W*$/i;

export function readAmountWith(engine: Engine, given: unknown, options: AdapterOptions): Amount | undefined {
  if (typeof given === 'number') return given;
  const value = unwrapText(given);
  if (value === undefined || value === null || (typeof value === 'string' && value.trim() === '')) {
    if (options.strict) throw fault('invalid-amount', 'The amount is missing', TypeError);
    return undefined;
  }
  return typeof value !== 'string' || PLAIN_DECIMAL.test(value) ? value : readText(engine, value, options);
}

function readText(engine: Engine, text: string, options: AdapterOptions): string {
  const { reader } = engine;
  const { ledger, system } = options;
  const unit = MARK.test(ledger ? text.replace(SIDE, '') : text) && otherUnit(engine, options);
  if (unit && isKnownCode(unit) && namesCurrency(reader, text, unit))
    return readAsDecimal(reader, text, { ledger, currency: options.currency ?? unit });
  const decimal = readAsDecimal(reader, text, { ledger, system, languages: packsIn(options) });
  if (unit) throw fault('ambiguous', `${quote(text)} is read as rupees, but the options ask for ${unit}`);
  return decimal;
}

/** The language packs among the options, whose words `/lite` then reads. A locale has no say in how figures are read. */
function packsIn({ locale, languages }: AdapterOptions): LanguagePack[] | undefined {
  const packs = [locale, languages].flat(2).filter(isPack);
  return packs.length > 0 ? packs : undefined;
}

function otherUnit({ INRFormat }: Engine, options: AdapterOptions): string | undefined {
  if (options.minorUnits) return 'minorUnits';
  const { currency = 'INR' } = new INRFormat(
    undefined,
    pick(options, ['currency', 'locale']),
  ).resolvedOptions();
  const code = typeof currency === 'object' ? currency.code : currency;
  return code === 'INR' ? undefined : code;
}
