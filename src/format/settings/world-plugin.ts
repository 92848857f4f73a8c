import type { Decimal, Whole } from '../../decimal/decimal.js';
import type { Writer } from '../../digits/parts.js';
import type { WorldLanguage } from '../../locales/match-locale.js';
import type { INRFormatOptions } from './options.js';
import type { Settings } from './resolve-settings.js';

/** What a language of `world/` does for the engine, which imports nothing from there. */
export interface WorldPlugin extends WorldLanguage {
  writer(settings: Settings): Writer;
  /** The resolved options that differ from a built-in language's. `undefined` takes one out. */
  describe(settings: Settings): INRFormatOptions;
  ordinal(settings: Settings, whole: Whole): string;
  reader(settings: Settings): WorldReader;
}

/** Each gives `undefined` for text that is not one amount. Where one is missing, the engine's own reader serves. */
export interface WorldReader {
  figure: (text: string) => Decimal | undefined;
  find?: (text: string) => { decimal: Decimal; start: number; end: number }[];
  words?: (text: string) => Decimal | undefined;
}
