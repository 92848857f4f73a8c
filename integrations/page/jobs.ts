// What the page asks of its worker, and what comes back.
import type { SheetOption } from '../sheets/errors.js';
import type { ReadOptions } from '../sheets/layout/options.js';
import type { AddedKind } from '../sheets/write/added-columns.js';

export interface Input {
  /** The worker gets a new copy of the blob with each job, and knows it again by this. */
  id: number;
  name: string;
  blob: Blob;
  isPasted?: boolean;
}

export interface SheetJob {
  input: Input;
  read: Omit<ReadOptions, 'signal' | 'onProgress' | 'sheet'> & { sheet?: string };
  add: AddedKind[];
  locale: string;
  live: boolean;
}

export interface LettersJob extends SheetJob {
  template: Input;
  /** The column that names the files. */
  nameBy: string | undefined;
  asTable: boolean;
}

/** An option that the page has a control for. */
export type Control = Exclude<SheetOption, 'layout' | 'limits'>;

/** A guess or a refusal, and the control that settles it. */
export interface Remark {
  text: string;
  option?: Control | undefined;
}

export interface PreviewCell {
  text: string;
  kind?: 'amount' | 'added' | 'unreadable';
}

export interface PreviewRow {
  number: number;
  isHeader: boolean;
  cells: PreviewCell[];
}

export interface Preview {
  sheets: string[];
  /** What was found, where the sheet could be read. */
  sheet?: string | undefined;
  headerRow?: number;
  isText: boolean;
  columns: { index: number; letter: string; name: string; isAmount: boolean }[];
  addedCount: number;
  rows: PreviewRow[];
  rowCount?: number;
  remarks: Remark[];
  problem?: Remark;
  /** The cells that cannot be read, once every row has been looked at. */
  unreadable?: { count: number; first: string };
}

export interface Saved {
  name: string;
  blob: Blob;
  remarks: Remark[];
}

export interface Letter {
  /** HTML, or the bytes of a Word document. */
  document: string | Uint8Array;
  count: number;
  columns: string[];
  remarks: Remark[];
}

export interface Jobs {
  preview: [SheetJob, Preview];
  save: [SheetJob & { type: 'xlsx' | 'csv' | 'pasted' }, Saved];
  firstLetter: [LettersJob, Letter];
  allLetters: [LettersJob, Saved];
}

export type JobName = keyof Jobs;

export type Reply<Result> =
  { progress: string } | { early: Result } | { result: Result } | { problem: Remark };

/** How a job speaks before it ends. */
export interface Tell<Result> {
  progress: (text: string) => void;
  early: (result: Result) => void;
}
