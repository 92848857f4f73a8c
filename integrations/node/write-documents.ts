import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Context } from '../documents/contexts.js';
import type { Template } from '../documents/template.js';
import { pageFiles } from './pdf/page-files.js';
import { printHtml } from './pdf/print-html.js';
import { printWord } from './pdf/print-word.js';
import type { PrintRun } from './pdf/programs.js';
import { type FileContent, writeWhole } from './write-whole.js';

export interface Merge {
  template: Template;
  templatePath: string;
  documents: readonly { context: Context; path: string }[];
  asPdf: boolean;
  signal: AbortSignal;
  onNote: (note: string) => void;
  onWritten: () => void;
}

/** Writes each document whole, or not at all. */
export async function writeDocuments({
  template,
  templatePath,
  documents,
  asPdf,
  signal,
  onNote,
  onWritten,
}: Merge): Promise<void> {
  async function write(path: string, content: FileContent): Promise<void> {
    signal.throwIfAborted();
    await mkdir(dirname(path), { recursive: true });
    await writeWhole(path, content);
    onWritten();
  }
  const runOf = <Document>(fill: (context: Context) => Document): PrintRun<Document> => ({
    signal,
    jobs: documents.map(({ context, path }) => ({
      place: context.place,
      make: () => fill(context),
      save: (pdf) => write(path, [pdf]),
    })),
  });

  if (!asPdf)
    for (const { context, path } of documents)
      await write(path, template.kind === 'word' ? template.fill(context) : [template.fill(context)]);
  else if (template.kind === 'word') await printWord(runOf(template.fill));
  else await printHtml(runOf(template.fill), pageFiles(templatePath, template.source, onNote));
}
