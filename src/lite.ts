import { Formatter } from './format/formatter.js';
import type { INRFormatOptions } from './format/settings/options.js';
import { makePlan } from './format/plan.js';
import { en } from './locales/en.js';
import { type Locales, supportedLocales } from './locales/match-locale.js';

export type { Amount } from './decimal/amount.js';
export type { INRFormatOptions, ResolvedINRFormatOptions } from './format/settings/options.js';
export type { INRFormatPart, INRFormatRangePart } from './digits/parts.js';
export type { LanguagePack } from './locales/language-pack.js';

/**
 * Writes rupee amounts in figures, compact or in words, with English built in. Its interface follows `Intl.NumberFormat`.
 * @example
 * new INRFormat({ words: 'cheque' }).format(500000); // → 'Rupees Five Lakh Only'
 */
export class INRFormat extends Formatter {
  constructor(options?: INRFormatOptions);
  constructor(locales: Locales | undefined, options?: INRFormatOptions);
  constructor(first?: Locales | INRFormatOptions, second?: INRFormatOptions) {
    super(makePlan([en], first, second));
  }

  /** Those of the tags whose language is built in, or among `languages`. */
  static supportedLocalesOf(
    locales: string | readonly string[] = [],
    options?: Pick<INRFormatOptions, 'languages'>,
  ): string[] {
    return supportedLocales(locales, [en], options?.languages);
  }
}
