import { invalidOption } from '../errors.js';
import { inflect, type LanguagePack } from '../locales/language-pack.js';
import { memoize, memoizeByObject } from '../memoize.js';
import { type Currency, type CurrencyFields, defineCurrency } from './currency.js';

/** `Intl` does not tell how cash is rounded. A test holds these two lists equal to CLDR's data. */
const CASH_STEPS: Partial<Record<string, number>> = { CAD: 5, CHF: 5, DKK: 50, HUF: 5 };
const WHOLE_CASH = 'AMD CRC CZK GYD INR MNT MUR NOK RSD SEK TWD TZS UZS VEF'.split(' ');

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

const cachedRuntimeCurrency = /* @__PURE__ */ memoize((key) =>
  runtimeCurrency(key.slice(0, 3), key.slice(3)),
);

/** The currency that the `currency` option means. The rupee never depends on the runtime's data. */
export function resolveCurrency(option: string | CurrencyFields, pack: LanguagePack): Currency {
  if (typeof option !== 'string') return defineCurrency(option);
  const code = option.toUpperCase();
  return code === 'INR' ? rupeeIn(pack) : cachedRuntimeCurrency(`${code}${pack.language}-IN`);
}

/** How the runtime's `Intl` shows a currency beside this count. */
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
  const digits = new Intl.NumberFormat(locale, { style: 'currency', currency: code }).resolvedOptions()
    .maximumFractionDigits;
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
