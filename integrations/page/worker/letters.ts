import { zipSync } from 'fflate';
import { fault } from '../../../src/errors.js';
import { chooseDocuments } from '../../documents/data/choose-documents.js';
import type { Context } from '../../documents/data/context.js';
import { rowReader } from '../../documents/data/read-rows.js';
import { showInName, toSafeName } from '../../documents/file-names.js';
import { MergeNotes } from '../../documents/merge-notes.js';
import { openTemplate, type Template } from '../../documents/template.js';
import { joinPieces } from '../../ooxml/join-bytes.js';
import { mapEntries } from '../../sheets/records/records.js';
import type { Letter, LettersJob, Remark, Saved, Tell } from '../jobs.js';
import { collectRemarks, openInput, sourceOfInput } from './open-input.js';
import { withoutExtension } from './save.js';

const MAX_NAME_LENGTH = 60;
const REMEDIES = {
  giveRows: 'Tick "One document, with all rows".',
  makeDebitsPositive: 'If these are dues, make Dr the positive side under "A sheet".',
};

interface Prepared {
  template: Template;
  contexts: Context[];
  columns: string[];
  notes: MergeNotes;
  remarks: Remark[];
}

async function prepare(
  job: LettersJob,
  tell: Pick<Tell<never>, 'progress'>,
  asPage: boolean,
): Promise<Prepared> {
  const book = await openInput(job, tell, () => undefined);
  const { report, end } = collectRemarks();
  const rows = await mapEntries(
    { ...book, readings: book.readings.map((reading) => ({ ...reading, report })) },
    rowReader(),
  );
  const remarks = end();
  const notes = new MergeNotes({
    strict: false,
    remedies: REMEDIES,
    onNote: (text) => remarks.unshift({ text }),
  });
  const { contexts, ...known } = chooseDocuments(rows, job.input.name, { asTable: job.asTable }, notes);
  const settings = { ...known, defaults: { locale: job.locale }, notes };
  const template = await openTemplate(job.template.name, sourceOfInput(job.template), settings, asPage);
  if (template.kind === 'excel')
    throw fault(
      'unsupported-file',
      'This page takes a Word or HTML template. The command inr render fills one made in Excel.',
    );
  return { template, contexts, notes, remarks, columns: [...known.names] };
}

async function fill(template: Template, context: Context): Promise<string | Uint8Array> {
  return template.kind === 'text' ? template.fill(context) : joinPieces(template.write([context]));
}

export async function firstLetter(job: LettersJob, tell: Tell<Letter>): Promise<Letter> {
  const { template, contexts, columns, notes, remarks } = await prepare(job, tell, true);
  const document = await fill(template, contexts[0] as Context);
  for (const context of contexts) {
    try {
      template.check(context);
    } catch {
      // The download names a row that cannot be filled. Here the later rows are read only for their warnings.
    }
  }
  notes.finish(!job.asTable);
  return { document, count: contexts.length, columns, remarks };
}

export async function allLetters(job: LettersJob, tell: Tell<Saved>): Promise<Saved> {
  const { template, contexts, columns } = await prepare(job, tell, false);
  const extension =
    template.kind === 'word' ? 'docx' : (/\.(txt|md)$/i.exec(job.template.name)?.[1] ?? 'html');
  // The mark tells a browser or an editor the encoding, which a template need not declare.
  const encode = (text: string): Uint8Array => new TextEncoder().encode(`\ufeff${text}`);
  const files: Record<string, Uint8Array> = {};
  for (const [index, context] of contexts.entries()) {
    tell.progress(`Letter ${index + 1} of ${contexts.length}`);
    const label = job.asTable
      ? ''
      : showInName((context.data as Record<string, unknown>)[job.nameBy ?? columns[0] ?? '']);
    // The number keeps the order of the sheet, and tells two rows of one name apart.
    const name = `${String(index + 1).padStart(String(contexts.length).length, '0')} ${Array.from(label).slice(0, MAX_NAME_LENGTH).join('')}`;
    const document = await fill(template, context);
    files[toSafeName(`${name.trim()}.${extension}`, context)] =
      typeof document === 'string' ? encode(document) : document;
  }
  const zip = zipSync(files, { level: template.kind === 'word' ? 0 : 1 });
  return {
    name: `${withoutExtension(job.template.name)} (letters).zip`,
    blob: new Blob([zip]),
    remarks: [],
  };
}
