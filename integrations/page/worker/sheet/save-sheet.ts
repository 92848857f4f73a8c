import { WRITING_SENTENCES } from '../../../sheets/describe-writing.js';
import { toReadableJson } from '../../../sheets/inspect/readable-json.js';
import { toSavedLayout } from '../../../sheets/inspect/to-layout.js';
import type { ReadBook } from '../../../sheets/layout/read-book.js';
import type { Note, Report } from '../../../sheets/notes.js';
import { Conversion, type WriteRequest } from '../../../sheets/write/conversion.js';
import { guardAdded, writeCsv } from '../../../sheets/write/csv.js';
import { rowShower } from '../../../sheets/write/shown-cells.js';
import { workbookExtension, writeWorkbook } from '../../../sheets/write/write-book.js';
import { type SavedFile, withoutExtension } from '../../files/input.js';
import type { Teller } from '../../jobs/jobs.js';
import type { SaveSheetJob } from '../../jobs/sheet-jobs.js';
import { refuseIfChanged } from '../files/bytes.js';
import { nameOfSheet, openDataFile } from '../files/open-file.js';
import { joinAsBlob, type Pieces } from '../join-as-blob.js';
import { remarksOfNotes } from '../remarks-of-notes.js';
import { bookOfTicked, readEverySheet, restateTicked, toWriteRequest } from './ticked-sheets.js';

export async function saveSheet(job: SaveSheetJob, tell: Teller<SavedFile>): Promise<SavedFile> {
  const { file, output, type } = job;
  await refuseIfChanged(file.input);
  const opened = await openDataFile(file);
  opened.onProgress = tell.progress;
  const notes: Note[] = [];
  // The preview has told how the sheets were read, and only what the writing finds is new.
  const report: Report = (note) => {
    if (note.kind in WRITING_SENTENCES || note.kind === 'not-carried-over') notes.push(note);
  };
  const book = bookOfTicked(opened.book, await readEverySheet(opened.book, file), report);
  const request = toWriteRequest(output, await restateTicked(book, output, () => undefined));

  const blob = await joinAsBlob(write(book, request, job, report));
  const extension = { xlsx: workbookExtension(book), csv: 'csv', added: 'txt', layout: 'json' }[type];
  const what = type === 'layout' ? 'layout' : `${output.restate ?? 'rupee'}s`;
  return {
    name: `${withoutExtension(file.input.name)} (${what}).${extension}`,
    blob,
    remarks: [...new Set(remarksOfNotes(notes).map(({ text }) => text))],
  };
}

function write(book: ReadBook, request: WriteRequest, job: SaveSheetJob, report: Report): Pieces {
  const { add, live, restate } = job.output;
  switch (job.type) {
    case 'xlsx': {
      const options = { add, format: request.format, live: live && !restate, changes: request.changes };
      return writeWorkbook(book, options, workbookExtension(book), report);
    }
    case 'csv':
      return writeCsv(book.readings, request, {
        isFile: true,
        delimiter: ',',
        show: rowShower(book, request),
      });
    case 'added':
      return writeAddedColumns(book, request, job.sheet);
    case 'layout':
      return [toReadableJson(toSavedLayout(book.readings))];
  }
}

/** A line for every row from the first, so that each lands beside its own amount when they are pasted. */
async function* writeAddedColumns(
  { readings }: ReadBook,
  request: WriteRequest,
  sheet: string,
): AsyncGenerator<string> {
  for (const reading of readings.filter((one) => nameOfSheet(one.sheet) === sheet)) {
    const conversion = new Conversion(reading, request, reading.report);
    const emptyLine = `${'\t'.repeat(conversion.added.length - 1)}\n`;
    let lastNumber = 0;
    for await (const rows of conversion.rows()) {
      let text = '';
      for (const row of rows.filter(({ cells }) => cells.length > 0)) {
        const { added } = conversion.convert(row);
        const cells = conversion.added.map((_, place) => guardAdded(added[place]));
        text += `${emptyLine.repeat(row.number - lastNumber - 1)}${cells.join('\t')}\n`;
        lastNumber = row.number;
      }
      yield text;
    }
  }
}
