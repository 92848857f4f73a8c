// Splits the rows that have tags into a flat list of items, in reading order. The cell `Dear {{Name}},` gives
// three items: a text, a tag and a text.
import type { Compiler } from '../../compile.js';
import type { Cut } from '../../tags/find-tags.js';
import { isBlockTag } from '../../tags/match-blocks.js';
import type { Tag } from '../../tags/tag.js';
import { joinRuns } from '../read/rich-text.js';
import type { TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { cutRuns } from './cut-runs.js';

/** One tag, or one piece of text beside a tag. An item with neither stands for a whole cell that has no tags. */
export interface CellItem {
  cell: TemplateCell;
  /** The font of the run of text that it is in, as `Run` has it. */
  font: string;
  tag?: Tag;
  text?: string;
}

/** Matches `{{! a remark }}`. */
const COMMENT = /^\{\{~?!/;

export function listCellItems(sheet: TemplateSheet, compiler: Compiler): CellItem[] {
  return [...sheet.rows.values()].flatMap(({ cells }) => {
    const cuts = cells.map((cell) => findCuts(sheet, cell, compiler));
    if (cuts.every(({ length }) => length === 0)) return [];
    return cells.flatMap((cell, index) => itemsOf(sheet, cell, cuts[index] as Cut[]));
  });
}

export function isBlankCell({ runs, stored, formula }: TemplateCell): boolean {
  return formula === undefined && (runs ? joinRuns(runs).trim() === '' : stored === undefined);
}

/** Whether an item can put anything into its cell. */
export function showsSomething({ cell, tag, text }: CellItem): boolean {
  if (tag) return !isBlockTag(tag) && !COMMENT.test(tag.source);
  return text === undefined ? !isBlankCell(cell) : text.trim() !== '';
}

/** Finds the tags in a cell's text. An error gets the cell's address as fields. */
function findCuts(sheet: TemplateSheet, cell: TemplateCell, compiler: Compiler): Cut[] {
  if (!cell.runs) return [];
  try {
    // LibreOffice turns straight quotation marks into curly ones as they are typed.
    const isAutocorrected = true;
    return compiler.findTags(joinRuns(cell.runs), () => sheet.placeOf(cell).place, { isAutocorrected });
  } catch (error) {
    throw Object.assign(error as Error, sheet.placeOf(cell).at);
  }
}

function itemsOf(sheet: TemplateSheet, cell: TemplateCell, cuts: readonly Cut[]): CellItem[] {
  if (cuts.length === 0) return [{ cell, font: '' }];
  const { runs = [] } = cell;
  const items = cutRuns(runs, cuts).flatMap((pieces, index) =>
    pieces.map((piece): CellItem => {
      const font = runs[index]?.font ?? '';
      return typeof piece === 'string'
        ? { cell, font, text: piece }
        : { cell, font, tag: { ...piece, ...sheet.placeOf(cell) } };
    }),
  );
  return items.map((item, index) => trimBesideTags(item, items[index - 1], items[index + 1]));
}

/** Trims the spaces beside a tag such as `{{~Name~}}`. Handlebars cannot do it, since it never sees a cell's text. */
function trimBesideTags(item: CellItem, before: CellItem | undefined, after: CellItem | undefined): CellItem {
  let { text } = item;
  if (text === undefined) return item;
  if (before?.tag?.source.endsWith('~}}')) text = text.trimStart();
  if (after?.tag?.source.startsWith('{{~')) text = text.trimEnd();
  return { ...item, text };
}
