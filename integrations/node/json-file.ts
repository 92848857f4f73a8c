import { stat } from 'node:fs/promises';
import { parseExactJson } from '../documents/data/from-object.js';
import { openText, readAll } from '../sheets/read/decode-text.js';
import { describeNote } from '../sheets/describe-note.js';
import { withSource } from './input.js';

/** How many bytes are read to see whether a file starts like JSON. */
const SAMPLE_LENGTH = 200;
/** Matches `{`, `[{` or `[[`. It skips all but visible ASCII: spaces, a byte order mark, and the zeros of UTF-16. */
const JSON_START = /^[^!-~]*(\{|\[[^!-~]*[{[])/;

/** Reads a text file in whatever encoding it has. A note about the encoding goes to stderr. */
function readTextFile(path: string): Promise<string> {
  return withSource(path, async (source) => {
    const text = await openText(source, (note) => {
      const [sentence] = describeNote(note);
      process.stderr.write(`inr: ${path}: ${sentence}\n`);
    });
    return readAll(text);
  });
}

/** Whether a file holds JSON, by its name or else by its start. */
export async function isJsonFile(path: string): Promise<boolean> {
  if (/\.json$/i.test(path)) return true;
  // Sampling a pipe would use it up.
  const info = await stat(path);
  if (!info.isFile()) return false;

  const sample = await withSource(path, (source) => source.read(0, SAMPLE_LENGTH));
  return JSON_START.test(String.fromCharCode(...sample));
}

export async function readJsonFile(path: string): Promise<unknown> {
  return parseExactJson(await readTextFile(path), path);
}
