// Lists the texts, tags and objects of a Word part. Word may split a tag over several runs at any point, so each tag
// is put together again, in the text element where it starts.
import { quote } from '../../../src/errors.js';
import { groupBy } from '../../../src/options/records.js';
import { type Element, outline, textOf } from '../../ooxml/xml.js';
import type { Compiler } from '../compile.js';
import type { Cut } from '../tags/find-tags.js';
import type { Tag } from '../tags/tag.js';
import { toFieldTag } from './fields/field-tag.js';
import { FIELD_MARK, type MarkedField, type MarkedStory } from './fields/mark-fields.js';
import { Markup } from './markup.js';
import { isDeleted } from './runs.js';

/**
 * Something that a reader of the document sees: a text, a tag, or an object such as a picture, which has neither `text`
 * nor `tag`.
 */
export interface Item {
  /** The elements from the root down to the item's own element. */
  path: Element[];
  text?: string;
  tag?: Tag;
  /** The merge field that the item stands for. */
  field?: MarkedField | undefined;
  /** If the item is inside one of Word's fields, the `fldChar` that starts that field's code or its result. */
  within?: Element | undefined;
  /** Whether the item's element is written anew, because it is a merge field or its paragraph has tags. */
  isRewritten?: boolean;
}

/** The elements other than text that count as content. */
const OBJECTS = 'drawing pict object sectPr br sym fldChar footnoteReference endnoteReference'.split(' ');
/** These elements and their children are kept in the tree, since writing into a run or a content control needs them. */
const PROPERTIES = ['rPr', 'pPr', 'sdtPr'];

/** The items of a part, in order. `title` is what a message calls the part. */
export function listItems(story: MarkedStory, partName: string, title: string, compiler: Compiler): Item[] {
  const { found, paragraphNumbers } = findTextsAndObjects(story, partName);

  const replacements = new Map<Item, Item[]>();
  const texts = found.filter(({ text }) => text !== undefined);
  for (const paragraphItems of groupBy(texts, paragraphOf)) {
    const paragraphText = joinTexts(paragraphItems);
    const number = paragraphNumbers.get(paragraphOf(paragraphItems[0])) ?? 1;
    const place = `in paragraph ${number} of the ${title} (${quote(paragraphText)})`;

    const plain = paragraphItems.filter(({ field }) => !field);
    const isAutocorrected = true;
    const cuts = compiler.findTags(joinTexts(plain), () => place, { isAutocorrected });
    if (cuts.length > 0) splitAtCuts(plain, cuts, replacements);

    for (const item of paragraphItems) {
      const { path, field } = item;
      if (!field) continue;
      const tag = toFieldTag(field, place, paragraphText, compiler);
      replacements.set(item, [{ path, field, tag, isRewritten: true }]);
    }
  }

  const items = found.flatMap((item) => replacements.get(item) ?? item);
  markEnclosingFields(items);
  return items;
}

/** Reads the part's XML into an item for each text element and each object, and numbers its paragraphs from 1. */
function findTextsAndObjects(
  { xml, fields }: MarkedStory,
  partName: string,
): { found: Item[]; paragraphNumbers: Map<Element | undefined, number> } {
  const found: Item[] = [];
  const paragraphNumbers = new Map<Element | undefined, number>();
  outline(xml, partName, (node, ancestors) => {
    const isProperty = PROPERTIES.includes(node.name) || PROPERTIES.includes(ancestors.at(-1)?.name ?? '');
    const isWordElement = node.prefix === ancestors[0]?.prefix;
    if (!isWordElement) return isProperty;

    const mark = node.attributes[FIELD_MARK];
    if (node.name === 'p') paragraphNumbers.set(node, paragraphNumbers.size + 1);
    else if (OBJECTS.includes(node.name)) found.push({ path: [...ancestors, node] });
    else if ((node.name === 't' || mark !== undefined) && !isDeleted(ancestors))
      found.push({ path: [...ancestors, node], text: textOf(xml, node), field: fields[Number(mark)] });
    return isProperty;
  });
  return { found, paragraphNumbers };
}

/** Sets `within` on each item. A field's code runs from "begin" to "separate", and its result from there to "end". */
function markEnclosingFields(items: readonly Item[]): void {
  const open: Element[] = [];
  for (const item of items) {
    const own = item.path.at(-1) as Element;
    const step =
      own.name === 'fldChar' ? new Markup(item.path[0] as Element).get(own, 'fldCharType') : undefined;
    if (step === 'separate' || step === 'end') open.pop();
    if (step === 'separate' || step === 'begin') open.push(own);
    item.within = open.at(-1);
  }
}

export function paragraphOf({ path }: Item): Element | undefined {
  return path.findLast(({ name }) => name === 'p');
}

function joinTexts(items: readonly Item[]): string {
  return items.map(({ text }) => text).join('');
}

/**
 * Splits the text items of one paragraph into texts and tags, and records in `replacements` what each item becomes. A
 * tag goes into the item where it starts, and the rest of it is dropped from the items that follow.
 */
function splitAtCuts(texts: readonly Item[], cuts: readonly Cut[], replacements: Map<Item, Item[]>): void {
  const whole = joinTexts(texts);
  let end = 0;
  let done = 0;
  let nextCut = 0;
  for (const item of texts) {
    const { path, text = '' } = item;
    const pieces: Item[] = [];
    end += text.length;
    for (; nextCut < cuts.length; nextCut++) {
      const cut = cuts[nextCut] as Cut;
      if (cut.start >= end) break;
      pieces.push({ path, text: whole.slice(done, cut.start), isRewritten: true });
      if (cut.tag) pieces.push({ path, tag: cut.tag, isRewritten: true });
      done = cut.end;
    }
    pieces.push({ path, text: whole.slice(done, end), isRewritten: true });
    done = Math.max(done, end);
    replacements.set(item, pieces);
  }
}
