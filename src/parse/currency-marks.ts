// With `currency`, that currency's signs and names take the place of the rupee's.
import { currencyName, resolveCurrency } from '../currency/resolve-currency.js';
import type { Settings } from '../format/settings/settings.js';
import { minorDigitsOf, unitNames } from '../format/words/unit-names.js';
import { en } from '../locales/en.js';
import { inflect, type LanguagePack, type Noun } from '../locales/language-pack.js';

export interface Mark {
  kind: 'rupee' | 'paisa';
  start: number;
  end: number;
}

export interface OtherCurrency {
  code: string;
  minorDigits: number;
  findMarks(text: string): Mark[];
  /** Whether a word for the rupee or the paisa is this currency's too, as "Rs" is in Nepal. */
  shares(word: string): boolean;
}

const CALLED_AS_RUPEE = /^(NPR|PKR|LKR|MUR|SCR|BDT)$/;
const ONLY_INDIAN = /₹|inr|indian|\s/i;
/** Names in common use that the runtime does not give. */
const ALSO: Partial<Record<string, string[]>> = {
  AED: ['Dh', 'Dhs'],
  BDT: ['Tk'],
  GBP: ['pound sterling', 'pounds sterling'],
};

/** One of `packs` may have its own name for a neighbour's minor unit. */
export function otherCurrencyOf(
  settings: Settings,
  packs: readonly LanguagePack[],
): OtherCurrency | undefined {
  const { currency, options } = settings;
  const { code, symbol, narrowSymbol } = currency;
  if (code === 'INR') return undefined;
  const english = resolveCurrency(options.currency ?? code, en);
  const [major, minor] = unitNames({ ...settings, pack: en, currency: english });
  const plainNames = formsOf(major).map((name) => name.replace(/.* /, ''));
  const signs = [code, symbol, narrowSymbol, english.symbol, code.slice(0, 2) + narrowSymbol];
  const majors = [
    ...signs,
    ...Object.values(currency.names),
    ...formsOf(major),
    ...plainNames,
    ...(ALSO[code] ?? []),
  ];
  const neighbour = packs.find((pack) => pack.neighbour?.code === code)?.neighbour;
  const minors = [...formsOf(minor), ...formsOf(neighbour?.minor)];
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
    shares: (word) => CALLED_AS_RUPEE.test(code) && !ONLY_INDIAN.test(word),
  };
}

export function isKnownCode(word: string): boolean {
  return /^[A-Z]{3}$/.test(word) && currencyName(word, 'en') !== undefined;
}

function formsOf(noun: Noun | undefined): string[] {
  return noun ? [inflect(noun, true), inflect(noun, false)] : [];
}

/** The longest comes first, and one that ends in a letter ends a word. */
export function anyOf(texts: readonly string[]): string {
  const escape = (text: string): string =>
    text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/[\s-]/g, '[\\s-]');
  const choices = [...new Set(texts)].filter(Boolean).sort((a, b) => b.length - a.length);
  return (
    choices
      .map((text) => escape(text) + (/[\p{L}\p{M}]$/u.test(text) ? '(?![\\p{L}\\p{M}])' : ''))
      .join('|') || '(?!)'
  );
}
