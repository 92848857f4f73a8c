import { INRFormat, type INRFormatOptions, type ResolvedINRFormatOptions, toWords } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { inNotation } from '../../../src/format/settings/layer-options.js';
import { readOptions } from '../../adapter/options.js';
import { refuseOption } from './format-codes.js';

const CELL = /^(?:(?:'(?:[^']|''){1,31}'|[\p{L}\p{N}_.]{1,31})!)?\$?[A-Z]{1,3}\$?[1-9]\d{0,6}$/iu;
const FREE_OPTIONS = ['words', 'only', 'letterCase', 'hyphens', 'zeroRupees', 'zeroPaise', 'locale'];

/** The amount in paise has 15 digits, all that a spreadsheet keeps: 6 of crores, 7 of rupees and 2 of paise. */
const DIGITS = 15;
const LIMIT = '10^13';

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
  const phrase = `IF(AND(${isNegative},${size}>0),"Minus ","")&${moneyPhrase(size, digits, resolved)}&"${resolved.only ? ' Only' : ' '}"`;
  // Every tens word ends in a hyphen, which goes where no unit follows.
  const tidy = `TRIM(SUBSTITUTE(${phrase},"${resolved.hyphens ? '- ' : '-'}"," "))`;
  return `IF(${size}>=${LIMIT},NA(),${inCase(tidy, resolved.letterCase)})`;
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

function moneyPhrase(
  size: string,
  digits: Digits,
  { words, zeroRupees, zeroPaise }: ResolvedINRFormatOptions,
): string {
  const crores = `${group(digits, 1, 1, 'Lakh')}&${group(digits, 2, 2, 'Thousand')}&${group(digits, 4, 1, 'Hundred')}&${group(digits, 5, 2)}`;
  const rest = `${group(digits, 7, 2, 'Lakh')}&${group(digits, 9, 2, 'Thousand')}&${group(digits, 11, 1, 'Hundred')}&${group(digits, 12, 2)}`;
  const count = `IF(${size}<1,"Zero",${crores}&IF(${size}>=10^7," Crore ","")&${rest})`;
  const rupees = words === 'cheque' ? `"Rupees "&${count}` : `${count}&IF(INT(${size})=1," Rupee"," Rupees")`;
  const paiseCount = `${digits(14, 2)}+0`;
  const paise = `${group(digits, 14, 2)}&IF(${paiseCount}=1," Paisa"," Paise")`;
  const hasOnlyPaise = `AND(${size}>0,${size}<1)`;
  const and = zeroRupees ? '" and "' : `IF(${size}<1,""," and ")`;
  return `${zeroRupees ? rupees : `IF(${hasOnlyPaise},"",${rupees})`}&IF(${paiseCount}=0,"${zeroPaise ? ' and Zero Paise' : ''}",${and}&${paise})`;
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
