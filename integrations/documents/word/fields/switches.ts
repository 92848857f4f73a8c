// Turns a merge field's value into text, as its switches ask: `\#` and `\@` give a picture for a number or a date,
// `\*` a number form or a letter case, and `\b` and `\f` text to put before and after the value.
import { toOrdinal, toWords } from 'inr-format';
import { toPlainDecimal } from '../../../../src/decimal/plain-decimal.js';
import { fault, quote } from '../../../../src/errors.js';
import { pick } from '../../../../src/options/records.js';
import { OPERATIONS } from '../../../adapter/operations.js';
import type { AdapterOptions } from '../../../adapter/options.js';
import { CellValue } from '../../data/cell-value.js';
import { isMissing } from '../../data/compare.js';
import { numberIn } from '../../data/figures.js';
import { requireMoment, showValue } from '../../helpers/values.js';
import type { MergeNotes } from '../../merge-notes.js';
import type { Instruction } from './instruction.js';
import { showByDatePicture, showByNumberPicture } from './pictures.js';

export interface FieldSetting {
  defaults: AdapterOptions;
  notes: MergeNotes;
  /** Whether the field's paragraph says "Rupees" itself, as in "Rupees «Amount» only". */
  saysRupees: boolean;
}

type NumberWriter = (number: string, setting: FieldSetting, value: unknown) => string;

/** The arguments of `\*` that write a number another way, in lower case. */
const NUMBER_FORMS = new Map<string, NumberWriter>([
  ['dollartext', writeDollarText],
  ['cardtext', writeCardText],
  ['ordtext', (number, { defaults }) => toOrdinal(number, spellingOf(defaults))],
  ['ordinal', (number) => number + ordinalEnding(Number(number))],
  ['arabic', (number) => number],
]);
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

const WITHOUT_CURRENCY = { currencyWord: '' };
/** Matches the first letter of each word: the "a" and the "b" of "a-b". */
const FIRST_LETTERS = /(?<=^|[\s\-(./])\p{L}/gu;

/** The arguments of `\*` that change the letter case, in lower case. */
const LETTER_CASES = new Map<string, (text: string) => string>([
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
  ['caps', (text) => text.toLowerCase().replace(FIRST_LETTERS, (letter) => letter.toUpperCase())],
  ['firstcap', (text) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase())],
]);
/** The arguments of `\*` that only say which formatting the text keeps, and so do not change the text. */
const FORMATTING = ['mergeformat', 'charformat', 'mergeformatinet', ''];

/** The first argument of `\*` that is not supported, such as `Roman`. */
export function findUnknownForm(instruction: Instruction): string | undefined {
  const known = [...NUMBER_FORMS.keys(), ...LETTER_CASES.keys(), ...FORMATTING];
  return formsOf(instruction).find((form) => !known.includes(form.toLowerCase()));
}

/** The arguments of all `\*` switches. One switch may have two, as in `\* Upper MERGEFORMAT`. */
function formsOf({ switches }: Instruction): string[] {
  return switches.flatMap(({ sign, argument }) => (sign === '*' ? argument.split(' ') : []));
}

export function showField(value: unknown, instruction: Instruction, setting: FieldSetting): string {
  const forms = formsOf(instruction).map((form) => form.toLowerCase());
  const text = showBody(value, instruction, forms, setting);
  if (text === '') return '';

  const letterCases = forms.flatMap((form) => LETTER_CASES.get(form) ?? []);
  // Word writes number words in lower case, and `FirstCap` relies on that.
  const isWords = forms.some((form) => NUMBER_FORMS.has(form));
  const body = isWords && letterCases.length > 0 ? text.toLowerCase() : text;
  const whole = (argumentOf(instruction, 'b') ?? '') + body + (argumentOf(instruction, 'f') ?? '');
  return letterCases.reduce((changed, change) => change(changed), whole);
}

function argumentOf({ switches }: Instruction, wanted: string): string | undefined {
  return switches.find(({ sign }) => sign === wanted)?.argument;
}

/** The value's text by the switches for numbers and dates, before any letter case or added text. */
function showBody(
  value: unknown,
  instruction: Instruction,
  forms: readonly string[],
  setting: FieldSetting,
): string {
  const [writeNumber] = forms.flatMap((form) => NUMBER_FORMS.get(form) ?? []);
  const numberPicture = argumentOf(instruction, '#');
  const datePicture = argumentOf(instruction, '@');
  if (datePicture) {
    const date = isMissing(value) ? '' : showByDatePicture(requireMoment(value), datePicture);
    // `\@ d \* Ordinal` gives "5th".
    return writeNumber && date !== '' ? writeNumber(requireNumber(date, setting), setting, date) : date;
  }

  if (!writeNumber && !numberPicture) return showValue(value);
  if (isMissing(value)) return missingAmount(setting.defaults);
  if (!forms.includes('dollartext')) checkUnit(value, setting);
  const number = requireNumber(value, setting);
  return writeNumber
    ? writeNumber(number, setting, value)
    : showByNumberPicture(number, numberPicture as string);
}

function requireNumber(value: unknown, { defaults, notes }: FieldSetting): string {
  notes.noteUse(value, 'amount');
  const number = numberIn(value, defaults.ledger);
  if (number !== undefined) return toPlainDecimal(number);
  throw fault(
    'unreadable',
    `${quote(showValue(value))} is not a number. Mend it, or take the switch out of the field`,
  );
}

/**
 * Warns or throws if the value is not stored in rupees. A switch does not say whether its field is an amount or a
 * count, and Word itself would print the figure as it is in the cell.
 */
function checkUnit(value: unknown, { defaults, notes }: FieldSetting): void {
  if (value instanceof CellValue && value.power !== 0)
    notes.report({ kind: 'picture-in-rupees', column: value.column });
  if (defaults.minorUnits)
    throw fault(
      'ambiguous',
      'amounts are given in paise, and its switch does not say whether it is one. Write {{inr …}} or {{inrWords …}} in place of the field',
    );
}

function missingAmount(defaults: AdapterOptions): string {
  return OPERATIONS.inr.run([undefined], {}, defaults);
}

/** Writes an amount in words. The currency is left out if the paragraph says "Rupees" already. */
function writeDollarText(number: string, { defaults, saysRupees }: FieldSetting): string {
  return OPERATIONS.inrWords.run([number], saysRupees ? WITHOUT_CURRENCY : {}, defaults);
}

/** Writes a number in words. A cell of an amount column keeps its paise, which Word itself would drop. */
function writeCardText(number: string, { defaults }: FieldSetting, value: unknown): string {
  const isAmount = value instanceof CellValue && value.isInAmountColumn;
  return isAmount
    ? OPERATIONS.inrWords.run([number], WITHOUT_CURRENCY, defaults)
    : toWords(number, spellingOf(defaults));
}

/** The options that apply to a number in words that is not an amount. */
function spellingOf(defaults: AdapterOptions): object {
  return pick(defaults, ['locale', 'languages', 'system', 'letterCase', 'hyphens', 'largeUnits']);
}

function ordinalEnding(number: number): string {
  return ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th';
}
