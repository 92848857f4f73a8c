import { invalidOption } from '../errors.js';
import { inflect, type LanguagePack } from '../locales/language-pack.js';
import { memoize, memoizeByObject } from '../memoize.js';
import { type Currency, type CurrencyFields, defineCurrency } from './currency.js';

// `Intl` does not say how cash is rounded, so these two lists do. A test checks them against CLDR's data.
/** The smallest step of a cash amount, in minor units. */
const CASH_STEPS: Partial<Record<string, number>> = { CAD: 5, CHF: 5, DKK: 50, HUF: 5 };
/** The currencies whose cash amounts have no decimals. */
const WHOLE_CASH = 'AMD CRC CZK GYD INR MNT MUR NOK RSD SEK TWD TZS UZS VEF'.split(' ');

const CODE_LENGTH = 3;

const rupeeIn = /* @__PURE__ */ memoizeByObject(({ phrases }: LanguagePack) =>
  defineCurrency({
    code: 'INR',
    symbol: '₹',
    cashDigits: 0,
    names: { one: inflect(phrases.indianRupee, true), other: inflect(phrases.indianRupee, false) },
  }),
);

const namesIn = /* @__PURE__ */ memoize(
  (locale) => new Intl.DisplayNames([locale, 'en'], { type: 'currency', fallback: 'none' }),
);

/** The key is a currency code followed by a locale, such as "USDhi-IN". */
const cachedRuntimeCurrency = /* @__PURE__ */ memoize((key) =>
  runtimeCurrency(key.slice(0, CODE_LENGTH), key.slice(CODE_LENGTH)),
);

/** The currency that the `currency` option means. The rupee never depends on the runtime's data. */
export function resolveCurrency(option: string | CurrencyFields, pack: LanguagePack): Currency {
  if (typeof option !== 'string') return defineCurrency(option);
  const code = option.toUpperCase();
  return code === 'INR' ? rupeeIn(pack) : cachedRuntimeCurrency(`${code}${pack.language}-IN`);
}

/** The symbol or name that the runtime's `Intl` writes for a currency beside this count. */
export function currencyText(
  code: string,
  locale: string,
  currencyDisplay: 'symbol' | 'narrowSymbol' | 'name',
  count = 1,
): string {
  const formatter = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: code,
    currencyDisplay,
    maximumSignificantDigits: 9,
  });
  return formatter.formatToParts(count).find(({ type }) => type === 'currency')?.value ?? code;
}

export function currencyName(code: string, locale: string): string | undefined {
  return namesIn(locale).of(code);
}

/** What the runtime's `Intl` knows of a currency. */
export function runtimeCurrency(code: string, locale: string): Currency {
  const name = currencyName(code, locale) ?? currencyName(code, 'en');
  if (!name) throw invalidOption(`${code} is not a known currency; pass a currency object`);
  const formatter = new Intl.NumberFormat(locale, { style: 'currency', currency: code });
  const digits = formatter.resolvedOptions().maximumFractionDigits;
  return defineCurrency({
    code,
    name,
    names: { one: currencyText(code, locale, 'name'), other: currencyText(code, locale, 'name', 2) },
    symbol: currencyText(code, locale, 'symbol'),
    narrowSymbol: currencyText(code, locale, 'narrowSymbol'),
    digits,
    cashDigits: WHOLE_CASH.includes(code) ? 0 : digits,
    cashRounding: CASH_STEPS[code],
  });
}
