// A sheet's rows that have tags, as the things in them in the order of reading.
import type { Compiler } from '../../compile.js';
import type { Cut } from '../../tags/find-tags.js';
import { isBlockTag } from '../../tags/match-blocks.js';
import type { Tag } from '../../tags/tag.js';
import { joinRuns } from '../read/rich-text.js';
import type { TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import { cutRuns } from './cut-runs.js';

/** A tag, the text beside a tag, or with neither a whole cell that has no tags. */
export interface CellItem {
  cell: TemplateCell;
  /** The font of its run. */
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

function findCuts(sheet: TemplateSheet, cell: TemplateCell, compiler: Compiler): Cut[] {
  if (!cell.runs) return [];
  try {
    // LibreOffice curls quotation marks as they are typed.
    return compiler.findTags(joinRuns(cell.runs), () => sheet.placeOf(cell).place, true);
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

/** Handlebars never sees a cell's text, so it cannot trim the spaces beside a `~`. */
function trimBesideTags(item: CellItem, before: CellItem | undefined, after: CellItem | undefined): CellItem {
  let { text } = item;
  if (text === undefined) return item;
  if (before?.tag?.source.endsWith('~}}')) text = text.trimStart();
  if (after?.tag?.source.startsWith('{{~')) text = text.trimEnd();
  return { ...item, text };
}
