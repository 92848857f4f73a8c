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

export interface Story {
  /** The part before it is filled, with each field's code in one piece. */
  xml: string;
  fill: Fill;
  hasMergeFields: boolean;
  items: readonly Item[];
}

interface StoryEdit {
  start: number;
  end: number;
  content: Piece[];
}

/** With any of these, a content control would show something other than its text, or take only one run of it. */
const OVERRIDES_TEXT = ['dataBinding', 'showingPlcHdr', 'date', 'comboBox', 'dropDownList', 'text'];

/** Matches what follows the last paragraph of a cell, a header or the body: `</w:tc>` or `<w:sectPr`. */
const ENDS_ITS_PLACE = /^\s*<(\/|(\w+:)?sectPr)/;
/** Matches one end of a bookmark or a comment, whose other end may lie in another paragraph. */
const HAS_ANCHOR = /<[\w:]+(Start|End|Reference)\s/;

/** Compiles the body, a header, a footer or the notes. `title` is what a message calls it. */
export function compileStory(source: string, partName: string, title: string, compiler: Compiler): Story {
  const marked = markFields(source, partName);
  const { xml, fields, others } = marked;
  for (const { type, paragraph } of others)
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

function listEdits(xml: string, items: Item[]): StoryEdit[] {
  const { moves, emptied } = placeBlocks(items);
  const movedTags = items.flatMap((item) => {
    const move = moves.get(item);
    return move ? insertion(move.unit[emptied.has(move.unit) ? 'start' : move.side], item.tag as Tag) : [];
  });
  const staying = items.filter(
    ({ path, isRewritten }) => isRewritten && !path.some((one) => emptied.has(one)),
  );
  const texts = groupBy(staying, ({ path }) => path.at(-1)).map((pieces) =>
    rewriteText(
      xml,
      pieces[0].path,
      pieces.filter((piece) => !moves.has(piece)),
    ),
  );
  const lineMarks = linesOfFields(xml, items).map(({ innerStart }) =>
    insertion(innerStart - 1, ` ${LINE_OF_FIELDS}=""`),
  );
  return [
    ...movedTags,
    ...lineMarks,
    ...[...emptied, ...overridingProperties(items, emptied)].map(({ start, end }) => ({
      start,
      end,
      content: [],
    })),
    ...texts,
  ].sort((a, b) => a.start - b.start || a.end - b.end);
}

function insertion(at: number, piece: Piece): StoryEdit {
  return { start: at, end: at, content: [piece] };
}

/** A block's tag stands between two runs, so the text after it keeps its own formatting whichever way the block goes. */
function rewriteText(xml: string, path: readonly Element[], pieces: readonly Item[]): StoryEdit {
  const run = new RunWriter(xml, path, new Markup(path[0] as Element));
  const content = pieces.flatMap(({ tag, text = '' }): Piece[] => {
    if (!tag) return [escapeXml(text)];
    const holdsMarkup = isBlockTag(tag) || /^\{\{~?>/.test(tag.source);
    return holdsMarkup ? [run.closeRun, tag, run.openRun] : [{ ...tag, write: tag.write ?? run.write }];
  });
  const { start, end } = path.at(-1) as Element;
  return { start, end, content: [run.openText, ...content, run.closeText] };
}

/** The paragraphs that have nothing but merge fields, and that can go without harm. */
function linesOfFields(xml: string, items: readonly Item[]): Element[] {
  return groupBy(items, paragraphOf).flatMap((line) => {
    const paragraph = paragraphOf(line[0]);
    const hasOnlyFields =
      line.some(({ field }) => field) && line.every(({ field, text }) => field ?? text?.trim() === '');
    if (!paragraph || !hasOnlyFields) return [];
    const isLast = ENDS_ITS_PLACE.test(xml.slice(paragraph.end, paragraph.end + 100));
    return isLast || HAS_ANCHOR.test(xml.slice(paragraph.start, paragraph.end)) ? [] : paragraph;
  });
}

function overridingProperties(items: readonly Item[], emptied: ReadonlySet<Element>): Element[] {
  const controls = items.flatMap(({ path, tag }) => {
    const gone = path.findIndex((one) => emptied.has(one));
    return tag ? path.slice(0, gone < 0 ? undefined : gone).filter(({ name }) => name === 'sdt') : [];
  });
  const properties = [...new Set(controls)].flatMap((control) => child(control, 'sdtPr')?.children ?? []);
  return properties.filter(({ name }) => OVERRIDES_TEXT.includes(name));
}
