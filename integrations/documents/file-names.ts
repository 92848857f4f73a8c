// Makes the path of each output file from a pattern such as `out/{{Customer}}.pdf`.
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
  /** Makes a path absolute, so that two spellings of one path are equal. */
  resolve: (path: string) => string;
  /** The files that must not be replaced. */
  inputs: readonly string[];
}

/** The longest file name that common file systems allow. */
const MAX_NAME_BYTES = 255;

/** These match one folder or file name of a pattern. A slash inside a tag, as in `{{/if}}`, does not end it. */
const SEGMENT = /(?:\{\{.*?\}\}|<<.*?>>|[^/])+/g;
const WINDOWS_SEGMENT = /(?:\{\{.*?\}\}|<<.*?>>|[^/\\])+/g;
/** Matches "" and ".pdf". */
const EMPTY_NAME = /^\s*(\.\w+)?$/;
/** Matches a character that Windows forbids in a name, such as ":" or a control character. */
const FORBIDDEN_CHARACTER = /[/\\:*?"<>|\p{Cc}]/gu;
/** Matches the ".." of "..x", the "-" of "-x", and the last "." of "x.". */
const UNSAFE_EDGE = /^[.\s-]+|[.\s]$/g;
/** Matches the "con" of "con.pdf", which Windows takes for a device. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function hasTags(pattern: string): boolean {
  return /\{\{|<</.test(pattern);
}

/** A value's text in a file name. A date is written as 2026-03-04, which sorts well and has no slashes. */
export function showInName(value: unknown): string {
  return value instanceof CellValue && value.dateCode !== undefined ? value.text : showValue(value);
}

/**
 * Returns the path of each document, or a single path if the pattern has no tags. A row's text cannot add or leave a
 * folder. It throws if two paths are the same file, or if one is an input.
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
  const fillPath = compilePath(pattern, compiler, isWindows ? WINDOWS_SEGMENT : SEGMENT);
  // Windows and macOS ignore letter case, and macOS ignores the Unicode normal form too.
  const identity = (path: string): string => resolve(path).normalize().toLowerCase();
  const inputFiles = new Map(inputs.map((path) => [identity(path), path]));
  const owners = new Map<string, string>();

  const namedContexts = hasTags(pattern) ? contexts : contexts.slice(0, 1);
  return namedContexts.map((context) => {
    const path = fillPath(context);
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

/** Compiles each folder or file name of the pattern on its own, so that each can be made safe once it is filled. */
function compilePath(pattern: string, compiler: Compiler, segmentPattern: RegExp): Fill {
  const fills = new Map<string, Fill>();
  for (const segment of pattern.match(segmentPattern) ?? []) {
    // A segment such as `{Name}` has no tag, but compiling it warns the user of the single braces.
    if (/[{<]/.test(segment)) fills.set(segment, compileName(segment, compiler));
  }
  return (context) =>
    pattern.replace(segmentPattern, (segment) => {
      const name = fills.get(segment)?.(context);
      return name === undefined || !hasTags(segment) ? segment : toSafeName(name, context);
    });
}

function compileName(segment: string, compiler: Compiler): Fill {
  try {
    return compiler.compileText(segment, { show: showInName });
  } catch (error) {
    throw locate(error, compiler.name);
  }
}

/** Puts "_" in place of whatever is unsafe in a file name. It throws if the name is empty or too long. */
export function toSafeName(name: string, { place }: Context): string {
  if (EMPTY_NAME.test(name))
    throw fault(
      'bad-name',
      `With ${place}, the -o pattern gives the empty name ${quote(name)}. Check its column names.`,
    );
  const safe = name
    .replace(DIRECTION_CONTROLS, '_')
    .replace(FORBIDDEN_CHARACTER, '_')
    .replace(UNSAFE_EDGE, '_')
    .replace(DEVICE_NAME, '_$1');
  if (new TextEncoder().encode(safe).length > MAX_NAME_BYTES)
    throw fault('bad-name', `With ${place}, the name ${quote(safe)} is too long for a file.`);
  return safe;
}
