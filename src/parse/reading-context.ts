import { planForOptions } from '../format/inr-format.js';
import { FORMAT_RULES } from '../format/settings/option-rules.js';
import type { INRFormatOptions } from '../format/settings/options.js';
import type { Settings } from '../format/settings/settings.js';
import type { WorldReader } from '../format/settings/settings.js';
import { memoizeByObject } from '../memoize.js';
import type { OptionRules } from '../options/check-options.js';
import { type OtherCurrency, otherCurrencyOf } from './currency-marks.js';

/** The options that every reader shares with the formatter. With `currency`, no other currency is read. */
export type ContextOptions = Pick<INRFormatOptions, 'locale' | 'languages' | 'currency' | 'system'>;

export interface ReadingContext {
  settings?: Settings;
  otherCurrency?: OtherCurrency | undefined;
  isWestern?: boolean;
  world?: WorldReader | undefined;
}

export function contextRules(): OptionRules<ContextOptions> {
  const { locale, languages, currency, system } = FORMAT_RULES;
  return { locale, languages, currency, system };
}

const contextFor = /* @__PURE__ */ memoizeByObject((settings: Settings): ReadingContext => {
  const otherCurrency = otherCurrencyOf(settings);
  const world = settings.world?.reader(settings);
  return {
    settings,
    otherCurrency,
    world,
    isWestern: settings.system === 'western' || Boolean(otherCurrency ?? world),
  };
});

export function contextOf({
  locale,
  languages,
  currency,
  system,
  ledger,
}: ContextOptions & Pick<INRFormatOptions, 'ledger'>): ReadingContext {
  return (languages ?? currency ?? system)
    ? contextFor(planForOptions({ locale, languages, currency, system, ledger }).settings)
    : {};
}
