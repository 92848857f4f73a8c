import { zipSync } from 'fflate';
import { type Context, fromRows, toContext } from '../../documents/contexts.js';
import { toSafeName } from '../../documents/file-names.js';
import { openTemplate, type Template } from '../../documents/template.js';
import { mapEntries } from '../../sheets/records/records.js';
import type { Letter, LettersJob, Remark, Saved, Tell } from '../jobs.js';
import { collectRemarks, openInput, sourceOfInput } from './open-input.js';
import { withoutExtension } from './save.js';

const MAX_NAME_LENGTH = 60;

interface Prepared {
  template: Template;
  contexts: Context[];
  columns: string[];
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
    toContext,
  );
  const { contexts, fields } = fromRows(rows, job.input.name, job.asTable);
  const remarks = end();
  const settings = {
    defaults: { locale: job.locale },
    fields,
    onNote: (text: string) => remarks.unshift({ text }),
  };
  const template = await openTemplate(job.template.name, sourceOfInput(job.template), settings, asPage);
  return { template, contexts, remarks, columns: [...((fields?.rows ?? fields)?.names ?? [])] };
}

async function fill(template: Template, context: Context): Promise<string | Uint8Array> {
  if (template.kind === 'text') return template.fill(context);
  const pieces: BlobPart[] = [];
  for await (const piece of template.fill(context)) pieces.push(piece as BlobPart);
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

export async function firstLetter(job: LettersJob, tell: Tell<Letter>): Promise<Letter> {
  const { template, contexts, columns, remarks } = await prepare(job, tell, true);
  return { document: await fill(template, contexts[0] as Context), count: contexts.length, columns, remarks };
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
      : ((context.data as Partial<Record<string, string>>)[job.nameBy ?? columns[0] ?? ''] ?? '');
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
