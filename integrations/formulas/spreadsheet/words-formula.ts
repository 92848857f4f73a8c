// Builds a worksheet formula that spells an amount in English, with no macro.
//
// The formula writes the amount in paise as 15 digits, cuts them into groups with MID, and looks up the words for
// each group with CHOOSE. The functions here return formula text, so a value such as `size` is an expression like
// `ROUND(ABS(A1),2)`, and not a number.
import { INRFormat, type INRFormatOptions, type ResolvedINRFormatOptions, toWords } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { inNotation } from '../../../src/format/settings/layer-options.js';
import { readOptions } from '../../adapter/options.js';
import { CELL_DIGITS } from '../cell-digits.js';
import { refuseOption } from './format-codes.js';

/** Matches "B2", "$B$2", "Sales!B2" and "'April 2025'!B2". */
const CELL = /^(?:(?:'(?:[^']|''){1,31}'|[\p{L}\p{N}_.]{1,31})!)?\$?[A-Z]{1,3}\$?[1-9]\d{0,6}$/iu;
/** The options that the formula can follow. The others must have their default values. */
const SUPPORTED_OPTIONS = [
  'words',
  'currencyWord',
  'only',
  'letterCase',
  'hyphens',
  'zeroRupees',
  'zeroPaise',
  'locale',
];

/** A spreadsheet keeps 15 digits. Two of them are paise, which leaves 13 for the rupees. */
const RUPEE_LIMIT = '10^13';

/** Stands in for `currencyWord` until the end, so that the user's text is not trimmed or changed in case. */
const NAME_MARK = '¤';
/** Put before the text for sentence case, so that SUBSTITUTE can find its first letter. */
const START_MARK = '|';
/** Every letter that the text can start with: those of the number words, "Minus" and "Rupees". */
const FIRST_LETTERS = 'EFMNORSTZ';
/** The longest text that Excel takes in a formula. */
const LONGEST_LITERAL = 255;

/** Writes the `MID(…)` that takes `length` of the amount's 15 digits, from position `start`, counted from 1. */
type Digits = (start: number, length: number) => string;

/** One or two of the 15 digits that are spelled together, and the scale word that follows them. */
interface DigitGroup {
  start: number;
  length: 1 | 2;
  scale?: string;
}

/** The first six digits count the crores. */
const CRORE_GROUPS: DigitGroup[] = [
  { start: 1, length: 1, scale: 'Lakh' },
  { start: 2, length: 2, scale: 'Thousand' },
  { start: 4, length: 1, scale: 'Hundred' },
  { start: 5, length: 2 },
];
/** The next seven are the rupees below a crore. */
const RUPEE_GROUPS: DigitGroup[] = [
  { start: 7, length: 2, scale: 'Lakh' },
  { start: 9, length: 2, scale: 'Thousand' },
  { start: 11, length: 1, scale: 'Hundred' },
  { start: 12, length: 2 },
];
const PAISE_GROUP: DigitGroup = { start: 14, length: 2 };

/**
 * A worksheet formula, without its leading `=`, for the amount of a cell in English words. It gives empty text
 * for a blank cell, and `#N/A` from 10^13 rupees.
 * @example
 * import ExcelJS from 'exceljs';
 * const cell = new ExcelJS.Workbook().addWorksheet().getCell('B1');
 * cell.value = { formula: wordsFormula('A1', { words: 'cheque' }) };
 * cell.formula.includes('Only'); // → true
 */
export function wordsFormula(cell: string, options?: INRFormatOptions): string {
  if (typeof cell !== 'string' || !CELL.test(cell))
    throw fault('invalid-option', `${quote(cell)} is not a cell such as "B2"`);
  return `IF(${cell}="","",${wordsFormulaOf(`ABS(${cell})`, `${cell}<0`, options)})`;
}

/** Like `wordsFormula`, for an amount given as two expressions: its absolute value, and whether it is negative. */
export function wordsFormulaOf(
  magnitude: string,
  isNegative: string,
  options: INRFormatOptions | undefined,
): string {
  const resolved = resolveSupported(options);
  const size = `ROUND(${magnitude},${resolved.maximumFractionDigits ?? 2})`;
  const digits: Digits = (start, length) =>
    `MID(TEXT(${size}*100,REPT(0,${CELL_DIGITS})),${start},${length})`;
  const saysMinus = `AND(${isNegative},${size}>0)`;
  const ending = resolved.only ? ' Only' : ' ';
  const phrase = `IF(${saysMinus},"Minus ","")&${moneyPhrase(size, digits, resolved)}&"${ending}"`;

  // Every tens word ends in a hyphen, as "Twenty-". With `hyphens`, it is removed only where no unit follows it.
  const unwantedHyphen = resolved.hyphens ? '- ' : '-';
  const tidy = `TRIM(SUBSTITUTE(${phrase},"${unwantedHyphen}"," "))`;
  const cased = inCase(tidy, resolved.letterCase);
  const named = resolved.currencyWord?.trim() ? withCurrencyWord(cased, saysMinus, resolved) : cased;
  return `IF(${size}>=${RUPEE_LIMIT},NA(),${named})`;
}

/**
 * Replaces `NAME_MARK` with the currency word as the engine writes it. That can depend on the sign: in sentence
 * case the word has no capital after "Minus".
 */
