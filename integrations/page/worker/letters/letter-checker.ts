// Fills each document once, to learn whether it can be made and whether there is anything to ask about it.
import { fault, quote } from '../../../../src/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import type { Template } from '../../../documents/template.js';
import { grouped } from '../../../sheets/phrases.js';
import {
  isInvoiceWorking,
  type LetterForm,
  type LettersJob,
  type RunningBalance,
} from '../../jobs/letter-jobs.js';
import type { Design } from '../../ready/parts.js';
import { stateOfGstin } from '../../ready/states.js';
import type { DraftLetter } from './drafts.js';
import { type FigureFinder, invoiceFinder, sumFinder } from './figures-of.js';
import type { Questions } from './questions.js';
import { findStateOfSupply, valuesOfSupply } from './supply.js';

export interface CheckerSetting {
  job: LettersJob;
  form: LetterForm;
  /** The user's own template has none. */
  design: Design | undefined;
  template: Template;
  questions: Questions;
  settings: MergeSettings;
}

export class LetterChecker {
  /** The amount of each document that was accepted, where it is known how that is worked out. */
  readonly totals: string[] = [];
  private readonly findFigures: FigureFinder | undefined;

  constructor(private readonly setting: CheckerSetting) {
    const { job, form, settings } = setting;
    const { working, chosen } = form;
    if (isInvoiceWorking(working)) this.findFigures = invoiceFinder(working, chosen, settings);
    else if (working) this.findFigures = sumFinder(working.column, balanceToCheck(job, form), settings);
  }

  /** Whether the document is to be sent. It throws where it cannot be made. */
  accepts(draft: DraftLetter): boolean {
    const { form, design, template } = this.setting;
    if (design && !this.acceptsHead(draft, design)) return false;
    if (form.needsGstin && !this.addSupply(draft)) return false;
    template.check(draft.context);
    return this.findFigures === undefined || this.acceptsTotal(draft, this.findFigures);
  }

  /** An invoice must have its date, but one for a sale over the counter needs no name. */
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
    return (
      !isMissing(data[party]) || this.setting.questions.keeps('unaddressed', `with no ${quote(party)}`, label)
    );
  }

  /** Gives the document its state, and says whether it is still to be sent. */
  private addSupply({ context, rows, label }: DraftLetter): boolean {
    const { job, form, questions } = this.setting;
    const own = stateOfGstin(job.stationery.firm.gstin);
    const state = findStateOfSupply(rows, form.chosen);
    if (own) Object.assign(context.data, valuesOfSupply(state ?? own, own, form.chosen));
    return (
      state !== undefined ||
      questions.keeps('stateless', 'with neither a state nor the customer’s GSTIN', label)
    );
  }

  private acceptsTotal({ context, rows, label }: DraftLetter, findFigures: FigureFinder): boolean {
    const { form, design, questions } = this.setting;
    const { total, differingFigure } = findFigures({ ...context, data: { ...context.data, rows } }, rows);
    if (total === undefined && !design) return true;
    if (total === undefined) throw fault('invalid-amount', 'It has no amount.');
    if (differingFigure !== undefined) {
      const both = `${label} (${grouped(differingFigure.here)} here, ${grouped(differingFigure.inSheet)} in the sheet)`;
      const subject = isInvoiceWorking(form.working) ? 'value or total' : 'balance';
      if (!questions.keeps('mismatch', `whose ${subject} is not the sheet’s own`, both)) return false;
    }
    // A document of one row has been asked about as that row.
    const isNothing = Number(total) <= 0 && form.grouping.by !== 'row';
    if (isNothing && !questions.keeps('nothing-due', 'whose total is zero or negative', label)) return false;
    this.totals.push(total);
    return true;
  }
}

/** The receipts of a ledger do not come to its balance, and nor does one row. */
function balanceToCheck(
  { kind }: LettersJob,
  { balances, addedBalance, grouping }: LetterForm,
): RunningBalance | undefined {
  return kind !== 'receipt' && grouping.by !== 'row' && addedBalance === undefined ? balances[0] : undefined;
}
