// Learns how a locale writes money, by formatting sample amounts with `Intl` and looking at their parts.
import type { Settings } from '../format/settings/settings.js';
import { intlFormat, type NumberSymbols, symbolsOf } from './figures.js';

export interface FigureSyntax extends NumberSymbols {
  /** How many digits follow the last group separator. */
  groupSize: number;
  /** The source of a pattern for one digit, ASCII or the locale's own. */
  digitPattern: string;
  /** The source of a pattern for a number with the locale's separators, such as "1.234,50". */
  numberPattern: string;
  /** The currency's symbols, code and names, as the locale writes them. Some are listed more than once. */
  currencyMarks: string[];
  /**
   * The power of ten of each compact unit. A key is the text around the number, with `#` for the number and no
   * spaces: `#Mio.` gives 6, and `#` gives 0. A unit that stands for two different powers gives `undefined`.
   */
  compactUnits: Map<string, number | undefined>;
}

/** Makes a format in the same locale, currency and digits, with other options. */
type FormatWith = (options: Settings['options'], style?: Settings['style']) => Intl.NumberFormat;

/** Counts that bring out the plural forms of a compact unit. A currency's name needs a few more. */
const UNIT_COUNTS = [1, 2, 3, 5, 1.5];
const CURRENCY_COUNTS = [1, 2, 3, 5, 1.5, 0, 11, 100, 1e6];
const COMPACT_POWERS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];

export function learnFigureSyntax(settings: Settings): FigureSyntax {
  const { numberingSystem } = settings.options;
  const formatWith: FormatWith = (options, style = settings.style) =>
    intlFormat({ ...settings, style, options: { numberingSystem, ...options } });

  const plainFormat = formatWith({});
  const symbols = symbolsOf(plainFormat);
  const digit = `[\\d${symbols.digits.join('')}]`;
  const separator = separatorPattern(symbols.group);
  return {
    ...symbols,
    groupSize: findGroupSize(plainFormat),
    digitPattern: digit,
    numberPattern: `${digit}+(?:${separator}${digit}+){0,40}(?:[${symbols.decimal}]${digit}+)?`,
    currencyMarks: [...listCurrencyMarks(formatWith), settings.currency.symbol],
    compactUnits: findCompactUnits(formatWith, symbols.digits),
  };
}

/** Removes white space, and invisible characters such as the marks of right-to-left text. */
export function removeSpaces(text: string): string {
  return text.replace(/[\s\p{Cf}]/gu, '');
}

/** Any kind of space may stand for the locale's own, and either kind of apostrophe for the other. */
function separatorPattern(group: string): string {
  if (/\s/.test(group)) return '\\p{Zs}';
  if (/['’]/.test(group)) return "['’]";
  return `[${group}]`;
}

function findGroupSize(format: Intl.NumberFormat): number {
  const groups = format.formatToParts(1e8).filter(({ type }) => type === 'integer');
  const last = groups.pop();
  // Some scripts have digits of two UTF-16 units, so this counts code points.
  return last ? Array.from(last.value).length : 3;
}

function listCurrencyMarks(formatWith: FormatWith): string[] {
  const displays = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
  return displays.flatMap((currencyDisplay) => {
    // With significant digits, 1 is not written as 1.00, and so gets the singular.
    const format = formatWith({ currencyDisplay, maximumSignificantDigits: 9 });
    const parts = CURRENCY_COUNTS.flatMap((count) => format.formatToParts(count));
    return parts.filter(({ type }) => type === 'currency').map(({ value }) => value);
  });
}

function findCompactUnits(formatWith: FormatWith, digits: readonly string[]): FigureSyntax['compactUnits'] {
  const formats = (['short', 'long'] as const).flatMap((compactDisplay) => [
    formatWith({ notation: 'compact', compactDisplay }, 'decimal'),
    formatWith({ notation: 'compact', compactDisplay }, 'currency'),
  ]);

  const units = new Map<string, number | undefined>([['#', 0]]);
  for (const power of COMPACT_POWERS) {
    const samples = UNIT_COUNTS.flatMap((count) =>
      formats.map((format) => format.formatToParts(count * 10 ** power)),
    );
    for (const parts of samples) {
      const key = toUnitKey(parts);
      const digitCount = countIntegerDigits(parts, digits);
      if (digitCount === 0 || key === '#') continue;

      // 2 × 10^7 has eight digits. If it is written "20M", the unit stands for the other six.
      const unitPower = power + 1 - digitCount;
      const isAmbiguous = units.has(key) && units.get(key) !== unitPower;
      units.set(key, isAmbiguous ? undefined : unitPower);
    }
  }
  return units;
}

/** The parts of "1,5 Mio. €" give "#Mio.". */
function toUnitKey(parts: Intl.NumberFormatPart[]): string {
  let key = '';
  for (const { type, value } of parts) {
    if (type === 'integer') key += '#';
    else if (type === 'compact' || type === 'literal') key += value;
  }
  return removeSpaces(key).replace(/#+/, '#');
}

function countIntegerDigits(parts: Intl.NumberFormatPart[], digits: readonly string[]): number {
  const characters = parts.filter(({ type }) => type === 'integer').flatMap(({ value }) => Array.from(value));
  return characters.filter((character) => digits.includes(character)).length;
}
