// Handlebars reads only a template's tags, each on lines of its own, with a number for each text between them. So no
// text is taken for a tag, and the line of a node tells its tag.
import Handlebars from 'handlebars';
import { matchBlocks } from './match-blocks.js';
import { type Piece, slipIn, type Tag } from './tag.js';
import { USAGES } from './usage.js';

export interface ParsedTemplate {
  tree: hbs.AST.Program;
  tagOnLine: (line: number) => Tag;
}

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
  // The first tag starts on line 2, below the number of the first text.
  const tagsByLine: (Tag | undefined)[] = [undefined, undefined];
  for (const tag of tags) tagsByLine.push(...tag.source.split(/\r\n?|\n/).map(() => tag));
  const source = texts.map((_, index) => `${index}\n${tags[index]?.source ?? ''}`).join('');

  const tree = parse(source, tags);
  restoreTexts(tree, texts);
  return { tree, tagOnLine: (line) => tagsByLine[line] as Tag };
}

/** An error of syntax has no field for its line, so the tags are then tried one block at a time. */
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

/** The first tag of a block with which the block cannot be read. */
function findUnreadable(unit: readonly Tag[]): Tag {
  const last = unit.at(-1) as Tag;
  return unit.slice(0, -1).find((_, index) => !parses([...unit.slice(0, index + 1), last])) ?? last;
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
  if (/^\{\{~?#?(if|unless)\b.*[<>=]/.test(tag.source))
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
