// Decides which column is used for each field, and how the rows are grouped into documents. The user's choices
// override the guesses.
import {
  isCompleteCondition,
  type LetterForm,
  type LettersJob,
  type RowGrouping,
} from '../../jobs/letter-jobs.js';
import { DATE_OF_LETTER, nameOfDue } from '../../ready/added-names.js';
import { invoiceCall } from '../../ready/documents.js';
import {
  type Field,
  type FieldColumns,
  type FieldName,
  OWN_AMOUNT_FIELD,
  OWN_NAME_FIELD,
  READY_FIELDS,
  type ReadyKind,
} from '../../ready/fields.js';
import { guessColumns } from '../../ready/guess-columns.js';
import { stateOfGstin } from '../../ready/states.js';
import { textOfTemplate } from '../files/template-text.js';
import type { LetterRows } from './letter-rows.js';
import { OwnTemplate } from './own-template.js';
import { findUsualSign } from './payments.js';
import { findRunningBalances } from './running-balances.js';

/** The part of the form that depends on the kind of document. */
type FormOfKind = Pick<
  LetterForm,
  | 'chosen'
  | 'grouping'
  | 'needsGstin'
  | 'needsDate'
  | 'balances'
  | 'addedBalance'
  | 'calculation'
  | 'foreignTag'
> & { fields: readonly Field[] };

/** `keyOfRows` identifies the file and all the corrections that its rows were read with. */
export async function fillForm(job: LettersJob, data: LetterRows, keyOfRows: string): Promise<LetterForm> {
  const { kind, template, conditions, stationery } = job;
  const { oneOfSheets, rows, columns, hasSides, ledger, remarks } = data;
  const { fields, ...ofKind } =
    kind === 'own' ? await formOfOwnTemplate(job, data) : formOfReadyDocument(job, kind, data);

  const basis = {
    keyOfRows,
    conditions: conditions.filter(isCompleteCondition),
    template: kind === 'own' && template?.id,
    ownState: ofKind.needsGstin && stateOfGstin(stationery.firm.gstin),
    chosen: sortedEntries(ofKind.chosen),
    grouping: ofKind.grouping,
    pricesIncludeTax: job.choices.pricesIncludeTax,
  };
  return {
    ...ofKind,
    oneOfSheets,
    entries: rows.length,
    columns,
    fields: fields.map(({ name, label, isRequired }) => ({ name, label, isRequired })),
    hasSides,
    ledger,
    remarks,
    signOfPayments: findUsualSign(rows, ofKind.chosen.paid ?? ''),
    basis: JSON.stringify(basis),
  };
}

/** Sorted, so that `basis` does not change when the user picks a column that was guessed anyway. */
function sortedEntries(chosen: LetterForm['chosen']): string[][] {
  return Object.entries(chosen).sort();
}

function formOfReadyDocument(job: LettersJob, kind: ReadyKind, data: LetterRows): FormOfKind {
  const { choices, stationery } = job;
  const { columns } = data;
  const fields = READY_FIELDS[kind];
  // Running balances must be kept out of the guesses, and are found party by party. So the party is guessed first.
  const { party } = guessColumns(fields, columns, choices.columns);
  const balances = kind === 'invoice' ? [] : findRunningBalances(data, party);
  // A register may give the firm's own GSTIN on every row. Taken for the customer's, it would make every sale local.
  const ownGstin = columns.filter(({ example }) => example === stationery.firm.gstin.toUpperCase());
  const ruledOut = [...balances, ...ownGstin].map(({ name }) => name);
  const chosen = guessColumns(fields, columns, choices.columns, ruledOut);

  const usualGroupColumns = { statement: chosen.party, invoice: chosen.number, receipt: undefined };
  const grouping = chosenGrouping(job, data) ?? groupingBy(usualGroupColumns[kind]) ?? { by: 'row' };
  return {
    fields,
    chosen,
    grouping,
    balances,
    addedBalance: balances.find(({ name }) => name === chosen.amount && grouping.by !== 'row')?.name,
    calculation:
      kind === 'invoice'
        ? { call: invoiceCall({ ...choices, chosen }), pricesIncludeTax: choices.pricesIncludeTax }
        : { column: nameOfDue(chosen) },
    needsGstin: kind === 'invoice',
    needsDate: kind !== 'invoice',
  };
}

async function formOfOwnTemplate(job: LettersJob, data: LetterRows): Promise<FormOfKind> {
  const { columns } = data;
  const template = new OwnTemplate(job.template ? await textOfTemplate(job.template) : '', columns);
  const dueColumns = template.findSourcesOfDue();
  const invoice = template.findInvoice();
  const fields = invoice ? fieldsOfOwnInvoice(invoice.chosen) : fieldsOfOwnLetter(dueColumns);

  // The columns that the template names itself are fixed, and are not guessed for any other field.
  const preferred = { amount: template.findAmountToCheck(), ...job.choices.columns };
  const fixed = { ...dueColumns, ...invoice?.chosen, ...template.findSourcesOfSupply() };
  const chosen = { ...guessColumns(fields, columns, preferred, Object.values(fixed)), ...fixed };

  const summed = template.addsUpOnly(nameOfDue(chosen)) ? { column: nameOfDue(chosen) } : undefined;
  const usualGrouping = guessOwnGrouping(template, chosen);
  const balances = template.usesRows ? findRunningBalances(data, chosen.party) : [];
  return {
    fields,
    chosen,
    grouping: chosenGrouping(job, data) ?? usualGrouping,
    balances,
    addedBalance: balances.find(({ name }) => template.addsUp(name))?.name,
    calculation: invoice?.calculation ?? summed,
    foreignTag: template.findForeignTag(),
    needsGstin: template.needsSupply,
    needsDate: template.needs(DATE_OF_LETTER),
  };
}

/** The fields that the user may choose. If the template works out the amount due, that is the amount to check. */
function fieldsOfOwnLetter(dueColumns: FieldColumns | undefined): Field[] {
  return dueColumns ? [OWN_NAME_FIELD] : [OWN_NAME_FIELD, OWN_AMOUNT_FIELD];
}

/** For an invoice the user chooses the columns of the sheet's own value and total, which it is checked against. */
function fieldsOfOwnInvoice({ quantity }: FieldColumns): Field[] {
  const checked: FieldName[] = quantity ? ['value', 'total'] : ['total'];
  return [OWN_NAME_FIELD, ...READY_FIELDS.invoice.filter(({ name }) => checked.includes(name))];
}

/** A template that lists rows gets a document for each invoice, or else for each party, or else for the whole sheet. */
function guessOwnGrouping(template: OwnTemplate, { party }: FieldColumns): RowGrouping {
  if (!template.usesRows) return { by: 'row' };
  return groupingBy(template.findInvoiceNumber() ?? party) ?? { by: 'sheet' };
}

function groupingBy(column: string | undefined): RowGrouping | undefined {
  return column ? { by: 'column', column } : undefined;
}

/** The grouping that the user has chosen, unless the sheet no longer has its column. */
function chosenGrouping(
  { choices: { grouping } }: LettersJob,
  { columns }: LetterRows,
): RowGrouping | undefined {
  const isColumnGone = grouping?.by === 'column' && !columns.some(({ name }) => name === grouping.column);
  return isColumnGone ? undefined : grouping;
}
