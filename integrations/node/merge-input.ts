import { stat } from 'node:fs/promises';
import { type Context, fromJson, fromRows, type MergeData, toContext } from '../documents/contexts.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import type { NameOption } from './hints.js';
import { withSource } from './input.js';
import { readEntries, type ReadSheetOptions } from './sheet-files.js';

function readTextFile(path: string): Promise<string> {
  return withSource(path, async (source) =>
    readAll(
      await openText(source, (note) => process.stderr.write(`inr: ${path}: ${describeNote(note)[0]}\n`)),
    ),
  );
}

/** The file's JSON, or `undefined` where it is a sheet. */
export async function readJson(path: string): Promise<Context | undefined> {
  if (!/\.json$/i.test(path)) {
    const start = (await stat(path)).isFile()
      ? String.fromCharCode(...(await withSource(path, (source) => source.read(0, 200))))
      : '';
    if (!/^[^!-~]*(\{|\[[^!-~]*[{[])/.test(start)) return undefined;
  }
  return readJsonFile(path);
}

export async function readJsonFile(path: string): Promise<Context> {
  return fromJson(await readTextFile(path), path);
}

export async function readMergeRows(
  path: string,
  options: ReadSheetOptions,
  nameOption: NameOption,
  asTable: boolean,
): Promise<MergeData> {
  return fromRows(await readEntries(path, options, nameOption, toContext), path, asTable);
}
