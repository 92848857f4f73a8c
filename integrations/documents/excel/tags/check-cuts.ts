// Some things lie over several rows and cannot be taken apart. A block that would do so is refused.
import { type Area, cellAddress, holds, writeArea } from '../../../sheets/read/cells/address.js';
import type { DeclaredTable } from '../../../sheets/read/xlsx/read-worksheet.js';
import { slipIn } from '../../tags/tag.js';
import type { TemplateSheet } from '../read/template-book.js';
import { type RowBlock, contains, overlaps, type Rows, type RowPlan } from '../references/row-plan.js';
import type { CellItem } from './cell-items.js';

export function checkCuts(sheet: TemplateSheet, plan: RowPlan, items: readonly CellItem[]): void {
  const tables = sheet.worksheet?.tables ?? [];
  const cells = [...sheet.rows.values()].flatMap((row) => row.cells);
  for (const block of plan.blocks) {
    const refuse = (what: string, advice: string): Error =>
      slipIn(block.tag, `the block cuts through ${what}. ${advice}`);
    const merge = sheet.frame.merges.find((area) => cutsMerge(block, area));
    if (merge)
      throw refuse(
        `the merged cells ${writeArea(merge)}`,
        'Unmerge them, or take all of their rows into the block.',
      );
    const table = tables.find((one) => cutsTable(block, one));
    if (table)
      throw refuse(
        `the table ${table.name} (${writeArea(table.area)})`,
        "Keep the block between the table's header and its totals, or convert the table to a range.",
      );
    const array = cells.find(
      ({ fills }) => fills && overlaps(withTagRows(block, plan), fills) && !contains(block, fills),
    )?.fills;
    if (array)
      throw refuse(`the array formula of ${writeArea(array)}`, 'Move that formula out of these rows.');
  }

  const dataTable = cells.find(({ isDataTable }) => isDataTable);
  for (const { cell, tag } of items) {
    if (!tag) continue;
    const table = tables.find(
      (one) =>
        holds(one.area, cell.row, cell.column) && !contains(bodyOf(one), { top: cell.row, bottom: cell.row }),
    );
    if (table)
      throw slipIn(
        tag,
        `it stands in the header or the totals of the table ${table.name}, whose text is fixed. Move it.`,
      );
    if (dataTable)
      throw slipIn(
        tag,
        `the what-if table at ${cellAddress(dataTable)} cannot be moved or worked out. Put formulas in its place.`,
      );
  }
}

/** The rows between a table's header and its totals. */
export function bodyOf({ area, hasHeader, totalsRows }: DeclaredTable): Rows {
  return { top: area.top + Number(hasHeader), bottom: area.bottom - totalsRows };
}

/** A merge around a block stretches. One that loses only lower rows to a condition shrinks, and keeps its text. */
function cutsMerge(block: RowBlock, merge: Area): boolean {
  if (!overlaps(block, merge) || contains(block, merge)) return false;
  const startsAbove = merge.top < block.top;
  return block.repeats ? !(startsAbove && merge.bottom > block.bottom) : !startsAbove;
}

function cutsTable(block: RowBlock, table: DeclaredTable): boolean {
  if (!overlaps(block, table.area) || contains(bodyOf(table), block)) return false;
  return block.repeats || !contains(block, table.area);
}

/** The rows of a block's own tags go too. */
function withTagRows({ top, bottom }: RowBlock, { tagRows }: RowPlan): Rows {
  return { top: top - Number(tagRows.has(top - 1)), bottom: bottom + Number(tagRows.has(bottom + 1)) };
}
