// Parses a template with Handlebars, without showing it the text between the tags. Each text is replaced by its index
// and a line break, so "Dear {{Name}}," is parsed as "0\n{{Name}}1\n". The texts are then put back into the tree.
//
// This has two benefits: no text can be mistaken for a tag, and a node's line number identifies its tag.
import Handlebars from 'handlebars';
import { matchBlocks } from './match-blocks.js';
import { type Piece, slipIn, type Tag } from './tag.js';
import { USAGES } from './usage.js';

export interface ParsedTemplate {
  tree: hbs.AST.Program;
  tagOnLine: (line: number) => Tag;
}

/** Matches `{{#if Amount > 0}}`. */
const CONDITION_WITH_SIGN = /^\{\{~?#?(if|unless)\b.*[<>=]/;

export function parsePieces(pieces: readonly Piece[]): ParsedTemplate {
  const tags: Tag[] = [];
  const texts = [''];
  for (const piece of pieces) {
    if (typeof piece === 'string') texts.push((texts.pop() ?? '') + piece);
    else {
      tags.push(piece);
      texts.push('');
    }
  }

  // Lines count from 1, and line 1 has only the index of the first text. So the first tag starts on line 2.
  const tagsByLine: (Tag | undefined)[] = [undefined, undefined];
  for (const tag of tags) tagsByLine.push(...tag.source.split(/\r\n?|\n/).map(() => tag));
  const source = texts.map((_, index) => `${index}\n${tags[index]?.source ?? ''}`).join('');

  const tree = parse(source, tags);
  restoreTexts(tree, texts);
  return { tree, tagOnLine: (line) => tagsByLine[line] as Tag };
}

/**
 * Handlebars' syntax errors have no field for their line. To find the faulty tag, each tag or block is parsed on its
 * own.
 */
function parse(source: string, tags: readonly Tag[]): hbs.AST.Program {
  const blocks = matchBlocks(tags);
  try {
    return Handlebars.parseWithoutProcessing(source);
  } catch {
    const inBlocks = new Set(blocks.flat());
    const units = [...tags.filter((tag) => !inBlocks.has(tag)).map((tag) => [tag]), ...blocks];
    const unit = units.find((candidate) => !parses(candidate)) ?? tags;
    throw explainSyntax(findUnreadable(unit));
  }
}

/** Finds the faulty tag of a block, by adding its tags one at a time before the closing tag until parsing fails. */
function findUnreadable(unit: readonly Tag[]): Tag {
  const last = unit.at(-1) as Tag;
  for (let count = 1; count < unit.length; count++) {
    if (!parses([...unit.slice(0, count), last])) return unit[count - 1] as Tag;
  }
  return last;
}

function parses(tags: readonly Tag[]): boolean {
  try {
    Handlebars.parseWithoutProcessing(tags.map(({ source }) => source).join(' '));
    return true;
  } catch {
    return false;
  }
}

function explainSyntax(tag: Tag): Error {
  const [word = ''] = /\w+/.exec(tag.source) ?? [];
  if (word === 'else')
    return slipIn(tag, 'the tag cannot stand here. A block has one {{else}}, as its last part.');
  if (CONDITION_WITH_SIGN.test(tag.source))
    return slipIn(
      tag,
      'a condition has no signs. Write it with eq, ne, gt, gte, lt or lte, as in {{#if (gt Amount 0)}}.',
    );
  const example = USAGES.get(word)?.example ?? 'Due Date';
  return slipIn(
    tag,
    `the tag cannot be read. Write it as in {{${example}}}, with any options as name=value.`,
  );
}

/** Replaces each index in the tree by its text, and drops the empty texts. */
function restoreTexts(program: hbs.AST.Program | undefined, texts: readonly string[]): void {
  if (!program) return;
  program.body = program.body.flatMap((node) => {
    if (node.type === 'ContentStatement') {
      const text = texts[Number((node as hbs.AST.ContentStatement).value)];
      return text === '' ? [] : { ...node, value: text, original: text };
    }
    const { program: inner, inverse } = node as Partial<hbs.AST.BlockStatement>;
    restoreTexts(inner, texts);
    restoreTexts(inverse, texts);
    return node;
  });
}
