import { invalidOption, quote } from '../errors.js';
import { PERIODS } from '../generated/cldr-currencies.js';
import { hasOwn } from '../older-runtimes.js';

/** A period during which a territory used a currency. */
export interface CurrencyPeriod {
  /** The ISO 4217 code of the currency. */
  code: string;
  /** The first day of use, as an ISO 8601 date, if it is known. */
  from?: string;
  /** The last day of use, as an ISO 8601 date, if the use has an end. */
  to?: string;
  /** Whether the currency was legal tender there. */
  tender: boolean;
}

/** The "unknown territory", under which CLDR lists gold, test codes and the like. */
const NO_TERRITORY = 'ZZ';

/**
 * The currencies that a territory such as `'IN'` has used, the present ones first.
 * @example
 * currencyHistory('DE').map(({ code }) => code); // → ['EUR', 'DEM']
 */
export function currencyHistory(territory: string): CurrencyPeriod[] {
  const region = typeof territory === 'string' ? territory.toUpperCase() : '';
  const periods = hasOwn(PERIODS, region) ? PERIODS[region] : undefined;
  if (!periods) throw invalidOption(`${quote(territory)} is not a territory code such as "IN"`);
  return periods.map((period) => ({ ...period }));
}

/** Whether a period includes today. */
export function isInForce({ from = '', to = '9999' }: CurrencyPeriod): boolean {
  const today = new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
  return from <= today && today <= to;
}

/** Every currency code in CLDR, sorted. */
export function listCodes(): string[] {
  const codes = Object.values(PERIODS).flatMap((periods) => periods.map(({ code }) => code));
  return [...new Set(codes)].sort();
}

/** Whether a currency has been legal tender anywhere, and whether any territory uses it today. */
export function usageOf(code: string): { tender: boolean; current: boolean } {
  const uses = Object.entries(PERIODS).flatMap(([region, periods]) =>
    periods.filter((period) => period.code === code).map((period) => ({ region, ...period })),
  );
  return {
    tender: uses.some(({ tender }) => tender),
    current: uses.some((use) => use.region !== NO_TERRITORY && isInForce(use)),
  };
}
