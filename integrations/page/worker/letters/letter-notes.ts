// The notes of a merge, in the page's words.
import { quote } from '../../../../src/errors.js';
import type { MergeNote, Remedies } from '../../../documents/describe-merge-note.js';
import { MergeNotes } from '../../../documents/merge-notes.js';
import { describeRows } from '../../../sheets/phrases.js';
import type { LetterForm } from '../../jobs/letter-jobs.js';
import { amountColumnOf } from './drafts.js';

const REMEDIES: Remedies = {
  giveRows: 'Under “One document for”, choose a column or the whole sheet.',
  sendPdf: 'Download it, and save it once from your spreadsheet before you send it.',
  nameAmountColumn: (column) => `Under “A sheet”, make ${quote(column)} a column of amounts.`,
};
/** The view asks its own questions about these, or shows them in its controls. */
const ASKED_ELSEWHERE: MergeNote['kind'][] = [
  'hidden-rows',
  'joins-group-above',
  'rows-kept',
  'debit',
  'no-tags',
];

export class LetterNotes extends MergeNotes {
  fillsNothing = false;
  /** The names that the template wants and the sheet lacks. */
  readonly unknownNames = new Set<string>();
  readonly warnings: ReadonlySet<string>;
  private readonly warn: (text: string) => void;

  constructor(
    private readonly isReady: boolean,
    private readonly form: LetterForm,
  ) {
    const warnings = new Set<string>();
    const warn = (text: string): void => {
      warnings.add(text.replace(/^Warning: /, ''));
    };
    super({
      strict: false,
      remedies: REMEDIES,
      onNote: warn,
    });
    this.warnings = warnings;
    this.warn = warn;
  }

  override report(note: MergeNote, template?: string): void {
    this.fillsNothing ||= note.kind === 'no-tags';
    if (note.kind === 'nothing-to-add' || (note.kind === 'unknown-field' && !note.isOptional))
      this.unknownNames.add(note.name);
    if (ASKED_ELSEWHERE.includes(note.kind)) return;
    if (note.kind === 'unusual-amounts' && (this.isReady || note.column === amountColumnOf(this.form)))
      return;
    if (!this.isReady) {
      super.report(note, template);
      return;
    }
    const sentence = describeForReady(note, this.form);
    if (sentence === undefined) super.report(note);
    else if (sentence !== '') this.warn(sentence);
  }
}

/** The usual sentence would speak of tags. It is empty where the choice of columns has settled the matter. */
function describeForReady(note: MergeNote, { chosen }: LetterForm): string | undefined {
  switch (note.kind) {
    case 'differs':
    case 'repeated': {
      const rows = describeRows(note.rows.map(({ row }) => ({ from: row, to: row })));
      const what =
        note.kind === 'differs' ? 'left empty, since its rows differ in it' : 'given once, and not added up';
      return `In the documents that start at ${rows}, ${quote(note.column)} is ${what}.`;
    }
    case 'quantity-unused':
      if (!chosen.price) return '';
      return `Each line is billed once, although the sheet has ${quote(note.column)}. Look at “Quantity” and “Price of one unit”.`;
    case 'price-is-total':
      return `${quote(note.column)} is multiplied by the quantity. If it is the whole line’s, choose it as “Value of the line”.`;
    case 'discount-in-percent':
      return `${quote(note.column)} is taken as rupees. If it is a percentage, choose it as “Discount in per cent”.`;
    case 'namesakes':
    case 'not-a-tag':
      return '';
    default:
      return undefined;
  }
}
