// Every job of the worker, with what it takes and what it gives.
import type { PartialLayout } from '../../sheets/layout/layout.js';
import type { DataFile } from '../files/corrections.js';
import type { Input, SavedFile } from '../files/input.js';
import type { LettersPreview, LettersPreviewJob, Printout, PrintJob, SaveLettersJob } from './letter-jobs.js';
import type { Remark } from './remark.js';
import type { Preview, PreviewJob, SaveSheetJob } from './sheet-jobs.js';

/** What a chosen file is. `lost` counts the corrections whose rows a file that was chosen again no longer has. */
export type Identified =
  | { kind: 'data'; file: DataFile; isSameFile: boolean; lost: number }
  | { kind: 'template'; input: Input }
  | { kind: 'layout'; name: string; layout: PartialLayout };

export interface Jobs {
  identify: [{ inputs: Input[]; present: DataFile | undefined }, Identified[]];
  previewSheet: [PreviewJob, Preview];
  saveSheet: [SaveSheetJob, SavedFile];
  previewLetters: [LettersPreviewJob, LettersPreview];
  saveLetters: [SaveLettersJob, SavedFile];
  printLetters: [PrintJob, Printout];
}

export type JobName = keyof Jobs;
export type JobOf<Name extends JobName> = Jobs[Name][0];
export type ResultOf<Name extends JobName> = Jobs[Name][1];

export interface JobRequest<Name extends JobName = JobName> {
  id: number;
  name: Name;
  job: JobOf<Name>;
}

/** `early` is a part of the result, which the whole will replace. */
export type JobNews<Result> =
  { progress: string } | { early: Result } | { result: Result } | { problem: Remark };

export type JobReply<Result> = JobNews<Result> & { id: number };

/** How a job speaks before it ends. */
export interface Teller<Result> {
  progress: (text: string) => void;
  early: (result: Result) => void;
  /** Lets the worker hear of a newer job, and then does what `throwIfReplaced` does. Call it often in a long loop. */
  pause: () => Promise<void>;
  /** Throws where a newer job has made this one needless. */
  throwIfReplaced: () => void;
}
