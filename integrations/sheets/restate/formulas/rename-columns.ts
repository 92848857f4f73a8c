import { parseStructRef, stringifyStructRef, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { BookChanges } from '../../write/changes.js';
import { isSameName } from './references.js';

/** A formula names a column of one of Excel's own tables by its header, and must follow when that changes. */
export function columnRenamer(
  { sheets }: Workbook,
  newText: (sheet: string, row: number, column: number) => string | undefined,
): BookChanges['renameColumns'] {
  const renamed = sheets.flatMap((sheet) =>
    sheet.tables.flatMap(({ name: table, columns, area, hasHeader }) =>
      columns.flatMap((from, place) => {
        const to = hasHeader ? newText(sheet.name, area.top, area.left + place) : undefined;
        return to === undefined ? [] : [{ table, from, to }];
      }),
    ),
  );
  function rename(reference: string, home: string): string {
    const parsed = parseStructRef(reference);
    if (!parsed?.columns || parsed.workbookName) return reference;
    const ofTable = renamed.filter(({ table }) => isSameName(table, parsed.table || home));
    const columns = parsed.columns.map(
      (name) => ofTable.find(({ from }) => isSameName(from, name))?.to ?? name,
    );
    if (columns.join() === parsed.columns.join()) return reference;
    // A file has `[#This Row]` where Excel shows `@`.
    return stringifyStructRef({ ...parsed, columns }, { thisRow: true });
  }
  return (formula, home = '') => {
    if (renamed.length === 0 || !formula.includes('[')) return formula;
    const tokens = tokenize(formula).map(({ type, value }) =>
      type === tokenTypes.REF_STRUCT ? rename(value, home) : value,
    );
    return tokens.join('');
  };
}
