// Word splits a tag over runs at any point. Here each tag is put together again, in the text element where it starts.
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

/** Something that a reader of the document sees: text, a tag, or with neither an object such as a picture. */
export interface Item {
  /** From the root down to its own element. */
  path: Element[];
  text?: string;
  tag?: Tag;
  /** The merge field that it stands for. */
  field?: MarkedField | undefined;
  /** The start of the field of Word's that it stands in, or of that field's result. */
  within?: Element | undefined;
  /** Whether its paragraph has tags, so that its element is written anew. */
  isRewritten?: boolean;
}

const OBJECTS = 'drawing pict object sectPr br sym fldChar footnoteReference endnoteReference'.split(' ');
/** These stay in the tree, with their children, for those who write within a run or a content control. */
const PROPERTIES = ['rPr', 'pPr', 'sdtPr'];

/** The items of a part, in order. `title` is what a message calls the part. */
export function listItems(story: MarkedStory, partName: string, title: string, compiler: Compiler): Item[] {
  const { xml, fields } = story;
  const found: Item[] = [];
  const numbers = new Map<Element | undefined, number>();
  outline(xml, partName, (one, around) => {
    const isProperty = PROPERTIES.includes(one.name) || PROPERTIES.includes(around.at(-1)?.name ?? '');
    if (one.prefix !== around[0]?.prefix) return isProperty;
    const mark = one.attributes[FIELD_MARK];
    if (one.name === 'p') numbers.set(one, numbers.size + 1);
    else if (OBJECTS.includes(one.name)) found.push({ path: [...around, one] });
    else if ((one.name === 't' || mark !== undefined) && !isDeleted(around))
      found.push({ path: [...around, one], text: textOf(xml, one), field: fields[Number(mark)] });
    return isProperty;
  });

  const mended = new Map<Item, Item[]>();
  const texts = found.filter(({ text }) => text !== undefined);
  for (const items of groupBy(texts, paragraphOf)) {
    const whole = joinTexts(items);
    const place = `in paragraph ${numbers.get(paragraphOf(items[0])) ?? 1} of the ${title} (${quote(whole)})`;
    const plain = items.filter(({ field }) => !field);
    const cuts = compiler.findTags(joinTexts(plain), () => place, true);
    if (cuts.length > 0) splitAtCuts(plain, cuts, mended);
    for (const item of items) {
      const { path, field } = item;
      if (field)
        mended.set(item, [
          { path, field, tag: toFieldTag(field, place, whole, compiler), isRewritten: true },
        ]);
    }
  }
  return withFields(found.flatMap((item) => mended.get(item) ?? item));
}

function withFields(items: Item[]): Item[] {
  const open: Element[] = [];
  for (const item of items) {
    const own = item.path.at(-1) as Element;
    const step =
      own.name === 'fldChar' ? new Markup(item.path[0] as Element).get(own, 'fldCharType') : undefined;
    if (step === 'separate' || step === 'end') open.pop();
    if (step === 'separate' || step === 'begin') open.push(own);
    item.within = open.at(-1);
  }
  return items;
}

export function paragraphOf({ path }: Item): Element | undefined {
  return path.findLast(({ name }) => name === 'p');
}

function joinTexts(items: readonly Item[]): string {
  return items.map(({ text }) => text).join('');
}

/** Enters what each text of one paragraph becomes. */
function splitAtCuts(texts: readonly Item[], cuts: readonly Cut[], mended: Map<Item, Item[]>): void {
  const whole = joinTexts(texts);
  let end = 0;
  let done = 0;
  let next = 0;
  for (const item of texts) {
    const { path, text = '' } = item;
    const pieces: Item[] = [];
    end += text.length;
    for (let cut = cuts[next]; cut && cut.start < end; cut = cuts[++next]) {
      pieces.push({ path, text: whole.slice(done, cut.start), isRewritten: true });
      if (cut.tag) pieces.push({ path, tag: cut.tag, isRewritten: true });
      done = cut.end;
    }
    pieces.push({ path, text: whole.slice(done, end), isRewritten: true });
    done = Math.max(done, end);
    mended.set(item, pieces);
  }
}
