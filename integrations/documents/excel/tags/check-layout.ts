// Refuses a template whose blocks or tags would break merged cells, a table or an array formula.
import { type Area, cellAddress, holds, writeArea } from '../../../sheets/read/cells/address.js';
import type { DeclaredTable } from '../../../sheets/read/xlsx/read-worksheet.js';
import { slipIn } from '../../tags/tag.js';
import type { TemplateSheet } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import {
  contains,
  oneRow,
  overlaps,
  type RowBlock,
  type RowPlan,
  type Rows,
  tableBodyOf,
} from '../references/row-plan.js';
import type { CellItem } from './cell-items.js';

export function checkSheetLayout(sheet: TemplateSheet, plan: RowPlan, items: readonly CellItem[]): void {
  const cells = [...sheet.rows.values()].flatMap((row) => row.cells);
  const arrayAreas = cells.flatMap(({ arrayArea }) => arrayArea ?? []);
  for (const block of plan.blocks) checkBlock(block, sheet, plan, arrayAreas);

  const dataTable = cells.find(({ isDataTable }) => isDataTable);
  for (const { cell, tag } of items) {
    if (!tag) continue;
    const table = sheet.worksheet?.tables.find((candidate) => isInHeaderOrTotals(cell, candidate));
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

/** Refuses a block that holds only some of the rows of something that cannot be taken apart. */
function checkBlock(block: RowBlock, sheet: TemplateSheet, plan: RowPlan, arrayAreas: readonly Area[]): void {
  const refuse = (what: string, advice: string): Error =>
    slipIn(block.tag, `the block cuts through ${what}. ${advice}`);

  const merge = sheet.frame.merges.find((area) => cutsMerge(block, area));
  if (merge)
    throw refuse(
      `the merged cells ${writeArea(merge)}`,
      'Unmerge them, or take all of their rows into the block.',
    );

  const table = sheet.worksheet?.tables.find((candidate) => cutsTable(block, candidate));
  if (table)
    throw refuse(
      `the table ${table.name} (${writeArea(table.area)})`,
      "Keep the block between the table's header and its totals, or convert the table to a range.",
    );

  const array = arrayAreas.find((area) => overlaps(withTagRows(block, plan), area) && !contains(block, area));
  if (array) throw refuse(`the array formula of ${writeArea(array)}`, 'Move that formula out of these rows.');
}

function isInHeaderOrTotals({ row, column }: TemplateCell, table: DeclaredTable): boolean {
  return holds(table.area, row, column) && !contains(tableBodyOf(table), oneRow(row));
}

/**
 * A merge that reaches past a block is safe in two cases. If it extends beyond both ends of a loop, it stretches.
 * If it starts above a condition, it only shrinks, and keeps its text, which is in its first row.
 */
function cutsMerge(block: RowBlock, merge: Area): boolean {
  if (!overlaps(block, merge) || contains(block, merge)) return false;
  const startsAbove = merge.top < block.top;
  return block.repeats ? !(startsAbove && merge.bottom > block.bottom) : !startsAbove;
}

/** A block is safe inside a table's body. A condition is also safe around the whole table. */
function cutsTable(block: RowBlock, table: DeclaredTable): boolean {
  if (!overlaps(block, table.area) || contains(tableBodyOf(table), block)) return false;
  return block.repeats || !contains(block, table.area);
}

/** A block's rows together with the rows of its own tags, which are removed from the sheet. */
function withTagRows({ top, bottom }: RowBlock, { tagRows }: RowPlan): Rows {
  return { top: top - Number(tagRows.has(top - 1)), bottom: bottom + Number(tagRows.has(bottom + 1)) };
}
