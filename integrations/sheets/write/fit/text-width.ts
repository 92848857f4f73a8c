// How much room text takes, counted in digits as a column's width is. The reader's fonts are unknown, so it errs wide.
import { memoizeByObject } from '../../../../src/memoize.js';
import { GENERAL, type NumberFormat } from '../../read/cells/number-format.js';
import type { Cell } from '../../read/cells/sheet.js';
import type { Font } from '../../read/xlsx/font.js';

/** What a cell keeps free at its edges. */
const PADDING = 1;
export const INDENT_WIDTH = 1.8;
/** What a figure gains where it is edited to a negative one a hundred times as large. */
export const EDIT_WIDTH = 4;

/** The first that matches a sign gives its width. They are rounded up from Calibri, Arial and Noto Sans. */
const WIDTHS: [signs: RegExp, width: number][] = [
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

/** The width of each UTF-16 unit, filled in as they are met. */
const knownWidths = new Float32Array(2 ** 16);

function lengthOf(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    length += knownWidths[code] ||= widthOfSign(text.charAt(index));
  }
  return length;
}

function widthOfSign(sign: string): number {
  return WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? OTHER_WIDTH;
}

/** The width of a column that shows the text on one line. `scale` is its font's size beside the workbook's own. */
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

/** The General format rounds a fraction to fit, and turns to an exponent beyond this. */
const MOST_GENERAL_DIGITS = 11;
/** In lakh grouping every second digit has a comma. */
const DIGIT_WITH_COMMAS = 1.25;
/** Matches what a format does not show as it stands: "[Red]", "_)" and "* ". */
const UNSHOWN = /\[[^\]]*\]|[_*].|["\\]/g;

/** The width of a column that shows a number that is no amount. */
export function widthOfNumber({ text, number }: Cell): number {
  const { fixed, perDigit, mostDigits } = extentOf(number?.format ?? GENERAL);
  const point = text.indexOf('.');
  return fixed + Math.min(point < 0 ? text.length : point, mostDigits) * perDigit;
}

/** What a format shows of any number, and what each whole digit adds to that. */
const extentOf = memoizeByObject(({ code, kind }: NumberFormat) => {
  const [section = ''] = code.replace(UNSHOWN, '').split(';');
  if (kind === 'date') return { fixed: widthOfDate(section), perDigit: 0, mostDigits: 0 };
  if (/^general$/i.test(code)) return { fixed: PADDING, perDigit: 1, mostDigits: MOST_GENERAL_DIGITS };
  const perDigit = section.includes(',') ? DIGIT_WITH_COMMAS : 1;
  return { fixed: widthOfText(section.replace(/[#0,]+/, '')), perDigit, mostDigits: Infinity };
});

/** The widest that a day, a month or an hour can show, by the number of its letters in the code. */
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
const STAND_IN_DIGIT_WIDTH = 0.58;
const BOLD_WIDTH = 1.06;

function digitShare({ name }: Font): number {
  return DIGIT_WIDTHS.find(([pattern]) => pattern.test(name))?.[1] ?? USUAL_DIGIT_WIDTH;
}

/** In points. A spreadsheet rounds it to whole pixels, of which three points have four. */
export function widthOfDigit(font: Font): number {
  return Math.round((digitShare(font) * font.size * 4) / 3) * 0.75;
}

/** In points, also for a reader who lacks the font, and gets a wide one in its place. */
export function widestDigit(font: Font): number {
  return Math.max(widthOfDigit(font), font.size * STAND_IN_DIGIT_WIDTH);
}

/** A reader who lacks both fonts gets one in their place, so a narrower font gains nothing. */
export function scaleOfFont(font: Font, base: Font): number {
  const byName = Math.max(digitShare(font) / digitShare(base), 1);
  return (font.size / base.size) * byName * (font.isBold ? BOLD_WIDTH : 1);
}

/** The most that a spreadsheet takes, in points. */
const MAX_ROW_HEIGHT = 409;
/** Indian scripts need more between their lines than the 1.2 of Latin. */
const LINE_SPACING = 1.45;

/** In points. */
export function heightOfLines(lines: number, { size }: Font): number {
  return Math.min(Math.ceil(lines * size * LINE_SPACING), MAX_ROW_HEIGHT);
}
