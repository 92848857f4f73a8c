// A note is a guess, a warning or a fact about a sheet, as plain data. describe-note.ts puts it into words.
import type { SheetOption } from './errors.js';
import type { Place } from './read/cells/address.js';
import type { OtherKind } from './read/cells/content.js';
import type { Side } from './read/cells/marks.js';

export interface NamedColumn {
  index: number;
  name: string;
}

/** Copies only a column's index and name, so that a note stays small and plain. */
export function toNamed({ index, name }: NamedColumn): NamedColumn {
  return { index, name };
}

export type CheckKind = 'balance' | 'total' | 'sum' | 'product';

/**
 * The result of a check: on how many rows it holds, and on how many it is broken. `rule` is such as
 * "Total = Qty × Rate".
 */
export interface Proof {
  kind: CheckKind;
  rule: string;
  holds: number;
  broken: number;
}

/** A guess that may well be wrong. Any of these stops a strict run, and `undecided` stops every run. */
export type DoubtNote =
  | { kind: 'undecided'; problem: string; option: SheetOption; columns?: NamedColumn[] }
  | { kind: 'columns-unsure'; columns: NamedColumn[]; role: 'amount' | 'other' }
  | { kind: 'late-figures'; columns: NamedColumn[]; row: number }
  | { kind: 'row-unsure'; row: number; role: 'entry' | 'total' | 'other'; source: string; reason: string }
  | { kind: 'rupees-assumed'; columns: NamedColumn[] }
  | { kind: 'unknown-unit'; columns: NamedColumn[]; word: string; source: string }
  | { kind: 'unit-overruled'; column: NamedColumn; power: number; source: string }
  | { kind: 'one-side-marked'; column: NamedColumn; source: string; side: Side }
  | { kind: 'long-groups'; row: number }
  | { kind: 'unit-inherited'; row: number; power: number }
  | { kind: 'uncalculated'; count: number };

/**
 * What was found or done. `source` is text quoted from the sheet, and `power` is a unit as a power of ten. The sentence
 * for each kind, in describe-note.ts or describe-writing.ts, shows what it means.
 */
export type Note = { sheet?: string | undefined } & (
  | DoubtNote
  | { kind: 'break'; check: CheckKind; rule: string; row: number; expected: string; found: string }
  | { kind: 'encoding'; encoding: string }
  | { kind: 'stray-bytes'; count: number }
  | { kind: 'delimiter'; delimiter: string }
  | { kind: 'delimiter-unused' }
  | { kind: 'not-carried-over'; container: string }
  | { kind: 'sheet'; name: string }
  | { kind: 'sheet-left-out'; name: string; reason: string }
  | { kind: 'read'; header: number; entries: number; columns: NamedColumn[]; checks: Proof[] }
  | { kind: 'layout-unused'; name: string }
  | { kind: 'other-table'; row: number }
  | { kind: 'later-table'; row: number; amounts: NamedColumn[]; unslotted: NamedColumn[] }
  | { kind: 'columns-left-out'; columns: NamedColumn[]; reason: string }
  | { kind: 'unit'; columns: NamedColumn[]; power: number; source: string }
  | { kind: 'row-unit'; row: number; power: number; source: string }
  | { kind: 'row-not-money'; row: number; reason: string }
  | { kind: 'ledger'; columns: NamedColumn[] }
  | { kind: 'crore'; column: NamedColumn; source: string }
  | { kind: 'sideless'; column: NamedColumn; source: string; side: Side }
  | { kind: 'side-column'; column: NamedColumn; signs: NamedColumn | undefined; isApplied: boolean }
  | { kind: 'decimal-comma' }
  | { kind: 'question-mark' }
  | { kind: 'passed-through'; cells: OtherKind; count: number; first: { place: Place; source: string }[] }
  | { kind: 'skipped'; place: Place; source: string }
  | { kind: 'rows-left-out'; role: 'total' | 'other'; rows: { from: number; to: number }[] }
  | { kind: 'table-left-out'; row: number }
  | { kind: 'renamed'; column: NamedColumn; field: string }
  | { kind: 'stays-text'; place: Place }
  | { kind: 'formats-go-stale'; column: number }
  | { kind: 'not-live'; heading: string; reason: string }
  | { kind: 'outside-filter' }
  | { kind: 'not-printed'; left: number; right: number }
  | { kind: 'printed-smaller'; from: number; to: number }
  | { kind: 'many-formats'; count: number; added: number }
  | { kind: 'stale-results' }
  | {
      kind: 'restated';
      count: number;
      power: number;
      /** The figures that were not rounded to the nearest value, so that the totals hold. `source` is the new figure. */
      moved: { place: Place; source: string }[];
      columnsLeft: NamedColumn[];
      rowsLeft: number[];
    }
  | { kind: 'sums-lost'; places: Place[] }
  | { kind: 'figures-left'; places: Place[] }
  | { kind: 'titles-kept'; places: Place[] }
  | { kind: 'untrue-totals'; places: Place[] }
  | { kind: 'misread'; places: Place[] }
  | { kind: 'vanished'; count: number; of: number }
  | { kind: 'formulas-to-values'; places: Place[] }
  | { kind: 'more'; count: number }
);

const DOUBTS: Record<DoubtNote['kind'], true> = {
  undecided: true,
  'columns-unsure': true,
  'late-figures': true,
  'row-unsure': true,
  'rupees-assumed': true,
  'unknown-unit': true,
  'unit-overruled': true,
  'one-side-marked': true,
  'long-groups': true,
  'unit-inherited': true,
  uncalculated: true,
};

export function isDoubt(note: Note): note is DoubtNote {
  return note.kind in DOUBTS;
}

export type Report = (note: Note) => void;

const MAX_OF_A_KIND = 20;

/** Passes on only the first 20 notes of each kind for each sheet. Call `end` to report how many were dropped. */
export function limitNotes(report: Report): { report: Report; end: () => void } {
  const counts = new Map<string, number>();
  let dropped = 0;
  return {
    report(note) {
      const key = `${note.kind} ${note.sheet ?? ''}`;
      const seen = (counts.get(key) ?? 0) + 1;
      counts.set(key, seen);
      if (seen <= MAX_OF_A_KIND) report(note);
      else dropped++;
    },
    end() {
      if (dropped > 0) report({ kind: 'more', count: dropped });
    },
  };
}
