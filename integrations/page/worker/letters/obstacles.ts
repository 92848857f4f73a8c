// What the user must or may still do about the form, before the documents go out.
import { quote } from '../../../../src/errors.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { SheetRow } from '../../../documents/data/sheet-row.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import { CENTRAL_TAX, type FieldColumns, squashHeading, STATE_TAX, STILL_OWED } from '../../ready/fields.js';
import { stateOfGstin } from '../../ready/states.js';
import { MOST_ROUNDING } from './figures-of.js';
import type { LetterRows } from './letter-rows.js';

/** These match the headings of what changes an invoice's total. */
const DISCOUNT = /^(item|trade|cash)?disc/;
const OTHER_CHARGE = /^cess|freight|shipping|packing|advance/;

/** What keeps any document from being made. */
export function findGaps(job: LettersJob, form: LetterForm, { undecided }: LetterRows): string[] {
  const { kind, template, stationery } = job;
  const { fields, chosen, needsGstin } = form;
  const unchosen = fields.filter(({ name, isRequired }) => isRequired && !chosen[name]);
  const isHalfRate = [CENTRAL_TAX, STATE_TAX].some((tax) => tax.test(squashHeading(chosen.gstRate ?? '')));
  const gaps = [
    kind === 'own' && !template && 'Choose your template.',
    ...undecided.map((problem) => `${problem} Settle this under “A sheet”.`),
    ...unchosen.map(({ label }) => `Choose the column for “${label}”.`),
    kind === 'invoice' && !chosen.price && !chosen.value && 'Choose the column of prices, or that of values.',
    Boolean(chosen.discount) &&
      Boolean(chosen.discountRate) &&
      'Choose the discount in rupees or in per cent, and set the other to “None”.',
    isHalfRate &&
      `${quote(chosen.gstRate)} is only half of the GST rate. Choose the whole rate, or one for every line.`,
    needsGstin &&
      chosen.state === undefined &&
      'The template takes the customer’s state from a column that this sheet lacks. Choose “A GST invoice”, and download the template for this sheet.',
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
export function findOversights(
  job: LettersJob,
  { columns, chosen }: LetterForm,
  rows: readonly SheetRow[],
): string[] {
  if (job.kind === 'own') return [];
  const unused = (heading: RegExp): string | undefined =>
    columns.find(
      ({ name, example }) =>
        example !== '' && heading.test(squashHeading(name)) && !Object.values(chosen).includes(name),
    )?.name;
  const isInvoice = job.kind === 'invoice';
  // An invoice that is checked against the sheet's own total shows such a gap by that.
  const discount = chosen.discount || chosen.discountRate ? undefined : unused(DISCOUNT);
  const charge = isInvoice && !chosen.total ? (discount ?? unused(OTHER_CHARGE)) : undefined;
  const isBalance = STILL_OWED.test(squashHeading(chosen.amount ?? ''));
  const overBill = chosen.paid ? undefined : rows.find((row) => isDueAboveBill(row, chosen));
  const oversights = [
    overBill !== undefined &&
      `In row ${overBill.place.row}, ${quote(chosen.amount)} is more than ${quote(chosen.billed)}. If it is the customer’s total, set “Amount of the bill” and the bill’s number and date to “None”.`,
    isInvoice &&
      !chosen.details &&
      !job.choices.everyLine.details &&
      'The invoices do not say what was sold. Choose a column as “Item”, or type one item for every line.',
    charge !== undefined &&
      `${quote(charge)} is not in the invoices. Check that their totals are right without it.`,
    Boolean(chosen.paid) &&
      isBalance &&
      `${quote(chosen.paid)} is taken off ${quote(chosen.amount)}, which may be net of it already.`,
  ];
  return oversights.filter((oversight) => oversight !== false);
}

function isDueAboveBill({ values }: SheetRow, { amount = '', billed = '' }: FieldColumns): boolean {
  const bill = Number(numberIn(values[billed]));
  return bill > 0 && Number(numberIn(values[amount])) > bill + MOST_ROUNDING;
}
