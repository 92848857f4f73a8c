// A workbook often keeps a list of all items or of all employees beside the document. That must not go into its PDF.
import { PRINT_AREA_NAME } from '../../sheets/write/xlsx/defined-names.js';
import type { CompiledBook } from './compile-book.js';
import type { CompiledSheet } from './compile-sheet.js';

export function isVisible({ template }: CompiledSheet): boolean {
  return (template.entry.attributes.state ?? 'visible') === 'visible';
}

/** The visible sheets that neither depend on the data nor have a print area. Something is always left to print. */
export function findUnprinted({ sheets, varyingSheets, names }: CompiledBook): CompiledSheet[] {
  if (!varyingSheets.some(isVisible)) return [];
  return sheets.filter(
    (sheet) => isVisible(sheet) && !varyingSheets.includes(sheet) && !names.find(PRINT_AREA_NAME, sheet.plan),
  );
}
