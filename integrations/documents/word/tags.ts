// Word splits a tag over runs at any point, and curls its quotes. Here each tag is put together again.
import { fault, quote } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { HELPER_NAMES } from '../../templates/handlebars/helpers.js';
import { type Element, outline, textOf } from '../../ooxml/xml.js';
import type { Tag } from '../describe-failure.js';

/** Something that a reader of the document sees: text, a tag, or with neither an object such as a picture. */
export interface Item {
  /** From the root down to its own element. */
  path: Element[];
  text?: string;
  tag?: Tag;
  /** Whether its paragraph has tags, so that its element is written anew. */
  isSplit?: boolean;
}

const OBJECTS = [
  'drawing',
  'pict',
  'object',
  'sectPr',
  'br',
  'sym',
  'fldChar',
  'footnoteReference',
  'endnoteReference',
];

/** Autocorrect makes « and » of a pair of angle brackets. */
const OPENING = new RegExp(`\\\\?(?:\\{\\{|(?:<<|«)(?=~? *(?:${HELPER_NAMES.join('|')})\\b))`, 'gi');
const QUOTED = `"[^"]*"|'[^']*'|\\[[^\\]]*\\]`;
const MUSTACHE = new RegExp(
  `\\{\\{!--.*?--\\}\\}|\\{\\{!.*?\\}\\}|\\{\\{(\\{)?(?:${QUOTED}|[^"'[{}])*\\}\\}\\}?`,
  'y',
);
const ANGLE_TAG = new RegExp(`(?:<<|«)((?:${QUOTED}|[^"'[{}<>«»])*)(?:>>|»)`, 'y');

/** The items of a part, in order. A tag lies in the text element in which it starts. */
export function listItems(xml: string, partName: string): Item[] {
  const found: Item[] = [];
  const numbers = new Map<Element | undefined, number>();
  outline(xml, partName, (element, around) => {
    if (element.prefix !== around[0]?.prefix) return false;
    if (element.name === 'p') numbers.set(element, numbers.size + 1);
    else if (element.name === 't') found.push({ path: [...around, element], text: textOf(xml, element) });
    else if (OBJECTS.includes(element.name)) found.push({ path: [...around, element] });
    return false;
  });

  const paragraphOf = ({ path }: Item): Element | undefined => path.findLast(({ name }) => name === 'p');
  const mended = new Map(
    groupBy(
      found.filter(({ text }) => text !== undefined),
      paragraphOf,
    ).flatMap((texts) => [
      ...splitAtTags(
        texts,
        `paragraph ${numbers.get(paragraphOf(texts[0])) ?? 1} of ${describePart(partName)}`,
      ),
    ]),
  );
  return found.flatMap((item) => mended.get(item) ?? item);
}

function describePart(name: string): string {
  return `the ${/header|footer|footnotes|endnotes|comments/.exec(name)?.[0] ?? 'document'}`;
}

/** What each text of one paragraph becomes, where the paragraph has tags. */
function splitAtTags(texts: Item[], paragraph: string): Map<Item, Item[]> {
  const whole = texts.map(({ text }) => text).join('');
  const cuts = findCuts(whole, `${paragraph} (${quote(whole)})`);
  const result = new Map<Item, Item[]>();
  let [end, done, next] = [0, 0, 0];
  for (const item of cuts.length > 0 ? texts : []) {
    const { path, text = '' } = item;
    const pieces: Item[] = [];
    end += text.length;
    for (let cut = cuts[next]; cut && cut.start < end; cut = cuts[++next]) {
      pieces.push({ path, text: whole.slice(done, cut.start) }, ...(cut.tag ? [{ path, tag: cut.tag }] : []));
      done = cut.end;
    }
    pieces.push({ path, text: whole.slice(done, end) });
    done = Math.max(done, end);
    result.set(
      item,
      pieces.map((piece) => ({ ...piece, isSplit: true })),
    );
  }
  return result;
}

/** The stretches that are not text: tags, and each backslash that escapes one. */
function findCuts(whole: string, place: string): { start: number; end: number; tag?: Tag }[] {
  const text = whole.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'").replace(/\s/g, ' ');
  const cuts: ReturnType<typeof findCuts> = [];
  for (const { 0: opening, index: start } of text.matchAll(OPENING)) {
    if (start < (cuts.at(-1)?.end ?? 0)) continue;
    if (opening.startsWith('\\')) {
      cuts.push({ start, end: start + 1 });
      continue;
    }
    const pattern = opening === '{{' ? MUSTACHE : ANGLE_TAG;
    pattern.lastIndex = start;
    const [written, inner] = pattern.exec(text) ?? [];
    if (written === undefined)
      throw fault('bad-template', `The tag ${quote(whole.slice(start))} is not closed, in ${place}`);
    // A brace after a double mustache is text.
    const tag = pattern === MUSTACHE && !inner && written.endsWith('}}}') ? written.slice(0, -1) : written;
    cuts.push({
      start,
      end: start + tag.length,
      tag: { source: pattern === MUSTACHE ? tag : `{{${inner ?? ''}}}`, place },
    });
  }
  return cuts;
}
