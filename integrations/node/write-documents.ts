import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { memoize } from '../../src/memoize.js';
import type { Context } from '../documents/data/context.js';
import type { Template } from '../documents/template.js';
import { joinPieces } from '../ooxml/join-bytes.js';
import { joinPdfs } from './pdf/join-pdfs.js';
import { printHtml } from './pdf/print-html.js';
import { printOffice } from './pdf/print-office.js';
import type { DocumentToPrint } from './pdf/programs.js';
import { type FileContent, writeWhole } from './write-whole.js';

/** A mail merge that is ready to be written. */
export interface Merge {
  template: Template;
  templatePath: string;
  /** The data of each document. */
  contexts: readonly Context[];
  /** A path for each document, or one for them all. */
  paths: readonly string[];
  asPdf: boolean;
  signal: AbortSignal;
  onNote: (note: string) => void;
  /** Is called as each document is made. */
  onDocument: () => void;
  /** Is called once each file is complete. */
  onFile: () => void;
}

/** Most of a small file's time is spent waiting for the disk, so this many are written concurrently. */
const FILES_AT_ONCE = 16;

/** Writes each file whole, or not at all. */
export async function writeDocuments(merge: Merge): Promise<void> {
  const { template, contexts, paths, asPdf, signal, onDocument, onFile } = merge;
  const makeFolder = memoize((folder) => mkdir(folder, { recursive: true }));

  async function write(index: number, content: FileContent): Promise<void> {
    const path = paths[index] as string;
    await makeFolder(dirname(path));
    await writeWhole(path, content);
    onFile();
  }

  function onNext(): void {
    signal.throwIfAborted();
    onDocument();
  }

  const isOneFile = paths.length < contexts.length;
  if (isOneFile) return write(0, asPdf ? joinPdfs(print(merge, onNext)) : template.write(contexts, onNext));

  if (asPdf) {
    let index = 0;
    for await (const pdf of print(merge, onNext)) {
      await write(index, [pdf]);
      index++;
    }
    return;
  }

  await forEachConcurrently(contexts, async (context, index) => {
    const content =
      template.kind === 'text'
        ? template.write([context], onNext)
        : [await joinPieces(template.write([context], onNext))];
    await write(index, content);
  });
}

/**
 * Works on `FILES_AT_ONCE` items at a time. After a failure it starts no more, waits for the rest, and then
 * throws.
 */
async function forEachConcurrently<Item>(
  items: readonly Item[],
  work: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  // All the workers share this iterator, so each item goes to exactly one of them.
  const waiting = items.entries();
  const failures: unknown[] = [];
  async function runWorker(): Promise<void> {
    for (const [index, item] of waiting) {
      if (failures.length > 0) return;
      await work(item, index).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, runWorker));
  if (failures.length > 0) throw failures[0];
}

/** Yields a PDF for each document. */
async function* print(merge: Merge, onNext: () => void): AsyncGenerator<Uint8Array> {
  for await (const pdf of await startPrinter(merge)) {
    onNext();
    yield pdf;
  }
}

/** LibreOffice prints Word and Excel documents, and a browser prints HTML. */
async function startPrinter(merge: Merge): Promise<AsyncIterable<Uint8Array>> {
  const { template, templatePath, contexts, signal, onNote } = merge;
  function jobsOf<Document>(make: (context: Context) => Document): DocumentToPrint<Document>[] {
    return contexts.map((context) => ({ place: context.place, make: () => make(context) }));
  }

  if (template.kind !== 'text')
    return printOffice(template.kind, { jobs: jobsOf((context) => template.write([context])), signal });

  // It is imported here because it loads an HTML parser, which other runs do not need.
  const { PageFiles } = await import('./pdf/page-files.js');
  const files = new PageFiles(templatePath, template.source, onNote);
  return printHtml({ jobs: jobsOf(template.fill), signal }, files);
}
