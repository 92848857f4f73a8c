import { invalidOption, quote, syntaxError } from '../errors.js';
import { memoize } from '../memoize.js';
import { BOOLEAN, checkOptions, TEXT } from '../options/check-options.js';
import { checkText } from '../options/check-text.js';
import { canonicalLocale } from '../options/canonical-locale.js';
import { type Currency, defineCurrency, isCurrencyCode } from './currency.js';
import { currencyName, currencyText, runtimeCurrency } from './resolve-currency.js';
import { currencyHistory, isInForce, listCodes, usageOf } from './territories.js';

export interface CurrencyFilter {
  current?: boolean;
  tender?: boolean;
  /** Only currencies that this territory has used; with `current`, that it uses today or no longer. */
  territory?: string;
  /** The language of the names. */
  locale?: string;
}

const DEFAULT_LOCALE = 'en-IN';
const MAX_NAME_LENGTH = 200;

/**
 * A currency's names, symbols and digits from the runtime's `Intl`, and its use from CLDR.
 * @example
 * getCurrency('KWD').digits; // → 3
 */
export function getCurrency(code: string, locale = DEFAULT_LOCALE): Currency {
  if (!isCurrencyCode(code)) throw invalidOption(`${quote(code)} is not a three-letter currency code`);
  const upper = code.toUpperCase();
  return defineCurrency({ ...withAllNames(upper, knownLocale(locale)), ...usageOf(upper) });
}

/** Between them these counts fall into every plural category of every language. The later ones prevail. */
const COUNTS = [1e6, 0.5, 0, 11, 6, 3, 100, 5, 2, 1];

function withAllNames(code: string, locale: string): Currency {
  const currency = runtimeCurrency(code, locale);
  const plurals = new Intl.PluralRules(locale);
  const samples = new Map(COUNTS.map((count) => [plurals.select(count), count]));
  const names = [...samples].map(
    ([category, count]) => [category, currencyText(code, locale, 'name', count)] as const,
  );
  return { ...currency, names: { other: currency.names.other, ...Object.fromEntries(names) } };
}

/** Intl takes the machine's own locale for one that it lacks. */
function knownLocale(locale: string): string {
  return Intl.NumberFormat.supportedLocalesOf(canonicalLocale(locale).baseName)[0] ?? DEFAULT_LOCALE;
}

const namedCurrencies = /* @__PURE__ */ memoize((locale) =>
  listCodes().flatMap((code) => (currencyName(code, 'en') ? [withAllNames(code, locale)] : [])),
);

/**
 * Every currency of CLDR that the runtime can name, by code.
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
      const isCurrent = periods?.some(isInForce) ?? currency.current;
      return (
        periods?.length !== 0 &&
        (current ?? isCurrent) === isCurrent &&
        (tender ?? currency.tender) === currency.tender
      );
    });
}

/**
 * The currency with this code, symbol or name, if any. Text that fits several is refused as `ambiguous`.
 * @example
 * findCurrency('₹')?.code; // → 'INR'
 */
export function findCurrency(text: string, locale = DEFAULT_LOCALE): Currency | undefined {
  checkText(text, MAX_NAME_LENGTH);
  const simplify = (name: string): string => name.trim().normalize().toLowerCase();
  const currencies = listCurrencies({ locale });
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
    if (found.length > 1)
      throw syntaxError(
        'ambiguous',
        `${quote(text)} may be any of ${found.map(({ code }) => code).join(', ')}`,
        0,
      );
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
    /-u(?:-\w{2,})*?-cu-(\w+)/.exec(locale.toString())?.[1] ??
    currencyHistory(region).find((period) => period.tender && isInForce(period))?.code;
  if (code === undefined) throw invalidOption(`The territory of ${quote(tag)} has no currency of its own`);
  return getCurrency(code, tag);
}
