// Settles which column is which, and how the rows are grouped. What the user has chosen wins over each guess.
import type { LetterForm, LettersJob, RowGrouping } from '../../jobs/letter-jobs.js';
import { DATE_OF_LETTER } from '../../ready/added-names.js';
import { type Field, OWN_FIELDS, READY_FIELDS, type ReadyKind } from '../../ready/fields.js';
import { guessColumns } from '../../ready/guess-columns.js';
import { stateOfGstin } from '../../ready/states.js';
import { wordsOfTemplate } from '../files/bytes.js';
import type { LetterRows } from './letter-rows.js';
import { OwnTemplate } from './own-template.js';
import { findRunningBalances } from './running-balances.js';

/** The part of the form that depends on the kind of document. */
interface Settled extends Pick<
  LetterForm,
  'chosen' | 'grouping' | 'needsGstin' | 'needsDate' | 'balances' | 'addedBalance'
> {
  fields: readonly Field[];
}

/** `reading` is all that the rows were read by. */
export async function fillForm(job: LettersJob, data: LetterRows, reading: unknown): Promise<LetterForm> {
  const { kind, template, choices, stationery } = job;
  const { rows, columns, hasSides, ledger, remarks } = data;
  const { fields, ...settled } = kind === 'own' ? await settleOwn(job, data) : settleReady(job, kind, data);
  const ownState = settled.needsGstin && stateOfGstin(stationery.firm.gstin);
  const document = kind === 'own' ? template?.id : choices.pricesHoldTax;
  return {
    ...settled,
    entries: rows.length,
    columns,
    fields: fields.map(({ name, label, isRequired }) => ({ name, label, isRequired })),
    hasSides,
    ledger,
    remarks,
    basis: JSON.stringify([reading, document, ownState, sorted(settled.chosen), settled.grouping]),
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
  const ruledOut = [...balances, ...ownGstin.map(({ name }) => name)];
  const chosen = guessColumns(fields, columns, choices.columns, ruledOut);

  const usual = groupingBy({ statement: chosen.party, invoice: chosen.number, receipt: undefined }[kind]);
  const grouping = chosenGrouping(job, data) ?? usual ?? { by: 'row' };
  return {
    fields,
    chosen,
    grouping,
    balances,
    addedBalance: balances.find((name) => name === chosen.amount && grouping.by !== 'row'),
    needsGstin: kind === 'invoice',
    needsDate: kind !== 'invoice',
  };
}

async function settleOwn(job: LettersJob, data: LetterRows): Promise<Settled> {
  const { columns } = data;
  const template = new OwnTemplate(job.template ? await wordsOfTemplate(job.template) : '', columns);
  const due = template.findSourcesOfDue();
  // The amount to check needs no choosing where the template works it out.
  const fields = OWN_FIELDS.filter(({ name }) => name !== 'amount' || !due);
  const stated = { amount: template.findAmountToCheck(), ...job.choices.columns };
  const chosen = { ...guessColumns(fields, columns, stated), ...due, ...template.findSourcesOfSupply() };

  const usual: RowGrouping = template.usesRows
    ? (groupingBy(template.findInvoiceNumber() ?? chosen.party) ?? { by: 'sheet' })
    : { by: 'row' };
  const balances = template.usesRows ? findRunningBalances(data, chosen.party) : [];
  return {
    fields,
    chosen,
    grouping: chosenGrouping(job, data) ?? usual,
    balances,
    addedBalance: balances.find((name) => template.addsUp(name)),
    needsGstin: template.needsSupply,
    needsDate: template.needs(DATE_OF_LETTER),
  };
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
