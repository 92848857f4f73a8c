// Estimates how much room text takes. Widths are counted in digits, as a column's width is. The fonts on the reader's
// machine are unknown, so the estimates err on the wide side.
import { memoizeByObject } from '../../../../src/memoize.js';
import { GENERAL, type NumberFormat } from '../../read/cells/number-format.js';
import type { Cell } from '../../read/cells/sheet.js';
import type { Font } from '../../read/xlsx/font.js';

/** What a cell keeps free at its edges. */
const PADDING = 1;
/** The width of one level of indent. */
export const INDENT_WIDTH = 1.8;
/** Spare width for later edits: enough for a figure to become negative and a hundred times as large. */
export const EDIT_WIDTH = 4;

/**
 * The first pattern that matches a character gives its width. The widths are rounded up from Calibri, Arial and Noto
 * Sans.
 */
const WIDTHS: [characters: RegExp, width: number][] = [
  [/[\d₹]/, 1],
  [/[ .,:;'!|iljI]/, 0.5],
  [/[-()[\]/\\rtf"]/, 0.7],
  [/[mwMW@%&]/, 1.65],
  [/[A-Z]/, 1.2],
  [/\p{ASCII}/u, 1.05],
  [/[\p{Mn}\p{Cf}]/u, 0.2],
  [/[\p{Script=Tamil}\p{Script=Malayalam}]/u, 1.8],
  [/[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]/u, 2],
];
const OTHER_WIDTH = 1.3;

/** A cache of the width of each UTF-16 code unit. 0 means that it is not known yet. */
const knownWidths = new Float32Array(2 ** 16);

function lengthOf(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    let width = knownWidths[code] as number;
    if (width === 0) {
      width = widthOfCharacter(text.charAt(index));
      knownWidths[code] = width;
    }
    length += width;
  }
  return length;
}

function widthOfCharacter(character: string): number {
  return WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? OTHER_WIDTH;
}

/** The width of a column that shows the text on one line. `scale` comes from `scaleOfFont`. */
export function widthOfText(text: string, scale = 1): number {
  return lengthOf(text) * scale + PADDING;
}

export function fitsOnOneLine(text: string, width: number): boolean {
  return lengthOf(text) + PADDING <= width && !text.includes('\n');
}

/** How many lines the text takes when it is wrapped in a column of this width. */
export function countLines(text: string, width: number, scale = 1): number {
  const room = Math.max((width - PADDING) / scale, 1);
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = 0;
    lines++;
    // Each word keeps the space that follows it.
    for (const word of paragraph.split(/(?<= )/)) {
      const length = lengthOf(word.trimEnd());
      if (used > 0 && used + length > room) {
        lines++;
        used = 0;
      }
      // A word that is longer than a line is broken.
      lines += Math.max(Math.ceil(length / room) - 1, 0);
      used += (length % room) + lengthOf(word.slice(word.trimEnd().length));
    }
  }
  return lines;
}

/**
 * The General format shows up to this many digits. It rounds a fraction to fit, and uses an exponent for a longer
 * number.
 */
const MOST_GENERAL_DIGITS = 11;
/** The width of a digit with its share of the commas. In lakh grouping, every second digit has one. */
const DIGIT_WITH_COMMAS = 1.25;
/** Matches the parts of a format's code that are not printed as written: "[Red]", "_)", "* ", quotes and backslashes. */
const UNSHOWN = /\[[^\]]*\]|[_*].|["\\]/g;

/** The width that a number needs under its own format. It is for numbers that are no amounts. */
export function widthOfNumber({ text, number }: Cell): number {
  const { fixed, perDigit, mostDigits } = widthsOfFormat(number?.format ?? GENERAL);
  const point = text.indexOf('.');
  const wholeDigits = point < 0 ? text.length : point;
  return fixed + Math.min(wholeDigits, mostDigits) * perDigit;
}

/** The width that a format takes for any number, and the width that each digit before the point adds. */
const widthsOfFormat = memoizeByObject(({ code, kind }: NumberFormat) => {
  const [section = ''] = code.replace(UNSHOWN, '').split(';');
  if (kind === 'date') return { fixed: widthOfDate(section), perDigit: 0, mostDigits: 0 };
  if (/^general$/i.test(code)) return { fixed: PADDING, perDigit: 1, mostDigits: MOST_GENERAL_DIGITS };
  const perDigit = section.includes(',') ? DIGIT_WITH_COMMAS : 1;
  return { fixed: widthOfText(section.replace(/[#0,]+/, '')), perDigit, mostDigits: Infinity };
});

/** The widest text of a day, a month or a time, by its number of letters in the code. Four or more give "September". */
const LONGEST_FIELDS = ['', '00', '00', 'May'];

function widthOfDate(code: string): number {
  const longest = code
    .replace(/y/gi, '0')
    .replace(/[dm]{3,}|[dmhs]{1,2}/gi, (field) => LONGEST_FIELDS[field.length] ?? 'September');
  return widthOfText(longest);
}

/** The width of a digit, as a share of the font's size. */
const DIGIT_WIDTHS: [name: RegExp, share: number][] = [
  [/narrow/i, 0.48],
  [/calibri|carlito|times|liberation serif|garamond|palatino|antiqua/i, 0.507],
  [/verdana|dejavu|bookman|lucida|courier|mono/i, 0.636],
];
const USUAL_DIGIT_WIDTH = 0.556;
/** The same for a wide font that replaces one which the reader's machine lacks. */
const FALLBACK_DIGIT_WIDTH = 0.58;
/** How much wider bold text is. */
const BOLD_SCALE = 1.06;
const POINTS_A_PIXEL = 0.75;

function digitShare({ name }: Font): number {
  return DIGIT_WIDTHS.find(([pattern]) => pattern.test(name))?.[1] ?? USUAL_DIGIT_WIDTH;
}

/** The width of a digit in points. A spreadsheet rounds it to whole pixels. */
export function widthOfDigit(font: Font): number {
  const pixels = Math.round((digitShare(font) * font.size) / POINTS_A_PIXEL);
  return pixels * POINTS_A_PIXEL;
}

/** The most that a digit may be wide, in points, allowing for a fallback font. */
export function widestDigit(font: Font): number {
  return Math.max(widthOfDigit(font), font.size * FALLBACK_DIGIT_WIDTH);
}

/**
 * How much wider text is in `font` than in the workbook's `base` font. A narrower typeface is not counted as narrower,
 * since a machine that lacks both shows them in one fallback font.
 */
export function scaleOfFont(font: Font, base: Font): number {
  const byTypeface = Math.max(digitShare(font) / digitShare(base), 1);
  return (font.size / base.size) * byTypeface * (font.isBold ? BOLD_SCALE : 1);
}

/** The highest row that Excel allows, in points. */
const MAX_ROW_HEIGHT = 409;
/** Indian scripts need more between their lines than the 1.2 of Latin. */
const LINE_SPACING = 1.45;

/** The height of a row that shows this many lines, in points. */
export function heightOfLines(lines: number, { size }: Font): number {
  return Math.min(Math.ceil(lines * size * LINE_SPACING), MAX_ROW_HEIGHT);
}
