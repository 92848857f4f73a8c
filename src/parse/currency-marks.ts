// A mark is a sign, code or name that shows a figure to be money: "₹", "Rs", "paise". When the `currency` option names
// another currency, the readers look for that currency's marks in place of the rupee's.
import { currencyName, resolveCurrency } from '../currency/resolve-currency.js';
import type { Settings } from '../format/settings/settings.js';
import { minorDigitsOf, unitNames } from '../format/words/unit-names.js';
import { en } from '../locales/en.js';
import type { LanguagePack } from '../locales/language-pack.js';
import { nounForms } from './words/pack-words.js';

/** The place of a mark in a text. The kind is `'rupee'` for any major unit, and `'paisa'` for any minor unit. */
export interface Mark {
  kind: 'rupee' | 'paisa';
  start: number;
  end: number;
}

/** What the readers need to know about a currency other than the rupee. */
export interface OtherCurrency {
  code: string;
  minorDigits: number;
  findMarks(text: string): Mark[];
  /** Whether a word for the rupee or the paisa is this currency's too, as "Rs" is in Nepal. */
  shares(word: string): boolean;
}

/** The currencies that use the same words as the Indian rupee. */
const USES_RUPEE_WORDS = ['NPR', 'PKR', 'LKR', 'MUR', 'SCR', 'BDT'];
/** Matches the marks that only the Indian rupee has: "₹", "INR", and names of two words, such as "Indian rupees". */
const ONLY_INDIAN = /₹|inr|indian|\s/i;
/** Matches the "US " of "US dollars". */
const ALL_BUT_LAST_WORD = /.* /;
/** Names in common use that the runtime does not give. */
const INFORMAL_NAMES: Partial<Record<string, string[]>> = {
  AED: ['Dh', 'Dhs'],
  BDT: ['Tk'],
  GBP: ['pound sterling', 'pounds sterling'],
};

/**
 * Describes the currency of the settings, or gives `undefined` for the rupee. `packs` are searched for a local name
 * of its minor unit.
 */
export function otherCurrencyOf(
  settings: Settings,
  packs: readonly LanguagePack[],
): OtherCurrency | undefined {
  const { currency, options } = settings;
  const { code, symbol, narrowSymbol } = currency;
  if (code === 'INR') return undefined;

  const english = resolveCurrency(options.currency ?? code, en);
  const [major, minor] = unitNames({ ...settings, pack: en, currency: english });
  const plainNames = nounForms(major).map((name) => name.replace(ALL_BUT_LAST_WORD, ''));
  // A code starts with its country, so this gives "US$" for USD.
  const countrySymbol = code.slice(0, 2) + narrowSymbol;
  const signs = [code, symbol, narrowSymbol, english.symbol, countrySymbol];
  const majors = [
    ...signs,
    ...Object.values(currency.names),
    ...nounForms(major),
    ...plainNames,
    ...(INFORMAL_NAMES[code] ?? []),
  ];
  const neighbour = packs.find((pack) => pack.neighbour?.code === code)?.neighbour;
  const minors = [...nounForms(minor), ...nounForms(neighbour?.minor)];

  // Matches a mark at the start of a word. The group captures a mark of the major unit.
  const pattern = new RegExp(`(?<![\\p{L}\\p{M}])(?:(${anyOf(majors)})|${anyOf(minors)})`, 'giu');
  return {
    code,
    minorDigits: minorDigitsOf(currency),
    findMarks: (text) =>
      Array.from(text.matchAll(pattern), ({ 0: found, 1: isMajor, index }) => ({
        kind: isMajor ? 'rupee' : 'paisa',
        start: index,
        end: index + found.length,
      })),
    shares: (word) => USES_RUPEE_WORDS.includes(code) && !ONLY_INDIAN.test(word),
  };
}

/** Whether a word is a currency code in capitals that the runtime knows, such as "USD". */
export function isKnownCode(word: string): boolean {
  return /^[A-Z]{3}$/.test(word) && currencyName(word, 'en') !== undefined;
}

/**
 * The source of a regular expression that matches any of the texts, trying the longest first. With no texts it
 * matches nothing.
 */
export function anyOf(texts: readonly string[]): string {
  const longestFirst = [...new Set(texts)].filter(Boolean).sort((a, b) => b.length - a.length);
  return longestFirst.map(toPattern).join('|') || '(?!)';
}

/** Escapes a text, and lets a space and a hyphen stand for each other. A last letter must be the end of a word. */
function toPattern(text: string): string {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/[\s-]/g, '[\\s-]');
  const endsInLetter = /[\p{L}\p{M}]$/u.test(text);
  return endsInLetter ? `${escaped}(?![\\p{L}\\p{M}])` : escaped;
}
