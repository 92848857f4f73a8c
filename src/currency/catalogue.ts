// Looks currencies up by code, name, territory or locale, for the `inr-format/currency` entry.
import { invalidOption, quote, syntaxError } from '../errors.js';
import { memoize } from '../memoize.js';
import { BOOLEAN, checkOptions, TEXT } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { canonicalLocale } from '../options/canonical-locale.js';
import { type Currency, defineCurrency, isCurrencyCode } from './currency.js';
import { currencyName, currencyText, runtimeCurrency } from './resolve-currency.js';
import { currencyHistory, isInForce, listCodes, usageOf } from './territories.js';

/** Which currencies `listCurrencies` gives. A field that is left out does not filter. */
export interface CurrencyFilter {
  /** `true` keeps only the currencies in use today, and `false` only those that are not. */
  current?: boolean;
  /** `true` keeps only the currencies that are or were legal tender, and `false` only the others. */
  tender?: boolean;
  /** Keeps only the currencies that this territory has used. `current` then refers to use in this territory. */
  territory?: string;
  /** The language of the names. Default `'en-IN'`. */
  locale?: string;
}

const DEFAULT_LOCALE = 'en-IN';
const MAX_NAME_LENGTH = 200;
/** Matches the "-u-cu-usd" of "en-IN-u-cu-usd", and captures the code. */
const CURRENCY_KEYWORD = /-u(?:-\w{2,})*?-cu-(\w+)/;

/**
 * Gives the currency with this code. Its names, symbols and digits come from the runtime's `Intl`, in the language
 * of `locale` (default `'en-IN'`). `tender` and `current` come from CLDR.
 * @example
 * getCurrency('KWD').digits; // → 3
 */
export function getCurrency(code: string, locale = DEFAULT_LOCALE): Currency {
  if (!isCurrencyCode(code)) throw invalidOption(`${quote(code)} is not a three-letter currency code`);
  const upper = code.toUpperCase();
  return defineCurrency({ ...withAllNames(upper, knownLocale(locale)), ...usageOf(upper) });
}

/** Sample counts that cover every plural category of every language. Of two in one category, the later is used. */
const SAMPLE_COUNTS = [1e6, 0.5, 0, 11, 6, 3, 100, 5, 2, 1];

/** The runtime's currency, with a name for each plural category of the locale. */
function withAllNames(code: string, locale: string): Currency {
  const currency = runtimeCurrency(code, locale);
  const plurals = new Intl.PluralRules(locale);
  const samples = new Map(SAMPLE_COUNTS.map((count) => [plurals.select(count), count]));
  const names = [...samples].map(
    ([category, count]) => [category, currencyText(code, locale, 'name', count)] as const,
  );
  return { ...currency, names: { other: currency.names.other, ...Object.fromEntries(names) } };
}

/** The locale if `Intl` supports it, or else the default. Left to itself, `Intl` would use the machine's locale. */
function knownLocale(locale: string): string {
  return Intl.NumberFormat.supportedLocalesOf(canonicalLocale(locale).baseName)[0] ?? DEFAULT_LOCALE;
}

const namedCurrencies = /* @__PURE__ */ memoize((locale) =>
  listCodes().flatMap((code) => (currencyName(code, 'en') ? [withAllNames(code, locale)] : [])),
);

/**
 * Lists the currencies of CLDR for which the runtime has a name, sorted by code.
 * @example
 * listCurrencies({ territory: 'IN', current: true }).map(({ code }) => code); // → ['INR']
 */
export function listCurrencies(filter?: CurrencyFilter): Currency[] {
  const rules = { current: BOOLEAN, tender: BOOLEAN, territory: TEXT, locale: TEXT };
  const { current, tender, territory, locale = DEFAULT_LOCALE } = checkOptions(filter, rules, 'filter');
  const history = territory === undefined ? undefined : currencyHistory(territory);
  return namedCurrencies(knownLocale(locale))
    .map((currency) => defineCurrency({ ...currency, ...usageOf(currency.code) }))
    .filter((currency) => {
      const periods = history?.filter(({ code }) => code === currency.code);
      if (periods?.length === 0) return false;
      const isCurrent = periods ? periods.some(isInForce) : currency.current;
      if (current !== undefined && current !== isCurrent) return false;
      return tender === undefined || tender === currency.tender;
    });
}

/**
 * Finds the currency with this code, symbol or name, if there is one. A currency in use today wins over a former
 * one. Text that still fits several currencies throws `ambiguous`.
 * @example
 * findCurrency('₹')?.code; // → 'INR'
 */
export function findCurrency(text: string, locale = DEFAULT_LOCALE): Currency | undefined {
  checkText(text, MAX_NAME_LENGTH);
  const simplify = (name: string): string => name.trim().normalize().toLowerCase();
  const currencies = listCurrencies({ locale });
  // The first of these fields that matches any currency decides.
  const fields: ((currency: Currency) => string[])[] = [
    ({ code }) => [code],
    ({ symbol }) => [symbol],
    ({ name, names }) => [name, ...Object.values(names)],
    ({ narrowSymbol }) => [narrowSymbol],
  ];
  for (const field of fields) {
    const matches = currencies.filter((currency) => field(currency).map(simplify).includes(simplify(text)));
    const inUse = matches.filter(({ current }) => current);
    const found = inUse.length > 0 ? inUse : matches;
    if (found.length > 1) {
      const codes = found.map(({ code }) => code).join(', ');
      throw syntaxError('ambiguous', `${quote(text)} may be any of ${codes}`, 0);
    }
    if (found[0]) return found[0];
  }
  return undefined;
}

/**
 * The currency of a locale's `-u-cu-` keyword, or else the one that its territory uses today.
 * @example
 * currencyForLocale('en-AE')?.code; // → 'AED'
 */
export function currencyForLocale(tag: string): Currency {
  const locale = canonicalLocale(tag);
  const { region = '' } = locale.maximize();
  const code =
    CURRENCY_KEYWORD.exec(locale.toString())?.[1] ??
    currencyHistory(region).find((period) => period.tender && isInForce(period))?.code;
  if (code === undefined) throw invalidOption(`The territory of ${quote(tag)} has no currency of its own`);
  return getCurrency(code, tag);
}
