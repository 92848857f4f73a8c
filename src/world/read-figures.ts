// Reads amounts in figures the way that one locale writes them, such as "-1.234,50 €", and in no other way.
import { fromText, negate, shift } from '../decimal/decimal.js';
import type { Settings, WorldReader } from '../format/settings/settings.js';
import { anyOf } from '../parse/currency-marks.js';
import { type FigureSyntax, learnFigureSyntax, removeSpaces } from './figure-syntax.js';

type ReadFigure = WorldReader['figure'];
type FindFigures = Required<WorldReader>['find'];

/** Matches the "Cr" or "Dr" at the end of a text. */
const LEDGER_SIDE = /[CD]r$/;
/** Matches each sign in "-#" or "(#)". An opening bracket is a sign only if it is closed. */
const SIGNS = /[-−+]|\((?=.*\))/g;
/** Matches a sign, or a pair of brackets, whose content it captures. */
const SIGN_OR_BRACKETS = /[-−+]|\((.*)\)/g;

// The pieces of the patterns that search a text.
const SIGN = '[-−+]';
/** A few spaces or invisible characters. */
const GAP = '[\\p{Zs}\\p{Cf}]{0,4}';
/** An amount does not start within a word or a number, or after "12-", "12/" or "12 ". */
const AT_START = "(?<![\\p{sc=Latin}\\p{Nd}]|\\p{Nd}[-–.,'’/:\\p{Zs}])";
/** An amount does not end within a word or a number, or before ",5". */
const AT_END = "(?![\\p{sc=Latin}\\p{Nd}]|[.,'’]\\p{Nd})";
/** Matches the start of "million", "Mio.", "Mrd." and the like. */
const SCALE_WORD = '(?:[mb]ill|mi[lo]|mld|mrd|bn\\b)';
/** How many characters after a number are checked for more of the same amount. */
const LOOK_AHEAD = 12;

export function figureReader(settings: Settings): { figure: ReadFigure; find: FindFigures } {
  const syntax = learnFigureSyntax(settings);
  const figure = amountReader(syntax, settings.options.ledger);
  return { figure, find: amountFinder(syntax, figure) };
}

/**
 * Reads a text that is one amount. It takes out the number and leaves `#` in its place, so "-1,5 Mio. €" leaves
 * "-#Mio.€". Without the currency and the sign, what remains must be a compact unit, or `#` alone.
 */
function amountReader(syntax: FigureSyntax, ledger: Settings['options']['ledger']): ReadFigure {
  const readNumber = numberReader(syntax);
  const marks = longestFirst(syntax.currencyMarks.map(removeSpaces));
  const aroundNumber = new RegExp(`^(.*?)(${syntax.numberPattern})(.*)$`, 'su');
  const negativeSide = ledger === 'credit' ? 'Dr' : 'Cr';

  /** Each text that is left when one currency mark is taken out. */
  const withoutOneMark = (text: string): string[] =>
    marks
      .filter((mark) => text.includes(mark))
      .flatMap((mark) => [text.replace(mark, ''), removeLast(text, mark)]);

  return (text) => {
    const [, before = '', number = '', after = ''] = aroundNumber.exec(text) ?? [];
    const size = readNumber(number);
    if (!size) return undefined;

    const withSide = `${removeSpaces(before)}#${removeSpaces(after)}`;
    const side = ledger && LEDGER_SIDE.exec(withSide)?.[0];
    const frame = side ? withSide.slice(0, -side.length) : withSide;
    const mostSigns = side ? 0 : 1;

    // Marks are taken out before signs are counted, since a mark may hold a hyphen or brackets of its own. There
    // may be one mark, or none, or two: some locales write both a symbol and a name.
    const oneRemoved = withoutOneMark(frame);
    for (const rest of [...oneRemoved, frame, ...oneRemoved.flatMap(withoutOneMark)]) {
      const signs = rest.match(SIGNS) ?? [];
      const power = syntax.compactUnits.get(rest.replace(SIGN_OR_BRACKETS, '$1'));
      if (power === undefined || signs.length > mostSigns) continue;

      const isNegative = side ? side === negativeSide : signs.some((sign) => sign !== '+');
      return shift(isNegative ? negate(size) : size, power);
    }
    return undefined;
  };
}

/** Reads digits and separators. It refuses a number whose groups have the wrong sizes. */
function numberReader({ digits, decimal, groupSize, digitPattern }: FigureSyntax): ReadFigure {
  const anyDigit = new RegExp(digitPattern, 'gu');
  const inLocalGroups = `[1-9]\\d{0,${groupSize - 1}}(,\\d{${groupSize}})+`;
  const inLakhs = '[1-9]\\d?(,\\d\\d)+,\\d{3}';
  // Matches "1234567.5", "1,234,567.5" and "12,34,567.5".
  const wellGrouped = new RegExp(`^(\\d+|${inLocalGroups}|${inLakhs})(\\.\\d+)?$`);

  return (text) => {
    const ascii = text
      .replace(anyDigit, (digit) => (digits.includes(digit) ? String(digits.indexOf(digit)) : digit))
      .replace(/\D/gu, (separator) => (separator === decimal ? '.' : ','));
    return wellGrouped.test(ascii) ? fromText(ascii.replaceAll(',', '')) : undefined;
  };
}

/** Finds the amounts in a longer text. Only a number with the currency before or after it counts. */
function amountFinder(syntax: FigureSyntax, readAmount: ReadFigure): FindFigures {
  const marks = syntax.currencyMarks.map((mark) => mark.trim());
  const unitsAfterNumber = [...syntax.compactUnits.keys()].map((key) => key.replace(/.*#/, ''));

  const mark = `(?:${anyWordOf(marks)})`;
  const figure = `${SIGN}?${syntax.numberPattern}(?:${GAP}(?:${anyWordOf(unitsAfterNumber)}))?`;
  const markFirst = `${SIGN}?\\p{Cf}*${mark}${GAP}${figure}`;
  const markLast = `${figure}${GAP}${mark}`;
  // Matches "€1.234,50" and "-1,5 Mio. €".
  const amount = new RegExp(`${AT_START}(?:${markFirst}|${markLast})${AT_END}`, 'gu');
  // Matches what follows "€5" in "€5 000", "€5 – 7" and "€5 million", where 5 would be the wrong amount.
  const continuation = new RegExp(`^${GAP}(?:[-–]${GAP})?${syntax.digitPattern}|^${GAP}${SCALE_WORD}`, 'iu');

  return (text) =>
    Array.from(text.matchAll(amount)).flatMap(({ 0: found, index: start }) => {
      const end = start + found.length;
      const endsInDigit = /\p{Nd}$/u.test(found);
      if (endsInDigit && continuation.test(text.slice(end, end + LOOK_AHEAD))) return [];

      const decimal = readAmount(found);
      return decimal ? { decimal, start, end } : [];
    });
}

/**
 * Like `anyOf`, but a word may be followed by a letter of another script than Latin, Cyrillic or Greek. Scripts such
 * as Chinese and Thai have no spaces between words.
 */
function anyWordOf(texts: string[]): string {
  return anyOf(texts).replaceAll('(?![\\p{L}\\p{M}])', '(?![\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}])');
}

/** The distinct texts that are not empty, longest first. */
function longestFirst(texts: string[]): string[] {
  return [...new Set(texts)].filter(Boolean).sort((a, b) => b.length - a.length);
}

function removeLast(text: string, piece: string): string {
  const index = text.lastIndexOf(piece);
  return text.slice(0, index) + text.slice(index + piece.length);
}
