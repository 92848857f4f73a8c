import { INRFormat, type INRFormatOptions, type ResolvedINRFormatOptions, toWords } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { inNotation } from '../../../src/format/settings/layer-options.js';
import { readOptions } from '../../adapter/options.js';
import { refuseOption } from './format-codes.js';

const CELL = /^(?:(?:'(?:[^']|''){1,31}'|[\p{L}\p{N}_.]{1,31})!)?\$?[A-Z]{1,3}\$?[1-9]\d{0,6}$/iu;
const FREE_OPTIONS = [
  'words',
  'currencyWord',
  'only',
  'letterCase',
  'hyphens',
  'zeroRupees',
  'zeroPaise',
  'locale',
];

/** The amount in paise has 15 digits, all that a spreadsheet keeps: 6 of crores, 7 of rupees and 2 of paise. */
const DIGITS = 15;
const LIMIT = '10^13';

/** Holds the place of `currencyWord`, so that the user's text is not tidied or changed in case with the rest. */
const NAME_MARK = '¤';
/** The longest text that Excel takes in a formula. */
const LONGEST_LITERAL = 255;

/** Writes `MID(…)` for the digits from this place, counted from 1. */
type Digits = (start: number, length: number) => string;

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

/** The words for an amount that two formulas give: one for its size, and one for whether it is negative. */
export function wordsFormulaOf(
  magnitude: string,
  isNegative: string,
  options: INRFormatOptions | undefined,
): string {
  const resolved = resolve(options);
  const size = `ROUND(${magnitude},${resolved.maximumFractionDigits ?? 2})`;
  const digits: Digits = (start, length) => `MID(TEXT(${size}*100,REPT(0,${DIGITS})),${start},${length})`;
  const saysMinus = `AND(${isNegative},${size}>0)`;
  const phrase = `IF(${saysMinus},"Minus ","")&${moneyPhrase(size, digits, resolved)}&"${resolved.only ? ' Only' : ' '}"`;
  // Every tens word ends in a hyphen, which goes where no unit follows.
  const tidy = `TRIM(SUBSTITUTE(${phrase},"${resolved.hyphens ? '- ' : '-'}"," "))`;
  const cased = inCase(tidy, resolved.letterCase);
  const named = resolved.currencyWord?.trim() ? withCurrencyWord(cased, saysMinus, resolved) : cased;
  return `IF(${size}>=${LIMIT},NA(),${named})`;
}

/** Fills in the word as the engine writes it. In sentence case it loses its capital after "Minus". */
function withCurrencyWord(text: string, saysMinus: string, resolved: ResolvedINRFormatOptions): string {
  const formatter = new INRFormat(resolved);
  const wordFor = (amount: number): string => {
    const word = formatter.formatToParts(amount).find(({ type }) => type === 'currency')?.value ?? '';
    if (word.length > LONGEST_LITERAL || /\p{Cc}/u.test(word))
      throw refuseOption('currencyWord', resolved.currencyWord, 'The words formula');
    return `"${word.replaceAll('"', '""')}"`;
  };
  const [positive, negative] = [wordFor(1), wordFor(-1)];
  const word = positive === negative ? positive : `IF(${saysMinus},${negative},${positive})`;
  // Sentence case leaves its mark before a name that opens the text.
  const opened = resolved.letterCase === 'sentence' ? `SUBSTITUTE(${text},"|","")` : text;
  return `SUBSTITUTE(${opened},"${NAME_MARK}",${word})`;
}

function resolve(options: INRFormatOptions | undefined): ResolvedINRFormatOptions {
  const given = readOptions(options);
  const formatter = new INRFormat({ ...given, words: inNotation('words', given).words });
  const resolved = formatter.resolvedOptions();
  const isWhole = resolved.maximumFractionDigits === 0 && !resolved.zeroPaise;
  const usual: Record<string, unknown> = {
    ...new INRFormat({ words: true, decimals: isWhole ? 0 : 2 }).resolvedOptions(),
  };
  for (const [name, value] of Object.entries(resolved)) {
    if (!FREE_OPTIONS.includes(name) && value !== (usual[name] ?? false))
      throw refuseOption(name, value, 'The words formula');
  }
  if (given.words === false) throw refuseOption('words', false, 'The words formula');
  if (toWords(1, { locale: resolved.locale }) !== toWords(1))
    throw refuseOption('a language other than English', given.locale, 'The words formula');
  return resolved;
}

function moneyPhrase(size: string, digits: Digits, resolved: ResolvedINRFormatOptions): string {
  const { zeroRupees, zeroPaise } = resolved;
  const crores = `${group(digits, 1, 1, 'Lakh')}&${group(digits, 2, 2, 'Thousand')}&${group(digits, 4, 1, 'Hundred')}&${group(digits, 5, 2)}`;
  const rest = `${group(digits, 7, 2, 'Lakh')}&${group(digits, 9, 2, 'Thousand')}&${group(digits, 11, 1, 'Hundred')}&${group(digits, 12, 2)}`;
  const count = `IF(${size}<1,"Zero",${crores}&IF(${size}>=10^7," Crore ","")&${rest})`;
  const rupees = withName(count, size, resolved);
  const paiseCount = `${digits(14, 2)}+0`;
  const paise = `${group(digits, 14, 2)}&IF(${paiseCount}=1," Paisa"," Paise")`;
  const hasOnlyPaise = `AND(${size}>0,${size}<1)`;
  const and = zeroRupees ? '" and "' : `IF(${size}<1,""," and ")`;
  return `${zeroRupees ? rupees : `IF(${hasOnlyPaise},"",${rupees})`}&IF(${paiseCount}=0,"${zeroPaise ? ' and Zero Paise' : ''}",${and}&${paise})`;
}

/** The count of rupees, with the currency's name before or after it. */
function withName(count: string, size: string, { words, currencyWord }: ResolvedINRFormatOptions): string {
  if (currencyWord === undefined)
    return words === 'cheque' ? `"Rupees "&${count}` : `${count}&IF(INT(${size})=1," Rupee"," Rupees")`;
  if (currencyWord.trim() === '') return count;
  return words === 'cheque' ? `"${NAME_MARK} "&${count}` : `${count}&" ${NAME_MARK}"`;
}

/** The words for one or two digits, with their scale unless they are zero. */
function group(digits: Digits, start: number, length: 1 | 2, scale?: string): string {
  const list = (count: number, word: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => `"${word(index)}"`).join();
  const units = list(length === 1 ? 10 : 20, (index) => (index === 0 ? '' : toWords(index)));
  const tens = list(10, (index) => (index < 2 ? '' : `${toWords(index * 10)}-`));
  const words =
    length === 1
      ? `CHOOSE(${digits(start, 1)}+1,${units})`
      : `CHOOSE(${digits(start, 1)}+1,${tens})&CHOOSE(${digits(start + 1, 1)}+IF(${digits(start, 1)}="1",11,1),${units})`;
  return scale ? `${words}&IF(${digits(start, length)}+0>0," ${scale} ","")` : words;
}

function inCase(text: string, letterCase: ResolvedINRFormatOptions['letterCase']): string {
  if (letterCase === 'upper') return `UPPER(${text})`;
  if (letterCase === 'lower') return `LOWER(${text})`;
  if (letterCase !== 'sentence') return text;
  // Naming the text twice would double the formula, so a mark finds the first letter, which is one of few.
  return Array.from('EFMNORSTZ').reduce(
    (inner, first) => `SUBSTITUTE(${inner},"|${first.toLowerCase()}","${first}")`,
    `"|"&LOWER(${text})`,
  );
}
