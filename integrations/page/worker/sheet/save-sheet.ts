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
import type { JobReporter } from '../../jobs/jobs.js';
import type { SaveSheetJob } from '../../jobs/sheet-jobs.js';
import { refuseIfChanged } from '../files/bytes.js';
import { nameOfSheet, openDataFile } from '../files/open-file.js';
import { joinAsBlob, type Pieces } from '../join-as-blob.js';
import { remarksOfNotes } from '../remarks-of-notes.js';
import { bookOfTicked, readEverySheet, restateTicked, toWriteRequest } from './ticked-sheets.js';

export async function saveSheet(job: SaveSheetJob, reporter: JobReporter<SavedFile>): Promise<SavedFile> {
  const { file, output, type } = job;
  await refuseIfChanged(file.input);
  const opened = await openDataFile(file);
  opened.onProgress = reporter.progress;

  const notes: Note[] = [];
  // The preview has shown the notes about reading already, so only the notes about writing are kept.
  const report: Report = (note) => {
    if (note.kind in WRITING_SENTENCES || note.kind === 'not-carried-over') notes.push(note);
  };
  const sheets = await readEverySheet(opened.book, file);
  const book = bookOfTicked(opened.book, sheets, report);
  const changes = await restateTicked(book, output, () => undefined);
  const blob = await joinAsBlob(write(book, toWriteRequest(output, changes), job, report));

  const extension = { xlsx: workbookExtension(book), csv: 'csv', added: 'txt', layout: 'json' }[type];
  // The name is such as "Dues (lakhs).xlsx".
  const suffix = type === 'layout' ? 'layout' : `${output.restate ?? 'rupee'}s`;
  return {
    name: `${withoutExtension(file.input.name)} (${suffix}).${extension}`,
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

/**
 * Writes the added columns alone, separated by tabs. There is a line for every row from row 1, even an empty one,
 * so that each line lands beside its own amount when the text is pasted into the sheet.
 */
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
        const skippedRows = row.number - lastNumber - 1;
        text += `${emptyLine.repeat(skippedRows)}${cells.join('\t')}\n`;
        lastNumber = row.number;
      }
      yield text;
    }
  }
}
