// Turns one part of a Word document into the pieces of a template: its XML, with its tags in between.
import { groupBy } from '../../../src/options/records.js';
import { child, type Element, escapeXml } from '../../ooxml/xml.js';
import type { Compiler, Fill } from '../compile.js';
import { isBlockTag } from '../tags/match-blocks.js';
import type { Piece, Tag } from '../tags/tag.js';
import { placeBlocks } from './blocks.js';
import { markFields } from './fields/mark-fields.js';
import { type Item, listItems, paragraphOf } from './items.js';
import { Markup } from './markup.js';
import { RunWriter } from './runs.js';
import { LINE_OF_FIELDS } from './write/visit.js';

/** A compiled story, which is a part of a Word document that holds text. */
export interface Story {
  /** The part's XML before it is filled, with the codes of its cross-references joined into one element each. */
  xml: string;
  fill: Fill;
  hasMergeFields: boolean;
  items: readonly Item[];
}

/** Replaces a range of the XML by these pieces. */
interface StoryEdit {
  start: number;
  end: number;
  content: Piece[];
}

/**
 * The properties that are removed from a content control with a tag in it. With any of them, the control would show
 * something other than its text, or allow only one run.
 */
const OVERRIDES_TEXT = ['dataBinding', 'showingPlcHdr', 'date', 'comboBox', 'dropDownList', 'text'];

/** Matches what follows the last paragraph of a cell, a header or the body: `</w:tc>` or `<w:sectPr`. */
const AFTER_LAST_PARAGRAPH = /^\s*<(\/|(\w+:)?sectPr)/;
/** How much of the XML after a paragraph that pattern is tried on. */
const LOOKAHEAD_LENGTH = 100;
/** Matches `{{> name}}`. */
const PARTIAL_CALL = /^\{\{~?>/;
/** Matches one end of a bookmark or a comment, whose other end may lie in another paragraph. */
const HAS_ANCHOR = /<[\w:]+(Start|End|Reference)\s/;

/** Compiles the body, a header, a footer or the notes. `title` is what a message calls it. */
export function compileStory(source: string, partName: string, title: string, compiler: Compiler): Story {
  const marked = markFields(source, partName);
  const { xml, fields, unfilled } = marked;
  for (const { type, paragraph } of unfilled)
    compiler.report({ kind: 'field-stays', name: type, place: `in paragraph ${paragraph} of the ${title}` });
  const items = listItems(marked, partName, title, compiler);
  const edits = listEdits(xml, items);
  if (edits.length === 0) return { xml, fill: () => xml, hasMergeFields: false, items };

  const pieces: Piece[] = [];
  let done = 0;
  for (const { start, end, content } of edits) {
    pieces.push(xml.slice(done, start), ...content);
    done = end;
  }
  pieces.push(xml.slice(done));
  return { xml, fill: compiler.compile(pieces, { isXml: true }), hasMergeFields: fields.length > 0, items };
}

/** The edits that turn the part's XML into a template, in the order of the XML. */
function listEdits(xml: string, items: Item[]): StoryEdit[] {
  const { moves, emptied } = placeBlocks(items);
  const movedTags = items.flatMap((item) => {
    const move = moves.get(item);
    if (!move) return [];
    // The tags of an element that is removed all go where it started.
    const side = emptied.has(move.unit) ? 'start' : move.side;
    return insertion(move.unit[side], item.tag as Tag);
  });

  const rewritten = items.filter(
    ({ path, isRewritten }) => isRewritten && !path.some((one) => emptied.has(one)),
  );
  const texts = groupBy(rewritten, ({ path }) => path.at(-1)).map((ofOneElement) => {
    const staying = ofOneElement.filter((item) => !moves.has(item));
    return rewriteText(xml, ofOneElement[0].path, staying);
  });

  // The attribute goes just before the ">" of the paragraph's start tag.
  const lineMarks = linesOfFields(xml, items).map(({ innerStart }) =>
    insertion(innerStart - 1, ` ${LINE_OF_FIELDS}=""`),
  );
  const removals = [...emptied, ...overridingProperties(items, emptied)].map(removal);
  return [...movedTags, ...lineMarks, ...removals, ...texts].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
}

function removal({ start, end }: Element): StoryEdit {
  return { start, end, content: [] };
}

function insertion(at: number, piece: Piece): StoryEdit {
  return { start: at, end: at, content: [piece] };
}

/**
 * Writes one text element anew, from its texts and tags. A block's tag is put between two runs, so that the text after
 * it keeps its own formatting whether or not the block is written.
 */
function rewriteText(xml: string, path: readonly Element[], pieces: readonly Item[]): StoryEdit {
  const run = new RunWriter(xml, path, new Markup(path[0] as Element));
  const content = pieces.flatMap(({ tag, text = '' }): Piece[] => {
    if (!tag) return [escapeXml(text)];
    const holdsMarkup = isBlockTag(tag) || PARTIAL_CALL.test(tag.source);
    return holdsMarkup ? [run.closeRun, tag, run.openRun] : [{ ...tag, write: tag.write ?? run.write }];
  });
  const { start, end } = path.at(-1) as Element;
  return { start, end, content: [run.openText, ...content, run.closeText] };
}

/** The paragraphs that have nothing but merge fields, and that can safely be removed if those turn out empty. */
function linesOfFields(xml: string, items: readonly Item[]): Element[] {
  const isFieldOrBlank = ({ field, text }: Item): boolean => field !== undefined || text?.trim() === '';
  return groupBy(items, paragraphOf).flatMap((line) => {
    const paragraph = paragraphOf(line[0]);
    const hasOnlyFields = line.some(({ field }) => field) && line.every(isFieldOrBlank);
    if (!paragraph || !hasOnlyFields) return [];
    const isLast = AFTER_LAST_PARAGRAPH.test(xml.slice(paragraph.end, paragraph.end + LOOKAHEAD_LENGTH));
    return isLast || HAS_ANCHOR.test(xml.slice(paragraph.start, paragraph.end)) ? [] : paragraph;
  });
}

/**
 * The `OVERRIDES_TEXT` properties of the content controls around tags. A control inside a removed element is skipped.
 */
function overridingProperties(items: readonly Item[], emptied: ReadonlySet<Element>): Element[] {
  const controls = items.flatMap(({ path, tag }) => {
    if (!tag) return [];
    const removedDepth = path.findIndex((one) => emptied.has(one));
    const remaining = removedDepth < 0 ? path : path.slice(0, removedDepth);
    return remaining.filter(({ name }) => name === 'sdt');
  });
  const properties = [...new Set(controls)].flatMap((control) => child(control, 'sdtPr')?.children ?? []);
  return properties.filter(({ name }) => OVERRIDES_TEXT.includes(name));
}
