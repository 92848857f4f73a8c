// Handlebars sees only the tags of a part, with a mark for each stretch of XML between them. So no XML is read as a
// tag, and all that a tag writes is escaped, whatever its braces.
import { groupBy } from '../../../src/options/records.js';
import { type Element, escapeXml } from '../../ooxml/xml.js';
import type { Compile, Fill } from '../compile.js';
import { placeBlocks } from './blocks.js';
import { mendStructure } from './mend-structure.js';
import { type Item, listItems } from './tags.js';
import type { Tag } from '../describe-failure.js';

interface StoryEdit {
  start: number;
  end: number;
  /** XML and tags. */
  content: (string | Tag)[];
}

const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Compiles the body, a header or a footer. Without tags it gives `undefined`. */
export function compileStory(xml: string, partName: string, compile: Compile): Fill | undefined {
  const items = listItems(xml, partName);
  const edits = listEdits(items);
  if (edits.length === 0) return undefined;

  const [stretches, tags]: [string[], Tag[]] = [[''], []];
  let done = 0;
  for (const { start, end, content } of [...edits, { start: xml.length, end: xml.length, content: [] }]) {
    for (const piece of [xml.slice(done, start), ...content]) {
      if (typeof piece === 'string') stretches.push((stretches.pop() ?? '') + piece);
      else {
        tags.push(piece);
        stretches.push('');
      }
    }
    done = end;
  }

  // No value can hold this. Its line end puts the first tag on line 2 and each later one on the next line, by
  // which an error finds its place.
  const secret = crypto.getRandomValues(new Uint32Array(4)).join('');
  const source = stretches
    .map((_, index) => `\x01${secret}:${index}\n\x02${tags[index]?.source ?? ''}`)
    .join('');
  const marks = new RegExp(`\x01${secret}:(\\d+)\n\x02`);
  const fill = compile(source, { tags: new Map(tags.map((tag, index) => [index + 2, tag])) });
  const { prefix } = items[0]?.path[0] as Element;
  const hasBlocks = tags.some((tag) => /^\{\{~?\//.test(tag.source));

  return (context) => {
    const pieces = fill(context).split(marks);
    const filled = pieces
      .map((piece, index) => (index % 2 ? stretches[Number(piece)] : toRunText(piece, prefix)))
      .join('');
    return hasBlocks ? mendStructure(filled, partName) : filled;
  };
}

function listEdits(items: Item[]): StoryEdit[] {
  const { moves, emptied } = placeBlocks(items);
  const moved = [...moves].map(([item, { unit, side }]) => ({
    item,
    at: unit[emptied.has(unit) ? 'start' : side],
  }));
  const order = new Map(items.map((item, index) => [item, index]));
  moved.sort((a, b) => (order.get(a.item) ?? 0) - (order.get(b.item) ?? 0));
  const rewritten = groupBy(items, ({ path }) => path.at(-1)).filter(
    ([{ path, isSplit }]) => isSplit && !path.some((element) => emptied.has(element)),
  );
  return [
    ...moved.map(({ item, at }) => ({ start: at, end: at, content: [item.tag as Tag] })),
    ...[...emptied].map(({ start, end }) => ({ start, end, content: [] })),
    ...rewritten.map((pieces) => {
      const { start, end, prefix } = pieces[0].path.at(-1) as Element;
      const kept = pieces
        .filter((piece) => !moves.has(piece))
        .map(({ tag, text = '' }) => tag ?? escapeXml(text));
      return { start, end, content: [textStartTag(prefix), ...kept, `</${prefix}t>`] };
    }),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
}

function textStartTag(prefix: string): string {
  return `<${prefix}t xml:space="preserve">`;
}

/** A value within a text element. Word shows a line break or a tab only as an element of its own. */
function toRunText(value: string, prefix: string): string {
  const pieces = value
    .replace(/\v/g, '\n')
    .replace(NOT_IN_XML, '')
    .split(/(\r\n?|\n|\t)/);
  return pieces
    .map((piece, index) =>
      index % 2
        ? `</${prefix}t><${prefix}${piece === '\t' ? 'tab' : 'br'}/>${textStartTag(prefix)}`
        : escapeXml(piece),
    )
    .join('');
}
