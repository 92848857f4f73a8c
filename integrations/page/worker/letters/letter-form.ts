// Settles which column is which, and how the rows are grouped. What the user has chosen wins over each guess.
import { quote } from '../../../../src/errors.js';
import type { RowGrouping, LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import {
  AMOUNT_DUE,
  AMOUNT_PAID,
  CUSTOMER_STATE,
  type Field,
  type FieldColumns,
  HALF_OF_GST,
  OWN_FIELDS,
  READY_FIELDS,
  squashHeading,
  STILL_OWED,
} from '../../ready/fields.js';
import { guessColumns, type SheetColumn } from '../../ready/guess-columns.js';
import { WORKED_OUT } from '../../ready/parts.js';
import { stateOfGstin } from '../../ready/states.js';
import { wordsOfTemplate } from '../files/bytes.js';
import type { LetterRows } from './letter-rows.js';

/** Matches "#each rows" and "inrSum rows". */
const USES_ROWS = /(#each|inrSum|inrInvoice)\s+rows\b/;

/** Matches the heading of something that changes an invoice's total. */
const OTHER_CHARGE = /^(item|trade|cash)?disc|^cess|freight|shipping|packing|advance/;

export async function fillForm(job: LettersJob, data: LetterRows): Promise<LetterForm> {
  const { kind, template, choices } = job;
  const { rows, columns, hasSides, ledger, remarks } = data;
  const words = kind === 'own' && template ? await wordsOfTemplate(template) : '';
  const mentions = (name: string): boolean =>
    words.includes(name) && !columns.some((one) => one.name === name);
  const needsGstin = kind === 'invoice' || mentions(WORKED_OUT.isInterState) || mentions(WORKED_OUT.state);

  const fields = kind === 'own' ? ownFields(mentions(WORKED_OUT.due), needsGstin) : READY_FIELDS[kind];
  const usedAmount = kind === 'own' && !mentions(WORKED_OUT.due) ? findUsedAmount(columns, words) : {};
  const chosen = guessColumns(fields, columns, { ...usedAmount, ...choices.columns });
  return {
    entries: rows.length,
    columns,
    fields: fields.map(({ name, label, isRequired }) => ({ name, label, isRequired })),
    chosen,
    grouping: settleGrouping(job, chosen, columns, words),
    hasSides,
    ledger,
    needsGstin,
    needsDate: kind === 'own' ? mentions(WORKED_OUT.date) : kind !== 'invoice',
    remarks,
  };
}

/** A template that began as a ready document may name columns that are worked out, and needs their sources. */
function ownFields(needsPaid: boolean, needsState: boolean): Field[] {
  const [naming, checked] = OWN_FIELDS;
  const amounts = needsPaid ? [AMOUNT_DUE, { ...AMOUNT_PAID, isRequired: true }] : [checked];
  return [naming, ...amounts, ...(needsState ? CUSTOMER_STATE : [])];
}

/** Of the amounts that a template names, the one to ask about is what is owed, or else the last, as "Net Pay" is. */
function findUsedAmount(columns: readonly SheetColumn[], words: string): FieldColumns {
  const squashed = squashHeading(words);
  const used = columns.filter(({ name, isAmount }) => isAmount && squashed.includes(squashHeading(name)));
  const owed = used.find(({ name }) => STILL_OWED.test(squashHeading(name)));
  return { amount: (owed ?? used.at(-1))?.name ?? '' };
}

function settleGrouping(
  { kind, choices: { grouping } }: LettersJob,
  chosen: FieldColumns,
  columns: readonly SheetColumn[],
  words: string,
): RowGrouping {
  const byColumn = (column: string | undefined, otherwise: RowGrouping): RowGrouping =>
    column ? { by: 'column', column } : otherwise;
  if (kind === 'invoice') return byColumn(chosen.number, { by: 'row' });
  if (grouping && (grouping.by !== 'column' || columns.some(({ name }) => name === grouping.column)))
    return grouping;
  if (kind === 'statement') return byColumn(chosen.party, { by: 'row' });
  if (!USES_ROWS.test(words)) return { by: 'row' };
  // A statement names its bills only among its lines, and an invoice names its own number above them.
  const { number = '' } = guessColumns(READY_FIELDS.invoice, columns, {});
  const [head = ''] = words.split(/#each\s+rows/);
  const headTags = head.match(/(\{\{|<<).*?(\}\}|>>)/g) ?? [];
  const isInvoice = words.includes('inrInvoice') || headTags.some((tag) => tag.includes(number));
  return byColumn((isInvoice && number) || chosen.party, { by: 'sheet' });
}

/** What keeps any document from being made. */
export function findGaps(job: LettersJob, form: LetterForm, { balances, undecided }: LetterRows): string[] {
  const { kind, template, stationery } = job;
  const { fields, chosen, grouping, needsGstin } = form;
  const unchosen = fields.filter(({ name, isRequired }) => isRequired && !chosen[name]);
  const isAdded = kind !== 'own' && grouping.by !== 'row';
  const gaps = [
    kind === 'own' && !template && 'Choose your template.',
    ...undecided.map((problem) => `${problem} Settle this under “A sheet”.`),
    ...unchosen.map(({ label }) => `Choose the column for “${label}”.`),
    kind === 'invoice' &&
      !chosen.price &&
      !chosen.amount &&
      'Choose the column of prices, or that of values.',
    HALF_OF_GST.test(squashHeading(chosen.gstRate ?? '')) &&
      `${quote(chosen.gstRate)} is only half of the GST rate. Choose the whole rate, or one for every line.`,
    isAdded &&
      balances.includes(chosen.amount ?? '') &&
      `${quote(chosen.amount)} is a running balance, and must not be added up. Choose the column of each row’s own amount.`,
    needsGstin &&
      !stateOfGstin(stationery.firm.gstin) &&
      'Enter your firm’s GSTIN, of 15 characters. Its state decides between IGST, and CGST with SGST.',
  ];
  return gaps.filter((gap) => gap !== false);
}

/** What the user may still add while looking at the documents. */
export function findOmissions({ kind, stationery: { firm }, date }: LettersJob, form: LetterForm): string[] {
  const omissions = [
    kind !== 'own' && firm.name.trim() === '' && 'Enter your firm’s name.',
    kind === 'invoice' && firm.address.trim() === '' && 'Enter your firm’s address.',
    form.needsDate && date.trim() === '' && 'Enter the date of the letters.',
    form.hasSides && form.ledger === undefined && 'Say what Dr and Cr mean in this sheet.',
  ];
  return omissions.filter((omission) => omission !== false);
}

/** What a ready document may get wrong for want of a column. Nothing here stops it. */
export function findOversights(job: LettersJob, { columns, chosen }: LetterForm): string[] {
  if (job.kind === 'own') return [];
  const unused = (heading: RegExp): string | undefined =>
    columns.find(
      ({ name, example }) =>
        example !== '' && heading.test(squashHeading(name)) && !Object.values(chosen).includes(name),
    )?.name;
  const isInvoice = job.kind === 'invoice';
  // An invoice that is checked against the sheet's own total shows such a gap by that.
  const charge = isInvoice && !chosen.total ? unused(OTHER_CHARGE) : undefined;
  const isBalance = STILL_OWED.test(squashHeading(chosen.amount ?? ''));
  const oversights = [
    isInvoice &&
      !chosen.details &&
      'No column is chosen as “Item”, so the invoices do not say what was sold.',
    charge !== undefined &&
      `${quote(charge)} is not in the invoices. Check that their totals are right without it.`,
    Boolean(chosen.paid) &&
      isBalance &&
      `${quote(chosen.paid)} is taken off ${quote(chosen.amount)}, which may be net of it already.`,
  ];
  return oversights.filter((oversight) => oversight !== false);
}
