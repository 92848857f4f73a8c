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

const OPENING = /* @__PURE__ */ new RegExp(
  `(\\\\{0,2})<<(?=~?\\s{0,40}(?:${HELPER_NAMES.join('|')})(?:[\\s~]|>>))`,
  'g',
);
/** A string or a `[segment]` may hold ">>". Each alternative starts differently, so nothing backtracks. */
const PIECE = /"(?:\\"|\\(?!")|[^"\\])*"|'(?:\\'|\\(?!')|[^'\\])*'|\[[^\]]*\]|[^"'[>]+|>>?/y;

/**
 * Turns `<<inr …>>` into mustaches. It rewrites the tree's text nodes and not the source, so comments, strings,
 * raw blocks and braces next to a tag stay what they were.
 */
export function expandAngleTags(program: SyntaxNode, parse: Parse): SyntaxNode {
  program.body = program.body?.flatMap((node) => {
    if (node.type === 'ContentStatement') return splitContent(node, parse);
    const isRawBlock = node.openStrip !== undefined && !('open' in node.openStrip);
    if (node.program && !isRawBlock) expandAngleTags(node.program, parse);
    if (node.inverse) expandAngleTags(node.inverse, parse);
    return node;
  });
  return program;
}

function splitContent(node: SyntaxNode, parse: Parse): SyntaxNode[] {
  const text = node.value ?? '';
  const nodes: SyntaxNode[] = [];
  let [pending, done, line, counted] = ['', 0, node.loc?.start.line ?? 1, 0];
  const flush = (): void => {
    if (pending !== '') nodes.push({ ...node, value: pending, original: pending });
    pending = '';
  };
  for (const { 0: opening, 1: backslashes, index } of text.matchAll(OPENING)) {
    if (index < done) continue;
    // As before a mustache, one backslash escapes the tag and two stand for one.
    pending += text.slice(done, index) + (backslashes === '\\' ? '<<' : backslashes === '' ? '' : '\\');
    done = index + opening.length;
    if (backslashes === '\\') continue;
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    const end = findClosing(text, done, line);
    flush();
    nodes.push(parseTag(text.slice(done, end), line, parse));
    done = end + 2;
  }
  if (done === 0) return [node];
  pending += text.slice(done);
  flush();
  return nodes;
}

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
    // Handlebars' own message would show a mustache on line 1.
  }
  const [mustache] = nodes;
  if (!mustache || nodes.length > 1)
    throw fault('unreadable', `Cannot read the tag ${quote(`<<${content}>>`)} on line ${line}`, SyntaxError);
  moveDown(mustache, line - 1);
  return mustache;
}

function moveDown(value: object, lines: number, seen = new Set<object>()): void {
  if (seen.has(value)) return;
  seen.add(value);
  if ('line' in value && typeof value.line === 'number') value.line += lines;
  for (const child of Object.values(value) as unknown[])
    if (typeof child === 'object' && child !== null) moveDown(child, lines, seen);
}
