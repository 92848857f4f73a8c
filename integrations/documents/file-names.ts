import { fault, quote } from '../../src/errors.js';
import type { Context } from './contexts.js';

/** Where the files go. */
export interface Destination {
  /** Whether a backslash separates folders too. */
  isWindows: boolean;
  /** The one name of the file that a path leads to. */
  resolve: (path: string) => string;
  /** The files that must not be replaced. */
  inputs: readonly string[];
}

const MAX_NAME_BYTES = 255;

/** The path for each document. A row's text stays within its own step of the path, and no two paths are the same file. */
export function nameFiles(
  pattern: string,
  contexts: readonly Context[],
  compile: (text: string) => (context: Context) => string,
  { isWindows, resolve, inputs }: Destination,
): string[] {
  // A slash inside a tag, as in `{{/if}}`, does not end a step of the path.
  const step = isWindows ? /(?:\{\{.*?\}\}|<<.*?>>|[^/\\])+/g : /(?:\{\{.*?\}\}|<<.*?>>|[^/])+/g;
  const templates = new Map(
    pattern
      .match(step)
      ?.filter((segment) => /\{\{|<</.test(segment))
      .map((segment) => [segment, compile(segment)]),
  );
  // Windows and macOS ignore letter case, and macOS the normal form too.
  const identity = (path: string): string => resolve(path).normalize().toLowerCase();
  const owners = new Map(inputs.map((path) => [identity(path), `the input ${path}`]));
  return contexts.map((context) => {
    const path = pattern.replace(step, (segment) => {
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

export function toSafeName(name: string, { place }: Context): string {
  if (/^\s*(\.\w+)?$/.test(name))
    throw fault(
      'bad-name',
      `With ${place}, the -o pattern gives the empty name ${quote(name)}. Check its column names.`,
    );
  const safe = name
    .replace(/[/\\:*?"<>|\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '_')
    .replace(/^[.\s-]+|[.\s]$/g, '_')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1');
  if (new TextEncoder().encode(safe).length > MAX_NAME_BYTES)
    throw fault('bad-name', `With ${place}, the name ${quote(safe)} is too long for a file.`);
  return safe;
}
