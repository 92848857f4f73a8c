// Fills each document once, to learn whether it can be made and whether there is anything to ask about it.
import { fault, quote } from '../../../../src/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import type { Template } from '../../../documents/template.js';
import { grouped } from '../../../sheets/phrases.js';
import {
  isInvoiceCalculation,
  type LetterForm,
  type LettersJob,
  type RunningBalance,
} from '../../jobs/letter-jobs.js';
import type { Design } from '../../ready/parts.js';
import { stateOfGstin } from '../../ready/states.js';
import type { DraftLetter } from './drafts.js';
import { type FigureFinder, invoiceFinder, sumFinder } from './document-totals.js';
import type { Questions } from './questions.js';
import { findStateOfSupply, valuesOfSupply } from './supply.js';

interface CheckerInputs {
  job: LettersJob;
  form: LetterForm;
  /** The design of a ready document. It is undefined for the user's own template. */
  design: Design | undefined;
  template: Template;
  questions: Questions;
  settings: MergeSettings;
}

export class LetterChecker {
  /** The total of each accepted document. It stays empty if the page cannot tell how totals are worked out. */
  readonly totals: string[] = [];
  private readonly findFigures: FigureFinder | undefined;

  constructor(private readonly inputs: CheckerInputs) {
    const { job, form, settings } = inputs;
    const { calculation, chosen } = form;
    if (isInvoiceCalculation(calculation)) this.findFigures = invoiceFinder(calculation, chosen, settings);
    else if (calculation)
      this.findFigures = sumFinder(calculation.column, balanceToCheck(job, form), settings);
  }

  /** Whether the document is to be sent, given the user's answers. It throws if the document cannot be made. */
  accepts(draft: DraftLetter): boolean {
    const { form, design, template } = this.inputs;
    if (design && !this.acceptsHead(draft, design)) return false;
    if (form.needsGstin && !this.addSupply(draft)) return false;
    template.check(draft.context);
    return this.findFigures === undefined || this.acceptsTotal(draft, this.findFigures);
  }

  /**
   * Checks the name and the date at the head of a ready document. A statement or a receipt must have a name. An
   * invoice must have a date, but may lack a name, as for a sale over the counter.
   */
  private acceptsHead({ context: { data }, label }: DraftLetter, { kind, chosen }: Design): boolean {
    const { party = '', date = '' } = chosen;
    const isInvoice = kind === 'invoice';
    for (const column of isInvoice ? [party, date] : [party]) {
      const value = data[column];
      if (value instanceof CellValue && value.doubt === 'differs')
        throw fault('ambiguous', `Its rows differ in ${quote(column)}.`);
    }

    const required = isInvoice ? date : party;
    if (isMissing(data[required])) throw fault('invalid-amount', `It has no ${quote(required)}.`);
    if (!isMissing(data[party])) return true;
    return this.inputs.questions.askWhetherToKeep('unaddressed', `with no ${quote(party)}`, label);
  }

  /**
   * Adds the state of supply to the document's data, and returns whether the document is still to be sent. If the
   * customer's state is unknown, the firm's own is used, and the user is asked.
   */
  private addSupply({ context, rows, label }: DraftLetter): boolean {
    const { job, form, questions } = this.inputs;
    const firmState = stateOfGstin(job.stationery.firm.gstin);
    const state = findStateOfSupply(rows, form.chosen);
    if (firmState) Object.assign(context.data, valuesOfSupply(state ?? firmState, firmState, form.chosen));
    if (state !== undefined) return true;
    return questions.askWhetherToKeep('stateless', 'with neither a state nor the customer’s GSTIN', label);
  }

  /** Asks about a total that differs from the sheet's or is not positive, and records it if it is accepted. */
  private acceptsTotal({ context, rows, label }: DraftLetter, findFigures: FigureFinder): boolean {
    const { form, design, questions } = this.inputs;
    const { total, differingFigure } = findFigures({ ...context, data: { ...context.data, rows } }, rows);
    if (total === undefined && !design) return true;
    if (total === undefined) throw fault('invalid-amount', 'It has no amount.');

    if (differingFigure !== undefined) {
      const { here, inSheet } = differingFigure;
      const place = `${label} (${grouped(here)} here, ${grouped(inSheet)} in the sheet)`;
      const subject = isInvoiceCalculation(form.calculation) ? 'value or total' : 'balance';
      if (!questions.askWhetherToKeep('mismatch', `whose ${subject} is not the sheet’s own`, place))
        return false;
    }

    // With one document for each row, the same question has been asked about the row already.
    const isNothingDue = Number(total) <= 0 && form.grouping.by !== 'row';
    if (isNothingDue && !questions.askWhetherToKeep('nothing-due', 'whose total is zero or negative', label))
      return false;

    this.totals.push(total);
    return true;
  }
}

/**
 * The running balance that each document's total should equal, if there is one. Receipts alone do not add up to a
 * ledger's balance, and neither does a single row.
 */
function balanceToCheck(
  { kind }: LettersJob,
  { balances, addedBalance, grouping }: LetterForm,
): RunningBalance | undefined {
  if (kind === 'receipt' || grouping.by === 'row') return undefined;
  return addedBalance === undefined ? balances[0] : undefined;
}
