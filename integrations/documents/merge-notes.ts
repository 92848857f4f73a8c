import { type ErrorCode, fault } from '../../src/errors.js';
import { groupBy } from '../../src/options/records.js';
import { CellValue, type RowPlace, type ValueDoubt } from './data/cell-value.js';
import { isMissing, isNegative, isZero } from './data/compare.js';
import { describeMergeNote, type MergeNote, type Remedies } from './describe-merge-note.js';

export interface NoteSettings {
  strict: boolean | undefined;
  remedies: Remedies;
  onNote: (text: string) => void;
}

/** What a document does with a cell: tests whether it is filled, compares it, prints it, or reads it as rupees. */
export type Use = 'test' | 'compare' | 'show' | 'amount';

/** For each doubt about a cell, the uses that call for a warning. */
const UNSAFE_USES: Record<ValueDoubt, readonly Use[]> = {
  differs: ['test', 'compare', 'show', 'amount'],
  repeated: ['compare', 'show', 'amount'],
  debit: ['compare', 'amount'],
  unit: ['amount'],
  merged: ['amount'],
};
/** The notes that stop a strict run, with the code of their error. */
const STRICT_CODES: Partial<Record<MergeNote['kind'], ErrorCode>> = {
  'no-tags': 'bad-template',
  'unknown-field': 'no-column',
  'not-a-tag': 'bad-template',
  'field-stays': 'bad-template',
  formula: 'bad-template',
  'formula-fails': 'bad-template',
  'bare-percentage': 'ambiguous',
  differs: 'ambiguous',
};
/** The notes that only say what was read or counted. All others are warnings. */
const PLAIN_NOTES: MergeNote['kind'][] = [
  'reading',
  'sheets-not-printed',
  'rows-kept',
  'blank-dropped',
  'unusual-amounts',
];
/** Matches "2.5", and not "0" or "2.5 lakh". */
const BARE_FIGURE = /^[\d,.]*[1-9][\d,.]*$/;

/** Reports each note of a merge once. It also records which cells the documents use, to warn of the doubtful ones. */
export class MergeNotes {
  private readonly reportedKeys = new Set<string>();
  private readonly doubtfulCells = new Set<CellValue>();
  /** The amounts in the documents that are missing, zero or negative. */
  private readonly unusualAmounts = new Set<CellValue>();
  /** The amount columns that the documents print or calculate with. */
  private readonly amountColumns = new Set<string>();

  constructor(private readonly settings: NoteSettings) {}

  /** Passes a note on, or in a strict run may throw it. `template` names the template that the note is about. */
  report(note: MergeNote, template?: string): void {
    const key = `${template ?? ''} ${subjectOf(note)}`;
    if (this.reportedKeys.has(key)) return;
    this.reportedKeys.add(key);

    const { strict, remedies, onNote } = this.settings;
    const text = describeMergeNote(note, remedies);
    const code = STRICT_CODES[note.kind];
    // A condition may test a field that is absent. A similar name in the data is then a hint, and no error.
    const isHint = note.kind === 'unknown-field' && note.isOptional === true;
    if (strict && code && !isHint) throw fault(code, text);

    const prefix = PLAIN_NOTES.includes(note.kind) ? '' : 'Warning: ';
    onNote(template === undefined ? prefix + text : `${prefix}${template}: ${text}`);
  }

  /** Records that a document used a value. `finish` reports on the doubtful and the unusual ones. */
  noteUse(value: unknown, use: Use): void {
    if (!(value instanceof CellValue)) return;
    if (value.doubt && UNSAFE_USES[value.doubt].includes(use)) this.doubtfulCells.add(value);

    const reachesDocument = use === 'show' || use === 'amount';
    const hasGroupDoubt = value.doubt === 'differs' || value.doubt === 'repeated';
    if (!reachesDocument || !value.isInAmountColumn || hasGroupDoubt) return;
    this.amountColumns.add(value.column);
    if (isMissing(value) || isZero(value) || isNegative(value)) this.unusualAmounts.add(value);
  }

  /**
   * Records a comparison. Amounts are compared in rupees, so it warns where a column in lakhs is compared with a figure
   * such as 5, which was probably meant as 5 lakh.
   */
  noteComparison(value: unknown, other: unknown): void {
    this.noteUse(value, 'compare');
    if (!(value instanceof CellValue) || value.power <= 0) return;
    if (typeof other !== 'string' && typeof other !== 'number') return;

    const wanted = String(other);
    const isBelowOneUnit = BARE_FIGURE.test(wanted) && Number(wanted.replaceAll(',', '')) < 10 ** value.power;
    if (isBelowOneUnit) this.report({ kind: 'compares-rupees', column: value.column, wanted });
  }

  /** Reports the doubtful and the unusual cells that were used. Call it once every document has been filled. */
  finish(isOneForEachRow: boolean): void {
    for (const cells of groupBy([...this.doubtfulCells], ({ doubt = '', column }) => `${doubt} ${column}`)) {
      const [{ doubt, column, isInAmountColumn }] = cells;
      this.report({ kind: doubt as ValueDoubt, column, rows: rowsOf(cells), isInAmountColumn });
    }
    for (const cells of groupBy([...this.unusualAmounts], ({ column }) => column))
      this.report({
        kind: 'unusual-amounts',
        column: cells[0].column,
        missing: rowsOf(cells.filter(isMissing)),
        zero: rowsOf(cells.filter(isZero)),
        negative: rowsOf(cells.filter(isNegative)),
        // Do not suggest leaving these rows out where that would lose a pay slip without tax, a statement's credit
        // note, or a debtor.
        mayBeLeftOut: isOneForEachRow && this.amountColumns.size === 1 && cells.every(({ doubt }) => !doubt),
      });
  }
}

/** What a note is about. Notes with the same subject are reported once, as when ten tags name one unknown field. */
function subjectOf(note: MergeNote): string {
  if (note.kind === 'formula') return `${note.doubt} ${note.place}`;
  if (note.kind === 'bare-percentage' || note.kind === 'indirect') return `${note.kind} ${note.place}`;
  if ('name' in note) return `${note.kind} ${note.name}`;
  if ('column' in note) return `${note.kind} ${note.column} ${'wanted' in note ? note.wanted : ''}`;
  return 'text' in note ? `${note.kind} ${note.text}` : note.kind;
}

function rowsOf(cells: readonly CellValue[]): RowPlace[] {
  const places = cells.map(({ place }) => place);
  return places.sort((a, b) => (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
}
