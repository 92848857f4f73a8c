import { resolve } from 'node:path';
import { fault, quote } from '../view/errors.js';
import type { Context } from './contexts.js';

/** One step of a path. A slash inside a tag, as in `{{/if}}`, does not end it. */
const SEGMENT =
  process.platform === 'win32' ? /(?:\{\{.*?\}\}|<<.*?>>|[^/\\])+/g : /(?:\{\{.*?\}\}|<<.*?>>|[^/])+/g;
const MAX_NAME_BYTES = 255;

/** The path for each document. A row's text stays within its own step of the path, and no two paths are the same file. */
export function nameFiles(
  pattern: string,
  contexts: readonly Context[],
  compile: (text: string) => (context: Context) => string,
  inputs: readonly string[],
): string[] {
  const templates = new Map(
    pattern
      .match(SEGMENT)
      ?.filter((segment) => /\{\{|<</.test(segment))
      .map((segment) => [segment, compile(segment)]),
  );
  // Windows and macOS ignore letter case, and macOS the normal form too.
  const identity = (path: string): string => resolve(path).normalize().toLowerCase();
  const owners = new Map(inputs.map((path) => [identity(path), `the input ${path}`]));
  return contexts.map((context) => {
    const path = pattern.replace(SEGMENT, (segment) => {
      const name = templates.get(segment)?.(context);
      return name === undefined ? segment : toSafeName(name, context);
    });
    const owner = owners.get(identity(path));
    if (owner)
      throw fault(
        'same-file',
        `${path} would hold both ${owner} and ${context.place}. Name a column in -o that tells them apart.`,
      );
    owners.set(identity(path), context.place);
    return path;
  });
}

function toSafeName(name: string, { place }: Context): string {
  if (/^\s*(\.\w+)?$/.test(name))
    throw fault(
      'bad-name',
      `With ${place}, the -o pattern gives the empty name ${quote(name)}. Check its column names.`,
    );
  const safe = name
    .replace(/[/\\:*?"<>|\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '_')
    .replace(/^[.\s-]+|[.\s]$/g, '_')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1');
  if (Buffer.byteLength(safe) > MAX_NAME_BYTES)
    throw fault('bad-name', `With ${place}, the name ${quote(safe)} is too long for a file.`);
  return safe;
}
