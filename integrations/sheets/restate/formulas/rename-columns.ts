import { parseStructRef, stringifyStructRef, tokenize, tokenTypes } from '@borgar/fx/xlsx';
import type { Workbook } from '../../read/xlsx/workbook.js';
import type { BookChanges } from '../../write/changes.js';
import { isSameName } from './references.js';

/** A column of an Excel table whose header changes. */
interface RenamedColumn {
  table: string;
  from: string;
  to: string;
}

/**
 * Returns a function that updates a formula for changed headers. A formula names a column of an Excel table by its
 * header, as in `Sales[Amount]`. `newText` gives a cell's new text, or `undefined` if the cell does not change.
 */
export function columnRenamer(
  { sheets }: Workbook,
  newText: (sheet: string, row: number, column: number) => string | undefined,
): BookChanges['renameColumns'] {
  const renamed: RenamedColumn[] = [];
  for (const sheet of sheets) {
    for (const { name: table, columns, area, hasHeader } of sheet.tables) {
      if (!hasHeader) continue;
      for (const [place, from] of columns.entries()) {
        const to = newText(sheet.name, area.top, area.left + place);
        if (to !== undefined) renamed.push({ table, from, to });
      }
    }
  }

  /** `home` names the table that the formula is in, which a reference such as `[Amount]` refers to. */
  function rename(reference: string, home: string): string {
    const parsed = parseStructRef(reference);
    if (!parsed?.columns || parsed.workbookName) return reference;
    const ofTable = renamed.filter(({ table }) => isSameName(table, parsed.table || home));
    const columns = parsed.columns.map(
      (name) => ofTable.find(({ from }) => isSameName(from, name))?.to ?? name,
    );
    if (columns.join() === parsed.columns.join()) return reference;
    // A file must have `[#This Row]` where Excel shows `@`.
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
