import CRC32 from 'crc-32';
import { fault } from '../../../../src/errors.js';
import type { Context } from '../../../documents/data/context.js';
import { toSafeName } from '../../../documents/file-names.js';
import type { Template } from '../../../documents/template.js';
import { pack, packText } from '../../../ooxml/pack.js';
import { joinPieces } from '../../../ooxml/join-bytes.js';
import { type Part, STORED } from '../../../ooxml/unpack.js';
import { counted, grouped } from '../../../sheets/phrases.js';
import { type SavedFile, withoutExtension } from '../../files/input.js';
import type { ProgressReporter } from '../../jobs/jobs.js';
import {
  DOCUMENTS_PER_PRINT,
  type LettersJob,
  type Printout,
  type PrintJob,
  type SaveLettersJob,
} from '../../jobs/letter-jobs.js';
import { refuseIfChanged } from '../files/bytes.js';
import { joinAsBlob } from '../join-as-blob.js';
import type { Batch } from './batch.js';
import type { DraftLetter } from './drafts.js';
import { prepareLetters } from './prepare.js';
import { extensionOf } from './preview-letters.js';
import { makePrintout } from './printout.js';

const MAX_LABEL_LENGTH = 60;
/** Starts each text file, so that a browser or an editor reads it as UTF-8 even if the template does not say so. */
const BYTE_ORDER_MARK = '\ufeff';
const PLURALS = { statement: 'Statements', invoice: 'Invoices', receipt: 'Receipts' };

export async function saveLetters(
  { letters: job, type }: SaveLettersJob,
  reporter: ProgressReporter,
): Promise<SavedFile> {
  const batch = await prepareToSend(job, reporter);
  if (type === 'template' && batch.wordTemplate)
    return {
      name: `Template of ${job.kind}s.docx`,
      blob: await joinAsBlob([batch.wordTemplate]),
      remarks: [],
    };

  const { letters, failures } = batch;
  const template = await batch.openForSaving();
  const extension = extensionOf(job, template);
  const onNext = countDocuments(letters.length, reporter);
  const stem =
    job.kind === 'own' ? `${withoutExtension(job.template?.name ?? '')} (filled)` : PLURALS[job.kind];
  const remarks = describeFailures(failures.length);

  if (type === 'zip') {
    const blob = await joinAsBlob(pack(await makeFiles(template, letters, extension, onNext)));
    return { name: `${stem}.zip`, blob, remarks };
  }

  const contexts = letters.map(({ context }) => context);
  const content = await joinAsBlob(template.write(contexts, onNext));
  const blob = template.kind === 'text' ? new Blob([BYTE_ORDER_MARK, content]) : content;
  return { name: `${stem}.${extension}`, blob, remarks };
}

export async function printLetters(
  { letters: job, from }: PrintJob,
  reporter: ProgressReporter,
): Promise<Printout> {
  const batch = await prepareToSend(job, reporter);
  const contexts = batch.letters.slice(from, from + DOCUMENTS_PER_PRINT).map(({ context }) => context);
  const printout = await makePrintout(batch.template, contexts, countDocuments(contexts.length, reporter));
  if (printout.isWhole) return printout;
  throw fault(
    'print-failed',
    'Only a spreadsheet can work out some formulas of this template. Download one file, and print it from there.',
  );
}

async function prepareToSend(job: LettersJob, reporter: ProgressReporter): Promise<Batch> {
  await refuseIfChanged(job.file.input);
  if (job.kind === 'own' && job.template) await refuseIfChanged(job.template);
  const { batch, obstacles } = await prepareLetters(job, reporter);
  if (!batch) throw fault('no-rows', obstacles.join(' '));
  return batch;
}

function describeFailures(count: number): string[] {
  if (count === 0) return [];
  const failed = counted(count, [
    'document that could not be made is',
    'documents that could not be made are',
  ]);
  return [`${failed} not in it.`];
}

/** Returns a function to call before each document, which reports "Writing 3 of 20". */
function countDocuments(count: number, { progress }: ProgressReporter): () => void {
  let done = 0;
  return () => {
    done++;
    progress(`Writing ${grouped(done)} of ${grouped(count)}`);
  };
}

async function makeFiles(
  template: Template,
  letters: readonly DraftLetter[],
  extension: string,
  onNext: () => void,
): Promise<Part[]> {
  const files: Part[] = [];
  for (const [index, { context, label }] of letters.entries()) {
    onNext();
    // The number keeps the order of the sheet, and tells two documents of one name apart.
    const number = String(index + 1).padStart(String(letters.length).length, '0');
    const shortLabel = Array.from(label).slice(0, MAX_LABEL_LENGTH).join('').trim();
    const name = toSafeName(`${number} ${shortLabel}.${extension}`, context);
    files.push(await makeFile(template, context, name));
  }
  return files;
}

/** One document as a file for the ZIP. A Word file or a workbook is compressed already, so it is stored as it is. */
async function makeFile(template: Template, context: Context, name: string): Promise<Part> {
  if (template.kind === 'text') return packText(name, BYTE_ORDER_MARK + template.fill(context));
  const bytes = await joinPieces(template.write([context]));
  // The library gives a signed checksum, and a ZIP holds an unsigned one.
  const crc = CRC32.buf(bytes) >>> 0;
  return { name, packed: bytes, compression: STORED, crc, size: bytes.length };
}
