import type { CurrencyFields } from '../../currency/currency.js';
import type { DigitOptions } from '../../digits/precision.js';
import type { SignDisplay } from '../../digits/sign.js';
import type { LanguagePack } from '../../locales/language-pack.js';
import type { Languages, Locales } from '../../locales/match-locale.js';
import type { RoundingModeOption } from '../../options/rounding-mode.js';

/** The options of `toOrdinal`, which every other way of writing words shares. */
export interface SpellingOptions {
  /** A tag, a list of tags or a language pack. Matched by language; English where none matches. */
  locale?: Locales;
  /** More languages for `locale`: packs, or what `inr-format/world` exports. */
  languages?: Languages;
  /** `'western'` groups in threes, and counts in millions. Default `'indian'`. */
  system?: 'indian' | 'western';
  /** The capitals of words. Default `'title'`, as in "Five Lakh". */
  letterCase?: 'title' | 'sentence' | 'upper' | 'lower';
  /** `false` writes "Twenty One". */
  hyphens?: boolean;
  /** `'traditional'` counts in arab, kharab, neel, padma and shankh. */
  largeUnits?: 'crore' | 'traditional';
}

/** The formatting options, without the shorthands such as `compact` and `decimals`. */
export interface LongOptions extends SpellingOptions, DigitOptions {
  /** Accepted as in `Intl`. Locales are matched by their language in either case. */
  localeMatcher?: 'lookup' | 'best fit';
  /** Default `'currency'`. */
  style?: 'currency' | 'decimal' | 'percent' | 'unit';
  /** For `style: 'unit'`: one of `Intl`'s units, such as `'kilogram'`. */
  unit?: string;
  /** The length of the unit's name. Default `'short'`. */
  unitDisplay?: 'short' | 'narrow' | 'long';
  /** An ISO code or a currency object. Default `'INR'`. */
  currency?: string | CurrencyFields;
  /** Writes ₹ (the default), INR or "Indian rupees". */
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
  /** `'accounting'` puts a negative amount in brackets. */
  currencySign?: 'standard' | 'accounting';
  /** Default `'standard'`. The options `compact` and `words` are shorter ways to choose. */
  notation?: 'standard' | 'compact' | 'words' | 'scientific' | 'engineering';
  /** `'short'`, the default, writes ₹1.5L, and `'long'` writes ₹1.5 Lakh. */
  compactDisplay?: 'short' | 'long';
  /** `false` leaves out the commas. */
  useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** Default `'negative'`, so there is no `-₹0.00`. */
  signDisplay?: SignDisplay;
  /** A name such as `'deva'`, or `'native'` for the language's own digits. */
  numberingSystem?: string;
  /** Pads the whole part with zeros to this many digits. */
  minimumIntegerDigits?: number;
  /** Replaces ₹, exactly as typed. */
  symbol?: string;
  /** The amount is in paise. */
  minorUnits?: boolean;
  /** The positive side. A ` Cr` or ` Dr` suffix then stands for the sign. */
  ledger?: 'credit' | 'debit';
  /** Below this magnitude compact notation falls back to the default standard form. Default 1,000. */
  compactMin?: number;
  /** Rounds a compact figure to at most `roundDigits` decimals. `false`, the default, cuts it. */
  round?: boolean;
  /** Always this unit, whatever the magnitude. */
  compactUnit?: 'thousand' | 'lakh' | 'crore';
  /** Writes the amount in words; `'cheque'` gives "Rupees Five Lakh Only". */
  words?: boolean | 'cheque';
  /** Replaces the currency's name in words: `'INR'` for an invoice, `''` for a cheque leaf that says "Rupees". */
  currencyWord?: string;
  /** Ends words with "Only". On for cheques. */
  only?: boolean;
  /** Says "Zero Rupees" before paise. On, but off for cheques. */
  zeroRupees?: boolean;
  /** Says "Zero Paise" after whole rupees. */
  zeroPaise?: boolean;
  /** A CLDR decimal pattern, such as `'¤#,##,##0.00;(¤#,##,##0.00)'`. */
  pattern?: string;
  /** Rounds as cash is paid: to a whole rupee. */
  cash?: boolean;
}

/** How an amount is written. The options that `Intl.NumberFormat` has mean what they do there. */
export interface INRFormatOptions extends Omit<LongOptions, 'roundingMode'> {
  /** Short for `notation: 'compact'` with `compactDisplay`. */
  compact?: boolean | 'short' | 'long';
  /** Sets both the minimum and the maximum fraction digits. */
  decimals?: number;
  /** One of `Intl`'s nine modes, or `'nearest'`, `'down'`, `'up'` or `'none'`. */
  roundingMode?: RoundingModeOption;
  /** Another name for `compactDisplay`. */
  compactStyle?: 'short' | 'long';
  /** The decimals of a compact figure. Default 1 with `round`. */
  roundDigits?: number;
}

/** The name that to-indian-currency gives to the options. */
export type INRCompactOptions = INRFormatOptions;

type AlwaysResolved =
  | 'style'
  | 'notation'
  | 'numberingSystem'
  | 'useGrouping'
  | 'signDisplay'
  | 'roundingMode'
  | 'roundingIncrement'
  | 'roundingPriority'
  | 'trailingZeroDisplay';

/** What `resolvedOptions()` gives: the options in force, with their defaults. */
export type ResolvedINRFormatOptions = LongOptions &
  Required<Pick<LongOptions, AlwaysResolved>> & { locale: string | LanguagePack };
