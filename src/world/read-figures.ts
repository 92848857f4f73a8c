// Learns from the runtime how a locale writes money, and reads only that.
import { type Decimal, fromText, negate, shift } from '../decimal/decimal.js';
import type { Settings } from '../format/settings/settings.js';
import type { WorldReader } from '../format/settings/settings.js';
import { anyOf } from '../parse/currency-marks.js';
import { intlFormat, symbolsOf } from './figures.js';

/** Counts that fall into every plural category. */
const COUNTS = [1, 2, 3, 5, 1.5];
const COMPACT_POWERS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const GAP = '[\\p{Zs}\\p{Cf}]{0,4}';
const SIGN = '[-−+]';

const squeeze = (text: string): string => text.replace(/[\s\p{Cf}]/gu, '');

export function figureReader(settings: Settings): Required<Pick<WorldReader, 'figure' | 'find'>> {
  const formatWith = (options: Settings['options'], style = settings.style): Intl.NumberFormat =>
    intlFormat({
      ...settings,
      style,
      options: { numberingSystem: settings.options.numberingSystem, ...options },
    });
  const { group, decimal, digits } = symbolsOf(formatWith({}));
  const { ledger } = settings.options;
  const marks = listMarks(settings, formatWith);
  const units = findCompactUnits(formatWith, digits);

  const digit = `[\\d${digits.join('')}]`;
  const separator = /\s/.test(group) ? '\\p{Zs}' : /['’]/.test(group) ? "['’]" : `[${group}]`;
  const number = `${digit}+(?:${separator}${digit}+){0,40}(?:[${decimal}]${digit}+)?`;
  const anyDigit = new RegExp(digit, 'gu');

  const groupSize =
    formatWith({})
      .formatToParts(1e8)
      .filter(({ type }) => type === 'integer')
      .pop()
      ?.value.replace(anyDigit, '0').length ?? 3;
  const grouped = new RegExp(
    `^(\\d+|[1-9]\\d{0,${groupSize - 1}}(,\\d{${groupSize}})+|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d+)?$`,
  );

  function readNumber(text: string): Decimal | undefined {
    const plain = text
      .replace(anyDigit, (one) => (digits.includes(one) ? String(digits.indexOf(one)) : one))
      .replace(/\D/gu, (sign) => (sign === decimal ? '.' : ','));
    return grouped.test(plain) ? fromText(plain.replaceAll(',', '')) : undefined;
  }

  const withoutMark = (text: string): string[] =>
    marks
      .filter((mark) => text.includes(mark))
      .flatMap((mark) => [text.replace(mark, ''), removeLast(text, mark)]);
  const whole = new RegExp(`^(.*?)(${number})(.*)$`, 'su');
  function figure(text: string): Decimal | undefined {
    const [, before = '', written = '', after = ''] = whole.exec(text) ?? [];
    const size = readNumber(written);
    const around = `${squeeze(before)}#${squeeze(after)}`;
    const side = ledger && /[CD]r$/.exec(around)?.[0];
    const bare = side ? around.slice(0, -2) : around;
    // A mark may hold a hyphen or brackets of its own, so it goes first. Some locales write a symbol and a name.
    const once = withoutMark(bare);
    for (const rest of [...once, bare, ...once.flatMap(withoutMark)]) {
      const signs = rest.match(/[-−+]|\((?=.*\))/g) ?? [];
      const power = units.get(rest.replace(/[-−+]|\((.*)\)/g, '$1'));
      if (!size || power === undefined || signs.length > (side ? 0 : 1)) continue;
      const isNegative = side ? (side === 'Cr') !== (ledger === 'credit') : (signs[0] ?? '+') !== '+';
      return shift(isNegative ? negate(size) : size, power);
    }
    return undefined;
  }

  const spaced = (texts: string[]): string =>
    anyOf(texts).replaceAll('(?![\\p{L}\\p{M}])', '(?![\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}])');
  const mark = `(?:${spaced(listMarks(settings, formatWith, (text) => text.trim()))})`;
  const unit = `(?:${GAP}(?:${spaced([...units.keys()].map((key) => key.replace(/.*#/, '')))}))?`;
  const marked = new RegExp(
    `(?<![\\p{sc=Latin}\\p{Nd}]|\\p{Nd}[-–.,'’/:\\p{Zs}])(?:${SIGN}?\\p{Cf}*${mark}${GAP}${SIGN}?${number}${unit}|${SIGN}?${number}${unit}${GAP}${mark})` +
      `(?![\\p{sc=Latin}\\p{Nd}]|[.,'’]\\p{Nd})`,
    'gu',
  );
  const mayGoOn = new RegExp(`^${GAP}(?:[-–]${GAP})?${digit}|^${GAP}(?:[mb]ill|mi[lo]|mld|mrd|bn\\b)`, 'iu');
  return {
    figure,
    find: (text) =>
      Array.from(text.matchAll(marked)).flatMap(({ 0: found, index: start }) => {
        const end = start + found.length;
        const isOpen = /\p{Nd}$/u.test(found) && mayGoOn.test(text.slice(end, end + 12));
        const amount = isOpen ? undefined : figure(found);
        return amount ? { decimal: amount, start, end } : [];
      }),
  };
}

function removeLast(text: string, piece: string): string {
  const index = text.lastIndexOf(piece);
  return text.slice(0, index) + text.slice(index + piece.length);
}

type FormatWith = (options: Settings['options'], style?: Settings['style']) => Intl.NumberFormat;

/** The currency's symbols, code and names, longest first. */
function listMarks({ currency }: Settings, formatWith: FormatWith, tidy = squeeze): string[] {
  const written = (['symbol', 'narrowSymbol', 'code', 'name'] as const).flatMap((currencyDisplay) => {
    const format = formatWith({ currencyDisplay, maximumSignificantDigits: 9 });
    return [...COUNTS, 0, 11, 100, 1e6].flatMap((count) =>
      format.formatToParts(count).filter(({ type }) => type === 'currency'),
    );
  });
  return [...new Set([...written.map(({ value }) => value), currency.symbol].map(tidy))]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
}

/** The power of ten of each compact unit, by the text around its figure, for which `#` stands. */
function findCompactUnits(
  formatWith: FormatWith,
  digits: readonly string[],
): Map<string, number | undefined> {
  const units = new Map<string, number | undefined>([['#', 0]]);
  const formats = (['short', 'long'] as const).flatMap((compactDisplay) =>
    (['decimal', 'currency'] as const).map((style) =>
      formatWith({ notation: 'compact', compactDisplay }, style),
    ),
  );
  for (const [power, parts] of COMPACT_POWERS.flatMap((one) =>
    COUNTS.flatMap((count) =>
      formats.map((format) => [one, format.formatToParts(count * 10 ** one)] as const),
    ),
  )) {
    const integer = parts
      .filter(({ type }) => type === 'integer')
      .flatMap(({ value }) => Array.from(value).filter((one) => digits.includes(one)));
    const key = squeeze(
      parts
        .map(({ type, value }) =>
          type === 'integer' ? '#' : type === 'compact' || type === 'literal' ? value : '',
        )
        .join(''),
    ).replace(/#+/, '#');
    const scale = power + 1 - integer.length;
    // A unit that stands for two sizes is not read.
    if (integer.length > 0 && key !== '#')
      units.set(key, units.has(key) && units.get(key) !== scale ? undefined : scale);
  }
  return units;
}
