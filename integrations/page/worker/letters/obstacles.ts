// Checks the user's choices for the letters. What it finds is of three kinds: blockers, missing details and warnings.
import { quote } from '../../../../src/errors.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { SheetRow } from '../../../documents/data/sheet-row.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import { CENTRAL_TAX, type FieldColumns, squashHeading, STATE_TAX, STILL_OWED } from '../../ready/fields.js';
import type { Firm } from '../../ready/firm.js';
import { stateOfGstin } from '../../ready/states.js';
import { MOST_ROUNDING } from './document-totals.js';
import type { LetterRows } from './letter-rows.js';

/** Matches the headings "Discount" and "Trade Disc", after `squashHeading`. */
const DISCOUNT = /^(item|trade|cash)?disc/;
/** Matches "Freight" and "Packing Charges": the headings of other things that change an invoice's total. */
const OTHER_CHARGE = /^cess|freight|shipping|packing|advance/;

/** What the user must settle before any document can be made, even for the preview. */
export function findBlockers(job: LettersJob, form: LetterForm, { undecided }: LetterRows): string[] {
  const { kind, template, stationery } = job;
  const { fields, chosen, needsGstin } = form;
  const blockers: string[] = [];

  if (kind === 'own' && !template) blockers.push('Choose your template.');
  for (const problem of undecided) blockers.push(`${problem} Settle this under “A sheet”.`);
  for (const { name, label, isRequired } of fields) {
    if (isRequired && !chosen[name]) blockers.push(`Choose the column for “${label}”.`);
  }
  if (kind === 'invoice' && !chosen.price && !chosen.value)
    blockers.push('Choose the column of prices, or that of values.');
  if (chosen.discount && chosen.discountRate)
    blockers.push('Choose the discount in rupees or in per cent, and set the other to “None”.');
  if (isHalfRate(chosen.gstRate))
    blockers.push(
      `${quote(chosen.gstRate)} is only half of the GST rate. Choose the whole rate, or one for every line.`,
    );
  if (needsGstin) blockers.push(...findSupplyBlockers(chosen, stationery.firm));
  return blockers;
}

/** CGST and SGST are each half of the GST rate. */
function isHalfRate(column = ''): boolean {
  const heading = squashHeading(column);
  return CENTRAL_TAX.test(heading) || STATE_TAX.test(heading);
}

/** The kind of GST depends on the customer's state and on the firm's, so there must be a way to find both. */
function findSupplyBlockers(chosen: FieldColumns, firm: Firm): string[] {
  const blockers: string[] = [];
  if (chosen.state === undefined)
    blockers.push(
      'The template takes the customer’s state from a column that this sheet lacks. Choose “A GST invoice”, and download the template for this sheet.',
    );
  if (!stateOfGstin(firm.gstin))
    blockers.push(
      'Enter your firm’s GSTIN, of 15 characters. Its state decides between IGST, and CGST with SGST.',
    );
  return blockers;
}

/** What the user must still enter before sending. The documents can be previewed without it. */
export function findMissingDetails(
  { kind, stationery: { firm }, date }: LettersJob,
  form: LetterForm,
): string[] {
  const missing: string[] = [];
  if (kind !== 'own' && firm.name.trim() === '') missing.push('Enter your firm’s name.');
  if (kind === 'invoice' && firm.address.trim() === '') missing.push('Enter your firm’s address.');
  if (form.needsDate && date.trim() === '') missing.push('Enter the date of the letters.');
  if (form.hasSides && form.ledger === undefined) missing.push('Say what Dr and Cr mean in this sheet.');
  return missing;
}

/** Signs that a ready document uses a wrong column, or lacks one. They do not stop it from being sent. */
export function findColumnWarnings(job: LettersJob, form: LetterForm, rows: readonly SheetRow[]): string[] {
  if (job.kind === 'own') return [];
  const { chosen } = form;
  const warnings: string[] = [];

  const rowAboveBill = chosen.paid ? undefined : rows.find((row) => isDueAboveBill(row, chosen));
  if (rowAboveBill)
    warnings.push(
      `In row ${rowAboveBill.place.row}, ${quote(chosen.amount)} is more than ${quote(chosen.billed)}. If it is the customer’s total, set “Amount of the bill” and the bill’s number and date to “None”.`,
    );

  if (job.kind === 'invoice') {
    if (!chosen.details && !job.choices.everyLine.details)
      warnings.push(
        'The invoices do not say what was sold. Choose a column as “Item”, or type one item for every line.',
      );
    const charge = findUnusedCharge(form);
    if (charge !== undefined)
      warnings.push(`${quote(charge)} is not in the invoices. Check that their totals are right without it.`);
  }

  if (chosen.paid && STILL_OWED.test(squashHeading(chosen.amount ?? '')))
    warnings.push(
      `${quote(chosen.paid)} is taken off ${quote(chosen.amount)}, which may be net of it already.`,
    );
  return warnings;
}

/** The name of a column, such as "Discount" or "Freight", that would change the invoices' totals and is not used. */
function findUnusedCharge({ columns, chosen }: LetterForm): string | undefined {
  // If the invoices are checked against the sheet's own totals, a missed charge shows as a difference there.
  if (chosen.total) return undefined;

  const unused = columns.filter(
    ({ name, example }) => example !== '' && !Object.values(chosen).includes(name),
  );
  const findUnused = (heading: RegExp): string | undefined =>
    unused.find(({ name }) => heading.test(squashHeading(name)))?.name;
  const discount = chosen.discount || chosen.discountRate ? undefined : findUnused(DISCOUNT);
  return discount ?? findUnused(OTHER_CHARGE);
}

function isDueAboveBill({ values }: SheetRow, { amount = '', billed = '' }: FieldColumns): boolean {
  const bill = Number(numberIn(values[billed]));
  return bill > 0 && Number(numberIn(values[amount])) > bill + MOST_ROUNDING;
}
