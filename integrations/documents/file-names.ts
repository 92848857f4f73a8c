import { fault, quote } from '../../src/errors.js';
import { locate } from '../adapter/errors.js';
import type { Compiler, Fill } from './compile.js';
import { CellValue } from './data/cell-value.js';
import type { Context } from './data/context.js';
import { showValue } from './helpers/values.js';
import { DIRECTION_CONTROLS } from './scripts.js';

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

function hasTags(pattern: string): boolean {
  return /\{\{|<</.test(pattern);
}

/** A date has its year first, so that the files sort by it, and has no slashes. */
export function showInName(value: unknown): string {
  return value instanceof CellValue && value.dateCode !== undefined ? value.text : showValue(value);
}

/**
 * The path for each document, or the one path for all where the pattern has no tags. A row's text stays within its
 * own step of the path, and no two paths are the same file.
 */
export function nameFiles(
  pattern: string,
  contexts: readonly Context[],
  compiler: Compiler,
  { isWindows, resolve, inputs }: Destination,
): string[] {
  if (/[/\\]$/.test(pattern))
    throw fault(
      'invalid-option',
      `${pattern} is a folder. Add a name for its files, as in ${pattern}{{Name}}.pdf`,
    );
  // A slash inside a tag, as in `{{/if}}`, does not end a step of the path.
  const step = isWindows ? /(?:\{\{.*?\}\}|<<.*?>>|[^/\\])+/g : /(?:\{\{.*?\}\}|<<.*?>>|[^/])+/g;
  const templates = new Map(
    pattern
      .match(step)
      // A step with single braces is compiled for its warning.
      ?.filter((segment) => /[{<]/.test(segment))
      .map((segment) => [segment, compileName(segment, compiler)]),
  );
  // Windows and macOS ignore letter case, and macOS the normal form too.
  const identity = (path: string): string => resolve(path).normalize().toLowerCase();
  const inputFiles = new Map(inputs.map((path) => [identity(path), path]));
  const owners = new Map<string, string>();
  return contexts.slice(0, hasTags(pattern) ? undefined : 1).map((context) => {
    const path = pattern.replace(step, (segment) => {
      const name = templates.get(segment)?.(context);
      return name === undefined || !hasTags(segment) ? segment : toSafeName(name, context);
    });
    const file = identity(path);
    const input = inputFiles.get(file);
    if (input) throw fault('same-file', `${path} would replace the input ${input}. Choose another name.`);
    const owner = owners.get(file);
    if (owner)
      throw fault(
        'same-file',
        `${path} would hold both ${owner} and ${context.place}. Name a column in -o that tells them apart, or put them in one document with --group.`,
      );
    owners.set(file, context.place);
    return path;
  });
}

function compileName(segment: string, compiler: Compiler): Fill {
  try {
    return compiler.compileText(segment, { show: showInName });
  } catch (error) {
    throw locate(error, compiler.name);
  }
}

export function toSafeName(name: string, { place }: Context): string {
  if (/^\s*(\.\w+)?$/.test(name))
    throw fault(
      'bad-name',
      `With ${place}, the -o pattern gives the empty name ${quote(name)}. Check its column names.`,
    );
  const safe = name
    .replace(DIRECTION_CONTROLS, '_')
    .replace(/[/\\:*?"<>|\p{Cc}]/gu, '_')
    .replace(/^[.\s-]+|[.\s]$/g, '_')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1');
  if (new TextEncoder().encode(safe).length > MAX_NAME_BYTES)
    throw fault('bad-name', `With ${place}, the name ${quote(safe)} is too long for a file.`);
  return safe;
}
