import { stat } from 'node:fs/promises';
import { parseExactJson } from '../documents/data/from-object.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import { withSource } from './input.js';

function readTextFile(path: string): Promise<string> {
  return withSource(path, async (source) =>
    readAll(
      await openText(source, (note) => process.stderr.write(`inr: ${path}: ${describeNote(note)[0]}\n`)),
    ),
  );
}

/** Whether a file holds JSON, by its name or else by its start. */
export async function isJsonFile(path: string): Promise<boolean> {
  if (/\.json$/i.test(path)) return true;
  if (!(await stat(path)).isFile()) return false;
  const start = String.fromCharCode(...(await withSource(path, (source) => source.read(0, 200))));
  return /^[^!-~]*(\{|\[[^!-~]*[{[])/.test(start);
}

export async function readJsonFile(path: string): Promise<unknown> {
  return parseExactJson(await readTextFile(path), path);
}
