// A workbook often keeps a list of all items or of all employees beside the document. That must not go into its PDF.
import type { CompiledBook } from './compile-book.js';
import type { CompiledSheet } from './compile-sheet.js';

export function isVisible({ template }: CompiledSheet): boolean {
  return (template.entry.attributes.state ?? 'visible') === 'visible';
}

/** The hidden sheets, and those without tags. Where all tags are on hidden sheets, the sheets that take from those are printed. */
export function findUnprinted({ sheets, varyingSheets }: CompiledBook): CompiledSheet[] {
  const visible = sheets.filter(isVisible);
  const choices = [visible.filter(({ hasTags }) => hasTags), varyingSheets.filter(isVisible)];
  const printed = choices.find(({ length }) => length > 0) ?? visible;
  return sheets.filter((sheet) => !printed.includes(sheet));
}
