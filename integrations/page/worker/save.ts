import { workbookExtension, writeText, writeWorkbook } from '../../sheets/write/write-book.js';
import type { Jobs, Saved, Tell } from '../jobs.js';
import { collectRemarks, openInput } from './open-input.js';

export function withoutExtension(name: string): string {
  return name.replace(/\.\w{1,5}$/, '');
}

export async function save(job: Jobs['save'][0], tell: Tell<Saved>): Promise<Saved> {
  const book = await openInput(job, tell, () => undefined);
  const { type, add, locale, live } = job;
  const { report, end } = collectRemarks();
  const extension = type === 'xlsx' ? workbookExtension(book) : 'csv';
  const options = { add, format: { locale } };
  const content =
    type === 'xlsx'
      ? writeWorkbook(
          { ...book, readings: book.readings.map((reading) => ({ ...reading, report })) },
          { ...options, live },
          extension,
          report,
        )
      : writeText(book, options, { isFile: type === 'csv', delimiter: type === 'pasted' ? '\t' : undefined });
  const pieces: BlobPart[] = [];
  for await (const piece of content) pieces.push(piece as BlobPart);
  return {
    name: `${withoutExtension(job.input.name)} (rupees).${extension}`,
    blob: new Blob(pieces),
    remarks: end(),
  };
}
