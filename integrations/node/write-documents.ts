import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Context } from '../documents/data/context.js';
import type { Template } from '../documents/template.js';
import { joinPdfs } from './pdf/join-pdfs.js';
import { printHtml } from './pdf/print-html.js';
import { printWord } from './pdf/print-word.js';
import { type FileContent, writeWhole } from './write-whole.js';

export interface Merge {
  template: Template;
  templatePath: string;
  contexts: readonly Context[];
  /** A path for each document, or one for them all. */
  paths: readonly string[];
  asPdf: boolean;
  signal: AbortSignal;
  onNote: (note: string) => void;
  /** Hears of each document as it is made, and of each file once it is whole. */
  onDocument: () => void;
  onFile: () => void;
}

/** Writes each file whole, or not at all. */
export async function writeDocuments(merge: Merge): Promise<void> {
  const { template, contexts, paths, asPdf, signal, onDocument, onFile } = merge;
  let written = 0;
  async function writeNext(content: FileContent): Promise<void> {
    const path = paths[written++] as string;
    await mkdir(dirname(path), { recursive: true });
    await writeWhole(path, content);
    onFile();
  }
  function onNext(): void {
    signal.throwIfAborted();
    onDocument();
  }

  const isOneFile = paths.length < contexts.length;
  if (asPdf) {
    const pdfs = print(merge, onNext);
    if (isOneFile) await writeNext(joinPdfs(pdfs));
    else for await (const pdf of pdfs) await writeNext([pdf]);
  } else if (isOneFile) await writeNext(template.write(contexts, onNext));
  else for (const context of contexts) await writeNext(template.write([context], onNext));
}

/** A PDF for each document. */
async function* print(
  { template, templatePath, contexts, signal, onNote }: Merge,
  onNext: () => void,
): AsyncGenerator<Uint8Array> {
  const jobsOf = <Document>(
    make: (context: Context) => Document,
  ): { place: string; make: () => Document }[] =>
    contexts.map((context) => ({ place: context.place, make: () => make(context) }));
  let pdfs: AsyncIterable<Uint8Array>;
  if (template.kind === 'word')
    pdfs = printWord({ jobs: jobsOf((context) => template.write([context])), signal });
  else {
    const { PageFiles } = await import('./pdf/page-files.js');
    pdfs = printHtml(
      { jobs: jobsOf(template.fill), signal },
      new PageFiles(templatePath, template.source, onNote),
    );
  }
  for await (const pdf of pdfs) {
    onNext();
    yield pdf;
  }
}
