import type { Place } from './read/cells/address.js';
import type { OtherKind } from './read/cells/content.js';
import type { Side } from './read/cells/marks.js';

export interface NamedColumn {
  index: number;
  name: string;
}

/** A guess or a warning, as data. `describeNote` has the words for each kind. */
export type Note = { sheet?: string | undefined } & (
  | { kind: 'encoding'; encoding: string }
  | { kind: 'stray-bytes'; count: number }
  | { kind: 'delimiter'; delimiter: string }
  | { kind: 'not-carried-over'; container: string }
  | { kind: 'sheet'; name: string }
  | { kind: 'sheet-left-out'; name: string; reason: string }
  | { kind: 'header'; row: number }
  | { kind: 'other-table'; row: number }
  | { kind: 'columns'; columns: NamedColumn[] }
  | { kind: 'columns-left-out'; columns: NamedColumn[]; reason: string }
  | { kind: 'later-columns'; row: number; read: NamedColumn[]; leftOut: NamedColumn[] }
  | { kind: 'unit'; columns: NamedColumn[]; power: number; source: string }
  | { kind: 'unit-inherited'; row: number; power: number }
  | { kind: 'rupees-assumed'; columns: NamedColumn[] }
  | { kind: 'row-unit'; row: number; power: number; source: string }
  | { kind: 'row-not-money'; row: number; source: string }
  | { kind: 'ledger'; columns: NamedColumn[] }
  | { kind: 'crore'; column: NamedColumn; source: string }
  | { kind: 'sideless'; column: NamedColumn; source: string; side: Side }
  | { kind: 'side-column'; column: NamedColumn; signs: NamedColumn | undefined; isApplied: boolean }
  | { kind: 'decimal-comma' }
  | { kind: 'question-mark' }
  | { kind: 'passed-through'; cells: OtherKind; count: number; first: Place; source: string }
  | { kind: 'skipped'; place: Place; source: string }
  | { kind: 'row-left-out'; row: number; reason: string; source: string }
  | { kind: 'table-left-out'; row: number }
  | { kind: 'renamed'; column: NamedColumn; field: string }
  | { kind: 'uncalculated'; count: number }
  | { kind: 'stays-text'; place: Place }
  | { kind: 'formats-go-stale'; column: number }
  | { kind: 'not-live'; heading: string; reason: string }
  | { kind: 'outside-filter' }
  | { kind: 'stale-results' }
  | { kind: 'more'; count: number }
);

export type Report = (note: Note) => void;

const MAX_OF_A_KIND = 20;

/** Passes on the first notes of each kind and sheet. `end` says how many more there were. */
export function limitNotes(report: Report): { report: Report; end: () => void } {
  const counts = new Map<string, number>();
  let count = 0;
  return {
    report(note) {
      const key = `${note.kind} ${note.sheet ?? ''}`;
      const seen = (counts.get(key) ?? 0) + 1;
      counts.set(key, seen);
      if (seen <= MAX_OF_A_KIND) report(note);
      else count++;
    },
    end() {
      if (count > 0) report({ kind: 'more', count });
    },
  };
}
