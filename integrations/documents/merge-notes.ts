import { type ErrorCode, fault } from '../../src/errors.js';
import { groupBy } from '../../src/options/records.js';
import type { CellValue, RowPlace, ValueDoubt } from './data/cell-value.js';
import { isMissing, isZero } from './data/compare.js';
import { describeMergeNote, type MergeNote, type Remedies } from './describe-merge-note.js';

export interface NoteSettings {
  strict: boolean | undefined;
  remedies: Remedies;
  onNote: (text: string) => void;
}

/** The notes that stop a strict run, with the code of their error. */
const STRICT_CODES: Partial<Record<MergeNote['kind'], ErrorCode>> = {
  'no-tags': 'bad-template',
  'unknown-field': 'no-column',
  'not-a-tag': 'bad-template',
  'field-stays': 'bad-template',
  differs: 'ambiguous',
};
/** These say what was read or counted. All others are warnings. */
const PLAIN_NOTES: MergeNote['kind'][] = ['reading', 'rows-kept', 'unusual-amounts'];

/** Says each note of a merge once, and watches which cells the documents use. */
export class MergeNotes {
  private readonly said = new Set<string>();
  private readonly doubtful = new Set<CellValue>();
  private readonly unusual = new Set<CellValue>();

  constructor(private readonly settings: NoteSettings) {}

  /** `template` names the template that the note is about. */
  report(note: MergeNote, template?: string): void {
    const key = `${template ?? ''} ${subjectOf(note)}`;
    if (this.said.has(key)) return;
    this.said.add(key);
    const { strict, remedies, onNote } = this.settings;
    const text = describeMergeNote(note, remedies);
    const code = STRICT_CODES[note.kind];
    if (strict && code) throw fault(code, text);
    const start = PLAIN_NOTES.includes(note.kind) ? '' : 'Warning: ';
    onNote(template === undefined ? start + text : `${start}${template}: ${text}`);
  }

  /** For a cell whose value a document depends on. */
  noteDoubt(value: CellValue): void {
    if (value.doubt) this.doubtful.add(value);
  }

  /** For a cell that a document prints or adds up. */
  noteAmount(value: CellValue): void {
    if (value.isInAmountColumn && (isMissing(value) || isZero(value) || isNegative(value)))
      this.unusual.add(value);
  }

  /** Reports on the cells. Call it once every document has been filled. */
  finish(): void {
    for (const cells of groupBy([...this.doubtful], ({ doubt = '', column }) => `${doubt} ${column}`)) {
      const [{ doubt, column }] = cells;
      this.report({ kind: doubt as ValueDoubt, column, rows: rowsOf(cells) });
    }
    for (const cells of groupBy([...this.unusual], ({ column }) => column))
      this.report({
        kind: 'unusual-amounts',
        column: cells[0].column,
        missing: rowsOf(cells.filter(isMissing)),
        zero: rowsOf(cells.filter(isZero)),
        negative: rowsOf(cells.filter(isNegative)),
      });
  }
}

/** A field that ten tags name is reported once. */
function subjectOf(note: MergeNote): string {
  if ('name' in note) return `${note.kind} ${note.name}`;
  if ('column' in note) return `${note.kind} ${note.column}`;
  return 'text' in note ? `${note.kind} ${note.text}` : note.kind;
}

function isNegative(value: CellValue): boolean {
  return value.amount?.startsWith('-') === true && !isZero(value);
}

function rowsOf(cells: readonly CellValue[]): RowPlace[] {
  const places = cells.map(({ place }) => place);
  return places.sort((a, b) => (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
}