function withCurrencyWord(text: string, saysMinus: string, resolved: ResolvedINRFormatOptions): string {
  const formatter = new INRFormat(resolved);
  const wordFor = (amount: number): string => {
    const word = formatter.formatToParts(amount).find(({ type }) => type === 'currency')?.value ?? '';
    if (word.length > LONGEST_LITERAL || /\p{Cc}/u.test(word))
      throw refuseOption('currencyWord', resolved.currencyWord, 'The words formula');
    return `"${word.replaceAll('"', '""')}"`;
  };
  const positive = wordFor(1);
  const negative = wordFor(-1);
  const word = positive === negative ? positive : `IF(${saysMinus},${negative},${positive})`;

  // Where the text starts with `NAME_MARK` and not with a letter, `inCase` has left its `START_MARK` in place.
  const unmarked = resolved.letterCase === 'sentence' ? `SUBSTITUTE(${text},"${START_MARK}","")` : text;
  return `SUBSTITUTE(${unmarked},"${NAME_MARK}",${word})`;
}

/** Resolves the options, and throws for any that the formula cannot follow. */
function resolveSupported(options: INRFormatOptions | undefined): ResolvedINRFormatOptions {
  const given = readOptions(options);
  const formatter = new INRFormat({ ...given, words: inNotation('words', given).words });
  const resolved = formatter.resolvedOptions();

  const isWhole = resolved.maximumFractionDigits === 0 && !resolved.zeroPaise;
  const defaults: Record<string, unknown> = {
    ...new INRFormat({ words: true, decimals: isWhole ? 0 : 2 }).resolvedOptions(),
  };
  for (const [name, value] of Object.entries(resolved)) {
    if (!SUPPORTED_OPTIONS.includes(name) && value !== (defaults[name] ?? false))
      throw refuseOption(name, value, 'The words formula');
  }

  if (given.words === false) throw refuseOption('words', false, 'The words formula');
  if (toWords(1, { locale: resolved.locale }) !== toWords(1))
    throw refuseOption('a language other than English', given.locale, 'The words formula');
  return resolved;
}

/** The rupees and the paise, without the sign and "Only". */
function moneyPhrase(size: string, digits: Digits, resolved: ResolvedINRFormatOptions): string {
  const { zeroRupees, zeroPaise } = resolved;
  const spell = (groups: DigitGroup[]): string => groups.map((group) => spellGroup(digits, group)).join('&');

  const crores = `${spell(CRORE_GROUPS)}&IF(${size}>=10^7," Crore ","")`;
  const count = `IF(${size}<1,"Zero",${crores}&${spell(RUPEE_GROUPS)})`;
  const rupees = withCurrencyName(count, size, resolved);
  const hasOnlyPaise = `AND(${size}>0,${size}<1)`;
  const rupeesPart = zeroRupees ? rupees : `IF(${hasOnlyPaise},"",${rupees})`;

  // Adding 0 turns the digits into a number.
  const paiseCount = `${digits(PAISE_GROUP.start, PAISE_GROUP.length)}+0`;
  const paise = `${spellGroup(digits, PAISE_GROUP)}&IF(${paiseCount}=1," Paisa"," Paise")`;
  const noPaise = zeroPaise ? ' and Zero Paise' : '';
  const and = zeroRupees ? '" and "' : `IF(${size}<1,""," and ")`;
  const paisePart = `IF(${paiseCount}=0,"${noPaise}",${and}&${paise})`;

  return `${rupeesPart}&${paisePart}`;
}

/** The count of rupees, with the currency's name before or after it. */
function withCurrencyName(
  count: string,
  size: string,
  { words, currencyWord }: ResolvedINRFormatOptions,
): string {
  if (currencyWord === undefined)
    return words === 'cheque' ? `"Rupees "&${count}` : `${count}&IF(INT(${size})=1," Rupee"," Rupees")`;
  if (currencyWord.trim() === '') return count;
  return words === 'cheque' ? `"${NAME_MARK} "&${count}` : `${count}&" ${NAME_MARK}"`;
}

/** The words for one or two digits, with their scale unless they are zero. */
function spellGroup(digits: Digits, { start, length, scale }: DigitGroup): string {
  const words =
    length === 1 ? spellOneDigit(digits(start, 1)) : spellTwoDigits(digits(start, 1), digits(start + 1, 1));
  return scale ? `${words}&IF(${digits(start, length)}+0>0," ${scale} ","")` : words;
}

/** CHOOSE counts from 1, so each digit has 1 added to it. */
function spellOneDigit(digit: string): string {
  return `CHOOSE(${digit}+1,${choices(10, unitWord)})`;
}

/** Where the tens digit is 1, there is no tens word, and the unit is taken from "Ten" to "Nineteen". */
function spellTwoDigits(tensDigit: string, unitDigit: string): string {
  const tens = `CHOOSE(${tensDigit}+1,${choices(10, tensWord)})`;
  const units = `CHOOSE(${unitDigit}+IF(${tensDigit}="1",11,1),${choices(20, unitWord)})`;
  return `${tens}&${units}`;
}

function unitWord(number: number): string {
  return number === 0 ? '' : toWords(number);
}

function tensWord(digit: number): string {
  return digit < 2 ? '' : `${toWords(digit * 10)}-`;
}

/** The arguments of a CHOOSE: the quoted word for each number below `count`. */
function choices(count: number, wordFor: (number: number) => string): string {
  return Array.from({ length: count }, (_, number) => `"${wordFor(number)}"`).join();
}

function inCase(text: string, letterCase: ResolvedINRFormatOptions['letterCase']): string {
  if (letterCase === 'upper') return `UPPER(${text})`;
  if (letterCase === 'lower') return `LOWER(${text})`;
  if (letterCase !== 'sentence') return text;

  // UPPER(LEFT(text))&MID(text,…) would have the text twice, and double the formula's length. Instead, a mark
  // goes in front, and a SUBSTITUTE for each possible first letter turns "|f" into "F".
  let formula = `"${START_MARK}"&LOWER(${text})`;
  for (const letter of FIRST_LETTERS)
    formula = `SUBSTITUTE(${formula},"${START_MARK}${letter.toLowerCase()}","${letter}")`;
  return formula;
}
