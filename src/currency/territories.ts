import { invalidOption, quote } from '../errors.js';
import { PERIODS } from '../generated/cldr-currencies.js';
import { hasOwn } from '../older-runtimes.js';

/** A time during which a territory used a currency. Dates are ISO 8601, and both ends count. */
export interface CurrencyPeriod {
  code: string;
  from?: string;
  to?: string;
  tender: boolean;
}

/** CLDR files gold, test codes and the like under the unknown territory. */
const NO_TERRITORY = 'ZZ';

/**
 * The currencies that a territory such as `'IN'` has used, the present ones first.
 * @example
 * currencyHistory('DE').map(({ code }) => code); // → ['EUR', 'DEM']
 */
export function currencyHistory(territory: string): CurrencyPeriod[] {
  const region = typeof territory === 'string' ? territory.toUpperCase() : '';
  const periods = hasOwn(PERIODS, region) && PERIODS[region];
  if (!periods) throw invalidOption(`${quote(territory)} is not a territory code such as "IN"`);
  return periods.map((period) => ({ ...period }));
}

export function isInForce({ from = '', to = '9999' }: CurrencyPeriod): boolean {
  const today = new Date().toISOString().slice(0, 10);
  return from <= today && today <= to;
}

export function listCodes(): string[] {
  return [...new Set(Object.values(PERIODS).flatMap((periods) => periods.map(({ code }) => code)))].sort();
}

export function usageOf(code: string): { tender: boolean; current: boolean } {
  const uses = Object.entries(PERIODS).flatMap(([region, periods]) =>
    periods.filter((period) => period.code === code).map((period) => ({ region, ...period })),
  );
  return {
    tender: uses.some(({ tender }) => tender),
    current: uses.some((use) => use.region !== NO_TERRITORY && isInForce(use)),
  };
}
