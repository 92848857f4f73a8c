// Turns a sheet's rows into the data of its documents: filters the rows, and then groups them.
import { fault, quote } from '../../../src/errors.js';
import type { MergeNotes } from '../merge-notes.js';
import { describeRow } from './cell-value.js';
import { findColumn, findNamesakes } from './columns.js';
import { readCondition } from './condition.js';
import type { MergeData } from './context.js';
import { filterRows } from './filter-rows.js';
import { groupRows, keyOfGroup } from './groups.js';
import { fillLaterLines } from './later-lines.js';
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

/** The rows that meet the conditions, before they are put into documents. */
export interface ChosenRows {
  rows: readonly SheetRow[];
  /** The columns of each sheet. */
  headers: SheetRow['columns'][];
  /** The names of the columns of all sheets, each once. */
  names: string[];
  groupColumn: string | undefined;
  asTable: boolean;
}

/** Filters and groups the rows. `name` is the name of their file, for messages. */
export function chooseDocuments(
  allRows: readonly SheetRow[],
  name: string,
  choice: DocumentChoice,
  notes: MergeNotes,
): MergeData {
  if (allRows.length === 0 && choice.asTable)
    return { contexts: [{ data: { rows: [] }, place: name }], fields: undefined, names: [] };
  return makeDocuments(chooseRows(allRows, name, choice, notes), name);
}

/** Applies the conditions to the rows, and reports what was kept. `name` is the name of their file, for messages. */
export function chooseRows(
  allRows: readonly SheetRow[],
  name: string,
  { group, asTable = false, where = [] }: DocumentChoice,
  notes: MergeNotes,
): ChosenRows {
  if (allRows.length === 0) throw fault('no-rows', `${name} has no rows below its header.`);
  // The rows of one sheet share one `columns` object, so this gives one for each sheet.
  const headers = [...new Set(allRows.map(({ columns }) => columns))];
  const names = [...new Set(headers.flatMap((columns) => [...columns.values()]))];
  const groupColumn = group === undefined ? undefined : findColumn(group, names);
  const conditions = where.map((written) => readCondition(written, names));

  let rows = groupColumn === undefined ? allRows : fillLaterLines(allRows, groupColumn, names, notes);
  function documentOf(row: SheetRow): unknown {
    if (groupColumn !== undefined) return keyOfGroup(row, groupColumn);
    return asTable ? name : row;
  }
  for (const condition of conditions) rows = filterRows(rows, condition, documentOf, notes);

  if (where.length > 0) notes.report({ kind: 'rows-kept', kept: rows.length, of: allRows.length });
  if (rows.length === 0 && !asTable)
    throw fault('no-rows', `No row of ${name} meets ${where.map(quote).join(' and ')}.`);

  const hidden = rows.filter(({ isHidden }) => isHidden).map(({ place }) => place);
  if (hidden.length > 0) notes.report({ kind: 'hidden-rows', rows: hidden });
  return { rows, headers, names, groupColumn, asTable };
}

/** Makes the data of one document for each group, of one for all rows, or by default of one for each row. */
export function makeDocuments(
  { rows, headers, names, groupColumn, asTable }: ChosenRows,
  name: string,
): MergeData {
  const namesakes = new Map(headers.flatMap((columns) => [...findNamesakes(columns)]));
  const lists = new Map([['rows', { names, namesakes }]]);
  if (groupColumn !== undefined)
    return {
      contexts: groupRows(rows, groupColumn, names),
      fields: { names: [...names, 'rows'], namesakes, lists },
      names,
    };
  if (asTable) {
    const contexts = [{ data: { rows: rows.map(({ values }) => values) }, place: name }];
    return { contexts, fields: { names: ['rows'], lists }, names };
  }
  const contexts = rows.map(({ values, place }) => ({ data: values, place: describeRow(place) }));
  return { contexts, fields: { names, namesakes }, names };
}
