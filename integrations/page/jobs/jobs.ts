// The jobs that the page can give to a web worker, and the messages that pass between the two.
import type { PartialLayout } from '../../sheets/layout/layout.js';
import type { DataFile } from '../files/corrections.js';
import type { Input, SavedFile } from '../files/input.js';
import type { LettersPreview, LettersPreviewJob, Printout, PrintJob, SaveLettersJob } from './letter-jobs.js';
import type { Remark } from './remark.js';
import type { Preview, PreviewJob, SaveSheetJob } from './sheet-jobs.js';

/** What a chosen file turned out to be. */
export type Identified =
  | IdentifiedData
  | { kind: 'template'; input: Input }
  | { kind: 'layout'; name: string; layout: PartialLayout };

export interface IdentifiedData {
  kind: 'data';
  file: DataFile;
  /** Whether it is the open file, chosen again. The user's corrections are then carried over to it. */
  isSameFile: boolean;
  /** How many corrections could not be carried over, because their rows or columns have changed. */
  lost: number;
}

interface IdentifyJob {
  inputs: Input[];
  /** The data file that is open at the moment, if any. */
  current: DataFile | undefined;
}

/** For each kind of job, what the worker is given and what it returns. */
interface Jobs {
  identify: { job: IdentifyJob; result: Identified[] };
  previewSheet: { job: PreviewJob; result: Preview };
  saveSheet: { job: SaveSheetJob; result: SavedFile };
  previewLetters: { job: LettersPreviewJob; result: LettersPreview };
  saveLetters: { job: SaveLettersJob; result: SavedFile };
  printLetters: { job: PrintJob; result: Printout };
}

export type JobName = keyof Jobs;
export type JobOf<Name extends JobName> = Jobs[Name]['job'];
export type ResultOf<Name extends JobName> = Jobs[Name]['result'];

/** A message from the page to the worker. */
export interface JobRequest<Name extends JobName = JobName> {
  id: number;
  name: Name;
  job: JobOf<Name>;
}

/** A job sends any number of `progress` and `early` updates, and ends with a `result` or a `problem`. */
export type JobUpdate<Result> =
  { progress: string } | { early: Result } | { result: Result } | { problem: Remark };

/** A message from the worker to the page. `id` is the id of the request that it answers. */
export type JobReply<Result> = JobUpdate<Result> & { id: number };

/** Lets a running job report its progress, and stop once a newer job has replaced it. */
export interface ProgressReporter {
  progress: (text: string) => void;
  /** Lets the worker receive messages, and then calls `throwIfReplaced`. Call it often in a long loop. */
  pause: () => Promise<void>;
  /** Throws if the page has sent a newer job, so that the result of this one is no longer wanted. */
  throwIfReplaced: () => void;
}

export interface JobReporter<Result> extends ProgressReporter {
  /** Sends a partial result, which the page shows until the whole result arrives. */
  early: (result: Result) => void;
}
