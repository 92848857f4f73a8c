// Finds what is unusual about one row, such as a blank amount, so that the user can be asked whether to send it.
import { quote } from '../../../../src/errors.js';
import { isMissing } from '../../../documents/data/compare.js';
import { decimalIn } from '../../../documents/data/figures.js';
import { isBlank, type RowValues, type SheetRow } from '../../../documents/data/sheet-row.js';
import type { QuestionKind } from '../../jobs/letter-jobs.js';
import { type DocumentKind, type FieldColumns, WHOLE_RATE } from '../../ready/fields.js';
import { signOfCell } from './payments.js';

/** How the documents use the sheet's columns. */
export interface ColumnUsage {
  kind: DocumentKind;
  chosen: FieldColumns;
  amountColumn: string | undefined;
  groupColumn: string | undefined;
  signOfPayments: number;
}

interface RowQuestion {
  kind: QuestionKind;
  /** What is unusual, in words that can follow "2 rows". */
  fact: string;
}

const VOID = [
  'cancel',
  'canceled',
  'cancelled',
  'void',
  'bounced',
  'failed',
  'reversed',
  'refund',
  'refunded',
];
const SETTLED = ['paid', 'settled', 'cleared'];
/** The words in a cell which suggest that its row needs no document. A paid row does still need a receipt. */
const CLOSED_WORDS: Record<DocumentKind, string[]> = {
  statement: [...SETTLED, 'received', ...VOID],
  invoice: VOID,
  receipt: ['unpaid', 'pending', 'not paid', ...VOID],
  own: [...SETTLED, ...VOID],
};
/** Matches what stands around such a word in "fully paid", "paid in full" and "paid on 5 May". */
const AROUND_CLOSED_WORD = /^fully | in full$| on .*$/g;

export function listRowQuestions({ values, isHidden }: SheetRow, usage: ColumnUsage): RowQuestion[] {
  const { kind, amountColumn, groupColumn } = usage;
  const questions: RowQuestion[] = [];

  if (isHidden) questions.push({ kind: 'hidden', fact: 'hidden in the sheet, as by a filter' });
  if (groupColumn !== undefined && isBlank(values[groupColumn]))
    questions.push({ kind: 'nameless', fact: `with no ${quote(groupColumn)}` });
  questions.push(...askAboutClosedWord(values, kind));
  if (amountColumn === undefined) return questions;

  if (isMissing(values[amountColumn])) {
    questions.push({ kind: 'blank', fact: `where ${quote(amountColumn)} is blank` });
  } else {
    questions.push(...askAboutAmount(values, amountColumn, usage), ...askAboutOtherFigures(values, usage));
  }
  return questions;
}

function askAboutClosedWord(values: RowValues, kind: DocumentKind): RowQuestion[] {
  for (const [column, value] of Object.entries(values)) {
    const text = String(value);
    if (CLOSED_WORDS[kind].includes(text.toLowerCase().replace(AROUND_CLOSED_WORD, '')))
      return [{ kind: 'closed', fact: `marked ${quote(text)} or the like, under ${quote(column)}` }];
  }
  return [];
}

function askAboutAmount(values: RowValues, amountColumn: string, usage: ColumnUsage): RowQuestion[] {
  const units = decimalIn(values[amountColumn])?.units;
  if (units === undefined || units > 0n) return [];
  if (units === 0n) return [{ kind: 'zero', fact: `where ${quote(amountColumn)} is zero` }];

  // Among a party's rows it is normal for a payment to stand alone or exceed its bill, which makes that row negative.
  const { chosen, groupColumn } = usage;
  const isBillNegative = signOfCell(values[chosen.amount ?? '']) < 0;
  if (chosen.paid && groupColumn !== undefined && !isBillNegative) return [];
  return [{ kind: 'negative', fact: `where ${quote(amountColumn)} is negative` }];
}

/** The questions about the row's payment, quantity and rate of GST. */
function askAboutOtherFigures(values: RowValues, { chosen, signOfPayments }: ColumnUsage): RowQuestion[] {
  const { paid, price, quantity, gstRate } = chosen;
  const questions: RowQuestion[] = [];

  if (paid && signOfCell(values[paid]) === -signOfPayments) {
    const sign = signOfPayments > 0 ? 'negative' : 'positive';
    questions.push({ kind: 'refund', fact: `where ${quote(paid)} is ${sign}, unlike the other payments` });
  }
  if (price && quantity && isMissing(values[quantity]))
    questions.push({ kind: 'uncounted', fact: `where ${quote(quantity)} is blank` });
  if (gstRate === WHOLE_RATE && Number(values[WHOLE_RATE]) === 0)
    questions.push({ kind: 'untaxed', fact: 'with no rate of CGST, SGST or IGST' });
  return questions;
}
