// Fills each document once, to learn whether it can be made and whether there is anything to ask about it.
import { fault, quote } from '../../../../src/errors.js';
import type { MergeSettings } from '../../../documents/compile.js';
import { CellValue } from '../../../documents/data/cell-value.js';
import { isMissing } from '../../../documents/data/compare.js';
import type { Template } from '../../../documents/template.js';
import { grouped } from '../../../sheets/phrases.js';
import type { LetterForm, LettersJob } from '../../jobs/letter-jobs.js';
import type { Design } from '../../ready/parts.js';
import { stateOfGstin } from '../../ready/states.js';
import { amountColumnOf, type DraftLetter } from './drafts.js';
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
  /** The amount of each ready document that was accepted. The total of the user's own template may be anything. */
  readonly totals: string[] = [];
  private readonly findFigures: FigureFinder | undefined;

  constructor(private readonly setting: CheckerSetting) {
    const { form, design, settings } = setting;
    if (design?.kind === 'invoice') this.findFigures = invoiceFinder(design, settings);
    else if (design)
      this.findFigures = sumFinder(amountColumnOf(form) ?? '', balanceToCheck(design, form), settings);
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
    const { form, questions } = this.setting;
    const { total, differsFromSheet } = findFigures({ ...context, data: { ...context.data, rows } }, rows);
    if (total === undefined) throw fault('invalid-amount', 'It has no amount.');
    const withTotal = `${label} (${grouped(total)})`;
    if (
      differsFromSheet &&
      !questions.keeps(
        'mismatch',
        `whose ${form.needsGstin ? 'value or total' : 'balance'} is not the sheet’s own`,
        withTotal,
      )
    )
      return false;
    // A document of one row has been asked about as that row.
    const isNothing = Number(total) <= 0 && form.grouping.by !== 'row';
    if (isNothing && !questions.keeps('nothing-due', 'whose total is zero or negative', label)) return false;
    this.totals.push(total);
    return true;
  }
}

/** A party's last balance in a ledger is what its statement should come to. */
function balanceToCheck(
  { kind, isGrouped }: Design,
  { balances, addedBalance }: LetterForm,
): string | undefined {
  return kind === 'statement' && isGrouped && addedBalance === undefined ? balances[0] : undefined;
}
