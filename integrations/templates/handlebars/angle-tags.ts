import { fault, quote } from '../../../src/errors.js';
import { HELPER_NAMES } from './helpers.js';

interface Position {
  line: number;
  column: number;
}

/** As much of a Handlebars syntax tree as the rewriting needs. */
export interface SyntaxNode {
  type: string;
  loc?: { start: Position; end: Position };
  body?: SyntaxNode[];
  program?: SyntaxNode;
  inverse?: SyntaxNode;
  value?: string;
  original?: string;
  openStrip?: object;
}

type Parse = (source: string) => SyntaxNode;

/**
 * Matches the "<<" of `<<inr total>>` if one of our helpers follows, and captures up to two backslashes before it.
 */
const OPENING = /* @__PURE__ */ new RegExp(
  `(\\\\{0,2})<<(?=~?\\s{0,40}(?:${HELPER_NAMES.join('|')})(?:[\\s~]|>>))`,
  'g',
);
/**
 * Matches the next piece of a tag: a quoted string or a `[segment]`, either of which may hold ">>"; other text; or
 * ">" or ">>". Each alternative starts with a different character, so nothing backtracks.
 */
const PIECE = /"(?:\\"|\\(?!")|[^"\\])*"|'(?:\\'|\\(?!')|[^'\\])*'|\[[^\]]*\]|[^"'[>]+|>>?/y;

/**
 * Turns each `<<inr …>>` into `{{inr …}}`. It rewrites the text nodes of the syntax tree and not the source, so it
 * cannot disturb comments, strings, raw blocks, or braces next to a tag.
 */
export function expandAngleTags(program: SyntaxNode, parse: Parse): SyntaxNode {
  program.body = program.body?.flatMap((node) => {
    if (node.type === 'ContentStatement') return splitContent(node, parse);
    // The parser gives a `{{{{raw}}}}` block an empty `openStrip`.
    const isRawBlock = node.openStrip !== undefined && !('open' in node.openStrip);
    if (node.program && !isRawBlock) expandAngleTags(node.program, parse);
    if (node.inverse) expandAngleTags(node.inverse, parse);
    return node;
  });
  return program;
}

/** Splits a text node into its tags and the text between them. */
function splitContent(node: SyntaxNode, parse: Parse): SyntaxNode[] {
  const text = node.value ?? '';
  const nodes: SyntaxNode[] = [];
  /** Plain text that has been read, and is not in a node yet. */
  let pending = '';
  let readUpTo = 0;
  let line = node.loc?.start.line ?? 1;
  let linesCountedUpTo = 0;

  function flushText(): void {
    if (pending !== '') nodes.push({ ...node, value: pending, original: pending });
    pending = '';
  }

  for (const match of text.matchAll(OPENING)) {
    const [opening, backslashes] = match;
    const isInsidePreviousTag = match.index < readUpTo;
    if (isInsidePreviousTag) continue;
    pending += text.slice(readUpTo, match.index);
    readUpTo = match.index + opening.length;

    // As with "{{" in Handlebars, one backslash escapes the tag, and two print a single backslash before it.
    if (backslashes === '\\') {
      pending += '<<';
      continue;
    }
    if (backslashes === '\\\\') pending += '\\';

    line += text.slice(linesCountedUpTo, match.index).split('\n').length - 1;
    linesCountedUpTo = match.index;

    const end = findClosing(text, readUpTo, line);
    flushText();
    nodes.push(parseTag(text.slice(readUpTo, end), line, parse));
    readUpTo = end + '>>'.length;
  }

  if (readUpTo === 0) return [node];
  pending += text.slice(readUpTo);
  flushText();
  return nodes;
}

/** The index of the ">>" that closes the tag whose content begins at `start`. */
function findClosing(text: string, start: number, line: number): number {
  PIECE.lastIndex = start;
  for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
    if (piece[0] === '>>') return piece.index;
  }
  throw fault(
    'unreadable',
    `The tag ${quote(`<<${text.slice(start)}`)} on line ${line} has no closing >>`,
    SyntaxError,
  );
}

function parseTag(content: string, line: number, parse: Parse): SyntaxNode {
  let nodes: SyntaxNode[] = [];
  try {
    nodes = parse(`{{${content}}}`).body ?? [];
  } catch {
    // Handlebars' own message would quote "{{…}}" on line 1, which the user did not write. Ours is thrown below.
  }
  const [mustache] = nodes;
  if (!mustache || nodes.length > 1)
    throw fault('unreadable', `Cannot read the tag ${quote(`<<${content}>>`)} on line ${line}`, SyntaxError);
  shiftLineNumbers(mustache, line - 1);
  return mustache;
}

/**
 * Adds to every line number in a node, since a tag is parsed alone, as line 1. Nodes can share a position object,
 * so `seen` keeps one from being shifted twice.
 */
function shiftLineNumbers(value: object, lines: number, seen = new Set<object>()): void {
  if (seen.has(value)) return;
  seen.add(value);
  if ('line' in value && typeof value.line === 'number') value.line += lines;
  for (const child of Object.values(value) as unknown[])
    if (typeof child === 'object' && child !== null) shiftLineNumbers(child, lines, seen);
}
