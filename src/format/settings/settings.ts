import type { Currency } from '../../currency/currency.js';
import type { Decimal, Whole } from '../../decimal/decimal.js';
import type { Numerals } from '../../digits/numerals.js';
import type { Writer } from '../../digits/parts.js';
import type { DigitCounts, Pattern } from '../../digits/pattern.js';
import type { SignDisplay } from '../../digits/sign.js';
import type { Scaling } from '../../digits/standard.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import type { WorldLanguage } from '../../locales/match-locale.js';
import type { INRFormatOptions, LongOptions } from './options.js';

/** Everything that writing an amount needs, worked out once. */
export interface Settings extends Scaling {
  /** The options as given, with those of the locale's `-u-` keywords. */
  options: LongOptions;
  locale: string | LanguagePack;
  pack: LanguagePack;
  world: WorldPlugin | undefined;
  system: NonNullable<LongOptions['system']>;
  style: NonNullable<LongOptions['style']>;
  currency: Currency;
  pattern: Pattern | undefined;
  /** The digits of the standard form where no option changes them. */
  standardDigits: DigitCounts;
  /** Whether the amount is rounded to the paisa before a compact figure is cut, so that 114999.99999999999 is ₹1.15L. */
  cutsFromPaise: boolean;
  numberingSystem: string;
  numerals: Numerals;
  signDisplay: SignDisplay;
}

/** What a language of `world/` does for the engine, which imports nothing from there. */
export interface WorldPlugin extends WorldLanguage {
  writer(settings: Settings): Writer;
  /** The resolved options that differ from a built-in language's. `undefined` takes one out. */
  describe(settings: Settings): INRFormatOptions;
  ordinal(settings: Settings, whole: Whole): string;
  reader(settings: Settings): WorldReader;
}

/**
 * How a world language reads. `figure` and `words` give `undefined` for text that is not one amount. Where a function
 * is missing, the engine's own reader is used.
 */
export interface WorldReader {
  figure: (text: string) => Decimal | undefined;
  find?: (text: string) => { decimal: Decimal; start: number; end: number }[];
  words?: (text: string) => Decimal | undefined;
}
