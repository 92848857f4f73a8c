import { toINR } from 'inr-format';
import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import type { Source } from '../../sheets/read/book.js';
import { describeNote } from '../../sheets/describe-note.js';
import { limitNotes, type Note, type Report } from '../../sheets/notes.js';
import { optionOf, type SheetOption } from '../../sheets/errors.js';
import { type ReadBook, readBook } from '../../sheets/layout/read-book.js';
import type { Control, Input, Remark, SheetJob, Tell } from '../jobs.js';

/** The result is held in memory until it is saved. */
const MAX_SIZE = 2 ** 27;

let last: { key: string; book: ReadBook; notes: Note[] } | undefined;
let onRow: (row: number) => void;

export function sourceOfInput({ blob }: Input): Source {
  if (blob.size > MAX_SIZE)
    throw fault('too-large', 'The file is over 128 MiB, which is too large for this page. Split it.');
  return {
    size: blob.size,
    read: async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
  };
}

export function delimiterOf({ input, read }: SheetJob): string | undefined {
  // One pasted column has no tab, and its commas group digits.
  return read.delimiter ?? (input.isPasted ? '\t' : undefined);
}

/** Reads the sheet, unless the last job has done so under the same settings. Notes go to `report`. */
export async function openInput(
  job: SheetJob,
  { progress }: Pick<Tell<never>, 'progress'>,
  report: Report,
): Promise<ReadBook> {
  const { skipUnreadable, ...read } = job.read;
  const key = JSON.stringify([job.input.id, read]);
  onRow = (row) => {
    progress(`Row ${toINR(row, { style: 'decimal' })}`);
  };
  if (last?.key !== key) {
    last = undefined;
    const notes: Note[] = [];
    const options = {
      ...read,
      delimiter: delimiterOf(job),
      onProgress: (row: number) => {
        onRow(row);
      },
    };
    last = {
      key,
      notes,
      book: await readBook(sourceOfInput(job.input), options, 'records', (note) => notes.push(note)),
    };
  }
  last.notes.forEach(report);
  const readings = last.book.readings.map((reading) => ({
    ...reading,
    report,
    options: { ...reading.options, skipUnreadable },
  }));
  return { ...last.book, readings };
}

/** Gathers notes as sentences. */
export function collectRemarks(): { report: Report; end: () => Remark[] } {
  const remarks: Remark[] = [];
  const { report, end } = limitNotes((note) => {
    // The controls themselves show what was read.
    if (note.kind === 'read') return;
    const [text, option] = describeNote(note);
    remarks.push({ text, option: note.kind === 'columns-left-out' ? 'columns' : toControl(option) });
  });
  return {
    report,
    end() {
      end();
      return remarks;
    },
  };
}

export function toRemark(error: unknown): Remark {
  return { text: messageOf(error), option: toControl(optionOf(error)) };
}

function toControl(option: SheetOption | undefined): Control | undefined {
  return option === 'layout' || option === 'limits' ? undefined : option;
}
