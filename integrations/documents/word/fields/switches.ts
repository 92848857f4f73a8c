// The text of a merge field, by its switches.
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
  ['dollartext', (number, { defaults, saysRupees }) => amountInWords(number, defaults, !saysRupees)],
  [
    'cardtext',
    // Word would drop the paise of an amount.
    (number, { defaults }, value) =>
      value instanceof CellValue && value.isInAmountColumn
        ? amountInWords(number, defaults, false)
        : toWords(number, spellingOf(defaults)),
  ],
  ['ordtext', (number, { defaults }) => toOrdinal(number, spellingOf(defaults))],
  ['ordinal', (number) => number + ordinalEnding(Number(number))],
  ['arabic', (number) => number],
]);
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

const LETTER_CASES = new Map<string, (text: string) => string>([
  ['upper', (text) => text.toUpperCase()],
  ['lower', (text) => text.toLowerCase()],
  ['caps', (text) => text.toLowerCase().replace(/(?<=^|[\s\-(./])\p{L}/gu, (letter) => letter.toUpperCase())],
  ['firstcap', (text) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase())],
]);
/** These say only which formatting the text keeps. */
const FORMATTING = ['mergeformat', 'charformat', 'mergeformatinet', ''];

/** The first argument of `\*` that is not supported, such as `Roman`. */
export function findUnknownForm(instruction: Instruction): string | undefined {
  const known = [...NUMBER_FORMS.keys(), ...LETTER_CASES.keys(), ...FORMATTING];
  return formsOf(instruction).find((form) => !known.includes(form.toLowerCase()));
}

/** One switch may have two, as in `\* Upper MERGEFORMAT`. */
function formsOf({ switches }: Instruction): string[] {
  return switches.flatMap(([sign, argument]) => (sign === '*' ? argument.split(' ') : []));
}

export function showField(value: unknown, instruction: Instruction, setting: FieldSetting): string {
  const forms = formsOf(instruction).map((form) => form.toLowerCase());
  const text = showBody(value, instruction, forms, setting);
  if (text === '') return '';
  const letterCases = forms.flatMap((form) => LETTER_CASES.get(form) ?? []);
  // Word's own number words are in lower case, and `FirstCap` counts on that.
  const isWords = forms.some((form) => NUMBER_FORMS.has(form));
  const body = isWords && letterCases.length > 0 ? text.toLowerCase() : text;
  const whole = (argumentOf(instruction, 'b') ?? '') + body + (argumentOf(instruction, 'f') ?? '');
  return letterCases.reduce((changed, change) => change(changed), whole);
}

function argumentOf({ switches }: Instruction, wanted: string): string | undefined {
  return switches.find(([sign]) => sign === wanted)?.[1];
}

/** The value by the switches for numbers and dates. */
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

/** A picture may be a count's as well as an amount's, and Word itself would give the figure in the cell. */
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

function amountInWords(amount: string, defaults: AdapterOptions, namesCurrency: boolean): string {
  return OPERATIONS.inrWords.run([amount], namesCurrency ? {} : { currencyWord: '' }, defaults);
}

function spellingOf(defaults: AdapterOptions): object {
  return pick(defaults, ['locale', 'languages', 'system', 'letterCase', 'hyphens', 'largeUnits']);
}

function ordinalEnding(number: number): string {
  return ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th';
}
