// Settles which column is which, and how the rows are grouped. What the user has chosen wins over each guess.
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
  OWN_FIELDS,
  READY_FIELDS,
  type ReadyKind,
} from '../../ready/fields.js';
import { guessColumns } from '../../ready/guess-columns.js';
import { stateOfGstin } from '../../ready/states.js';
import { wordsOfTemplate } from '../files/bytes.js';
import type { LetterRows } from './letter-rows.js';
import { OwnTemplate } from './own-template.js';
import { findUsualSign } from './payments.js';
import { findRunningBalances } from './running-balances.js';

/** The part of the form that depends on the kind of document. */
type Settled = Pick<
  LetterForm,
  'chosen' | 'grouping' | 'needsGstin' | 'needsDate' | 'balances' | 'addedBalance' | 'working' | 'foreignTag'
> & { fields: readonly Field[] };

/** `keyOfRows` stands for the file, and for all the corrections that its rows were read with. */
export async function fillForm(job: LettersJob, data: LetterRows, keyOfRows: string): Promise<LetterForm> {
  const { kind, template, conditions, stationery } = job;
  const { oneOfSheets, rows, columns, hasSides, ledger, remarks } = data;
  const { fields, ...settled } = kind === 'own' ? await settleOwn(job, data) : settleReady(job, kind, data);
  const basis = {
    keyOfRows,
    conditions: conditions.filter(isCompleteCondition),
    template: kind === 'own' && template?.id,
    ownState: settled.needsGstin && stateOfGstin(stationery.firm.gstin),
    chosen: sorted(settled.chosen),
    grouping: settled.grouping,
    pricesHoldTax: job.choices.pricesHoldTax,
  };
  return {
    ...settled,
    oneOfSheets,
    entries: rows.length,
    columns,
    fields: fields.map(({ name, label, isRequired }) => ({ name, label, isRequired })),
    hasSides,
    ledger,
    remarks,
    signOfPayments: findUsualSign(rows, settled.chosen.paid ?? ''),
    basis: JSON.stringify(basis),
  };
}

/** The same choices give the same list, whichever of them were guessed. */
function sorted(chosen: LetterForm['chosen']): string[][] {
  return Object.entries(chosen).sort();
}

function settleReady(job: LettersJob, kind: ReadyKind, data: LetterRows): Settled {
  const { choices, stationery } = job;
  const { columns } = data;
  const fields = READY_FIELDS[kind];
  const { party } = guessColumns(fields, columns, choices.columns);
  const balances = kind === 'invoice' ? [] : findRunningBalances(data, party);
  // A register may give the firm's own GSTIN on every row, which would make every sale a local one.
  const ownGstin = columns.filter(({ example }) => example === stationery.firm.gstin.toUpperCase());
  const ruledOut = [...balances, ...ownGstin].map(({ name }) => name);
  const chosen = guessColumns(fields, columns, choices.columns, ruledOut);

  const usual = groupingBy({ statement: chosen.party, invoice: chosen.number, receipt: undefined }[kind]);
  const grouping = chosenGrouping(job, data) ?? usual ?? { by: 'row' };
  return {
    fields,
    chosen,
    grouping,
    balances,
    addedBalance: balances.find(({ name }) => name === chosen.amount && grouping.by !== 'row')?.name,
    working:
      kind === 'invoice'
        ? { call: invoiceCall({ ...choices, chosen }), pricesHoldTax: choices.pricesHoldTax }
        : { column: nameOfDue(chosen) },
    needsGstin: kind === 'invoice',
    needsDate: kind !== 'invoice',
  };
}

async function settleOwn(job: LettersJob, data: LetterRows): Promise<Settled> {
  const { columns } = data;
  const template = new OwnTemplate(job.template ? await wordsOfTemplate(job.template) : '', columns);
  const due = template.findSourcesOfDue();
  const invoice = template.findInvoice();
  const fields = ownFields(due !== undefined, invoice?.chosen);
  const stated = { amount: template.findAmountToCheck(), ...job.choices.columns };
  const named = { ...due, ...invoice?.chosen, ...template.findSourcesOfSupply() };
  const chosen = { ...guessColumns(fields, columns, stated, Object.values(named)), ...named };
  const summed = template.addsUpOnly(nameOfDue(chosen)) ? { column: nameOfDue(chosen) } : undefined;

  const usual: RowGrouping = template.usesRows
    ? (groupingBy(template.findInvoiceNumber() ?? chosen.party) ?? { by: 'sheet' })
    : { by: 'row' };
  const balances = template.usesRows ? findRunningBalances(data, chosen.party) : [];
  return {
    fields,
    chosen,
    grouping: chosenGrouping(job, data) ?? usual,
    balances,
    addedBalance: balances.find(({ name }) => template.addsUp(name))?.name,
    working: invoice?.working ?? summed,
    foreignTag: template.findForeignTag(),
    needsGstin: template.needsSupply,
    needsDate: template.needs(DATE_OF_LETTER),
  };
}

/**
 * The columns that the user may still choose. The amount to check is not among them where the template works it out.
 * An invoice has instead the sheet's own value and total, which it is checked against.
 */
function ownFields(worksOutDue: boolean, invoice: FieldColumns | undefined): Field[] {
  const [naming, checked] = OWN_FIELDS;
  if (!invoice) return worksOutDue ? [naming] : [naming, checked];
  const figures: FieldName[] = invoice.quantity ? ['value', 'total'] : ['total'];
  return [naming, ...READY_FIELDS.invoice.filter(({ name }) => figures.includes(name))];
}

function groupingBy(column: string | undefined): RowGrouping | undefined {
  return column ? { by: 'column', column } : undefined;
}

/** It lapses where the sheet no longer has its column. */
function chosenGrouping(
  { choices: { grouping } }: LettersJob,
  { columns }: LetterRows,
): RowGrouping | undefined {
  const hasLapsed = grouping?.by === 'column' && !columns.some(({ name }) => name === grouping.column);
  return hasLapsed ? undefined : grouping;
}
