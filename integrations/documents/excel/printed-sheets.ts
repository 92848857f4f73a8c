// Chooses the sheets that go into a PDF. A workbook often keeps a list of all items or of all employees beside the
// document, and that list must not be printed.
import { fault } from '../../../src/errors.js';
import type { CompiledBook } from './compile-book.js';
import type { CompiledSheet } from './compile-sheet.js';

export function isVisible({ template }: CompiledSheet): boolean {
  return (template.entry.attributes.state ?? 'visible') === 'visible';
}

/**
 * Finds the sheets to leave out of a PDF. The visible sheets with tags are printed. If there is none, the one
 * visible sheet that refers to the tagged sheets is printed, and if there is none of those either, all visible
 * sheets are.
 */
export function findUnprinted({ sheets, varyingSheets }: CompiledBook): CompiledSheet[] {
  const visible = sheets.filter(isVisible);
  const tagged = visible.filter(({ hasTags }) => hasTags);
  const dependent = varyingSheets.filter(isVisible);
  if (tagged.length === 0 && dependent.length > 1)
    throw fault(
      'bad-template',
      'No visible sheet has a tag, and several take from the hidden ones. Type {{! print }} into each that is to be printed.',
    );

  const printed = [tagged, dependent].find(({ length }) => length > 0) ?? visible;
  return sheets.filter((sheet) => !printed.includes(sheet));
}
