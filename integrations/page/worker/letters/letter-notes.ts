// Collects the notes of a mail merge as warnings, reworded where needed to speak of the page's controls.
import { quote } from '../../../../src/errors.js';
import type { MergeNote, Remedies } from '../../../documents/describe-merge-note.js';
import { MergeNotes } from '../../../documents/merge-notes.js';
import { describeRows } from '../../../sheets/phrases.js';
import type { LetterForm } from '../../jobs/letter-jobs.js';
import type { DocumentKind } from '../../ready/fields.js';
import { amountColumnOf } from './drafts.js';

const REMEDIES: Remedies = {
  giveRows: 'Under “One document for”, choose a column or the whole sheet.',
  sendPdf: 'Download it, and save it once from your spreadsheet before you send it.',
  nameAmountColumn: (column) => `Under “A sheet”, make ${quote(column)} a column of amounts.`,
};
/** The kinds of note that give no warning, because the page asks a question about them or shows them in another way. */
const ASKED_ELSEWHERE: MergeNote['kind'][] = [
  'hidden-rows',
  'joins-group-above',
  'rows-kept',
  'debit',
  'no-tags',
];

export class LetterNotes extends MergeNotes {
  /** Whether the template has no tags at all. */
  fillsNothing = false;
  /** The names that the template wants and the sheet lacks. */
  readonly unknownNames = new Set<string>();
  readonly warnings: ReadonlySet<string>;
  private readonly warn: (text: string) => void;

  constructor(
    private readonly documentKind: DocumentKind,
    private readonly form: LetterForm,
  ) {
    const warnings = new Set<string>();
    const warn = (text: string): void => {
      warnings.add(text.replace(/^Warning: /, ''));
    };
    super({ strict: false, remedies: REMEDIES, onNote: warn });
    this.warnings = warnings;
    this.warn = warn;
  }

  override report(note: MergeNote, template?: string): void {
    if (note.kind === 'no-tags') this.fillsNothing = true;
    if (note.kind === 'nothing-to-add' || (note.kind === 'unknown-field' && !note.isOptional))
      this.unknownNames.add(note.name);
    if (this.isAskedElsewhere(note)) return;

    if (this.documentKind === 'own') {
      super.report(note, template);
      return;
    }
    const sentence = describeForReady(note, this.form);
    if (sentence === undefined) super.report(note);
    else if (sentence !== '') this.warn(sentence);
  }

  private isAskedElsewhere(note: MergeNote): boolean {
    if (note.kind !== 'unusual-amounts') return ASKED_ELSEWHERE.includes(note.kind);
    // The page asks about the blank, zero and negative cells of the amount column.
    return this.documentKind !== 'own' || note.column === amountColumnOf(this.form);
  }
}

/**
 * Rewords a note for a ready document, whose user never sees the tags that the usual sentence speaks of. It returns an
 * empty text if the note needs no warning, and undefined if the usual sentence will do.
 */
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
