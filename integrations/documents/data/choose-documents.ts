import { fault, quote } from '../../../src/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { describeRow } from './cell-value.js';
import { findColumn } from './columns.js';
import type { MergeData } from './context.js';
import { fillDown, groupRows } from './groups.js';
import { rowFilter } from './row-filter.js';
import type { SheetRow } from './sheet-row.js';

/** Which documents a sheet gives. By default each row gives one. */
export interface DocumentChoice {
  /** One document for each value of this column. */
  group?: string | undefined;
  /** One document for all rows. */
  asTable?: boolean;
  /** Conditions such as `Amount > 0`, all of which a row must meet. */
  where?: readonly string[] | undefined;
}

/** `name` is that of the sheet's file. */
export function chooseDocuments(
  all: readonly SheetRow[],
  name: string,
  { group, asTable = false, where = [] }: DocumentChoice,
  notes: MergeNotes,
): MergeData {
  if (all.length === 0) {
    if (!asTable) throw fault('no-rows', `${name} has no rows below its header.`);
    return { contexts: [{ data: { rows: [] }, place: name }], fields: undefined, names: [] };
  }
  const names = columnsOf(all);
  const groupColumn = group === undefined ? undefined : findColumn(group, names);
  const filters = where.map((condition) => rowFilter(condition, names, notes));
  const filled = groupColumn === undefined ? all : fillDown(all, groupColumn, names);
  const rows = filled.filter(({ whole }) => filters.every((passes) => passes(whole)));

  if (where.length > 0) notes.report({ kind: 'rows-kept', kept: rows.length, of: all.length });
  if (rows.length === 0 && !asTable)
    throw fault('no-rows', `No row of ${name} meets ${where.map(quote).join(' and ')}.`);
  const hidden = rows.filter(({ isHidden }) => isHidden).map(({ place }) => place);
  if (hidden.length > 0) notes.report({ kind: 'hidden-rows', rows: hidden });

  const lists = new Map([['rows', { names }]]);
  if (groupColumn !== undefined)
    return {
      contexts: groupRows(rows, groupColumn, names),
      fields: { names: [...names, 'rows'], lists },
      names,
    };
  if (asTable) {
    const contexts = [{ data: { rows: rows.map(({ values }) => values) }, place: name }];
    return { contexts, fields: { names: ['rows'], lists }, names };
  }
  const contexts = rows.map(({ values, place }) => ({ data: values, place: describeRow(place) }));
  return { contexts, fields: { names }, names };
}

/** The rows of one sheet have the same columns, and those of another may not. */
function columnsOf(rows: readonly SheetRow[]): string[] {
  const firstRows = rows.filter(
    ({ place }, index) => index === 0 || place.sheet !== rows[index - 1]?.place.sheet,
  );
  return [...new Set(firstRows.flatMap(({ values }) => Object.keys(values)))];
}
