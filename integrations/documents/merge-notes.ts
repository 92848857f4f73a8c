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

/** What a document does with a cell: it asks whether it is filled, compares it, shows it, or takes its rupees. */
export type Use = 'test' | 'compare' | 'show' | 'amount';

/** The uses that each doubt makes unsafe. */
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
/** These say what was read or counted. All others are warnings. */
const PLAIN_NOTES: MergeNote['kind'][] = [
  'reading',
  'sheets-not-printed',
  'rows-kept',
  'blank-dropped',
  'unusual-amounts',
];
/** Matches "2.5", and not "0" or "2.5 lakh". */
const BARE_FIGURE = /^[\d,.]*[1-9][\d,.]*$/;

/** Says each note of a merge once, and watches which cells the documents use. */
export class MergeNotes {
  private readonly said = new Set<string>();
  private readonly doubtful = new Set<CellValue>();
  private readonly unusual = new Set<CellValue>();
  private readonly amountColumns = new Set<string>();

  constructor(private readonly settings: NoteSettings) {}

  /** `template` names the template that the note is about. */
  report(note: MergeNote, template?: string): void {
    const key = `${template ?? ''} ${subjectOf(note)}`;
    if (this.said.has(key)) return;
    this.said.add(key);
    const { strict, remedies, onNote } = this.settings;
    const text = describeMergeNote(note, remedies);
    const code = STRICT_CODES[note.kind];
    // A condition may rightly ask for a field that is absent, so the likeness of another name is only a hint.
    const isHint = note.kind === 'unknown-field' && note.isOptional === true;
    if (strict && code && !isHint) throw fault(code, text);
    const start = PLAIN_NOTES.includes(note.kind) ? '' : 'Warning: ';
    onNote(template === undefined ? start + text : `${start}${template}: ${text}`);
  }

  noteUse(value: unknown, use: Use): void {
    if (!(value instanceof CellValue)) return;
    if (value.doubt && UNSAFE_USES[value.doubt].includes(use)) this.doubtful.add(value);
    const isSent = use === 'show' || use === 'amount';
    if (!isSent || !value.isInAmountColumn || value.doubt === 'differs' || value.doubt === 'repeated') return;
    this.amountColumns.add(value.column);
    if (isMissing(value) || isZero(value) || isNegative(value)) this.unusual.add(value);
  }

  /** Whoever compares a column of lakhs with 5 hardly means five rupees. */
  noteComparison(value: unknown, other: unknown): void {
    this.noteUse(value, 'compare');
    if (!(value instanceof CellValue) || !(typeof other === 'string' || typeof other === 'number')) return;
    const wanted = String(other);
    if (BARE_FIGURE.test(wanted) && Number(wanted.replaceAll(',', '')) < 10 ** value.power && value.power > 0)
      this.report({ kind: 'compares-rupees', column: value.column, wanted });
  }

  /** Reports on the cells. Call it once every document has been filled. */
  finish(isOneForEachRow: boolean): void {
    for (const cells of groupBy([...this.doubtful], ({ doubt = '', column }) => `${doubt} ${column}`)) {
      const [{ doubt, column, isInAmountColumn }] = cells;
      this.report({ kind: doubt as ValueDoubt, column, rows: rowsOf(cells), isInAmountColumn });
    }
    for (const cells of groupBy([...this.unusual], ({ column }) => column))
      this.report({
        kind: 'unusual-amounts',
        column: cells[0].column,
        missing: rowsOf(cells.filter(isMissing)),
        zero: rowsOf(cells.filter(isZero)),
        negative: rowsOf(cells.filter(isNegative)),
        // Leaving such rows out would be wrong for a pay slip without tax, a statement's credit note, or a debtor.
        mayBeLeftOut: isOneForEachRow && this.amountColumns.size === 1 && cells.every(({ doubt }) => !doubt),
      });
  }
}

/** A field that ten tags name is reported once. */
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
