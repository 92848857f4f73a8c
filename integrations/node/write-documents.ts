import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { memoize } from '../../src/memoize.js';
import type { Context } from '../documents/data/context.js';
import type { Template } from '../documents/template.js';
import { joinPieces } from '../ooxml/join-bytes.js';
import { joinPdfs } from './pdf/join-pdfs.js';
import { printHtml } from './pdf/print-html.js';
import { printOffice } from './pdf/print-office.js';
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

/** Most of a small file's time is spent waiting for the disk, so this many are written side by side. */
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

  if (paths.length < contexts.length)
    return write(0, asPdf ? joinPdfs(print(merge, onNext)) : template.write(contexts, onNext));
  if (asPdf) {
    let index = 0;
    for await (const pdf of print(merge, onNext)) await write(index++, [pdf]);
    return;
  }
  await sideBySide(contexts, async (context, index) => {
    const content =
      template.kind === 'text'
        ? template.write([context], onNext)
        : [await joinPieces(template.write([context], onNext))];
    await write(index, content);
  });
}

/** At a failure it starts nothing more, and waits for what has begun. */
async function sideBySide<Item>(
  items: readonly Item[],
  work: (item: Item, index: number) => Promise<void>,
): Promise<void> {
  const waiting = items.entries();
  const failures: unknown[] = [];
  async function workThrough(): Promise<void> {
    for (const [index, item] of waiting) {
      if (failures.length > 0) return;
      await work(item, index).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, workThrough));
  if (failures.length > 0) throw failures[0];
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
  if (template.kind !== 'text')
    pdfs = printOffice(template.kind, { jobs: jobsOf((context) => template.write([context])), signal });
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
