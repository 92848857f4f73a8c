// A workbook often keeps a list of all items or of all employees beside the document. That must not go into its PDF.
import { fault } from '../../../src/errors.js';
import type { CompiledBook } from './compile-book.js';
import type { CompiledSheet } from './compile-sheet.js';

export function isVisible({ template }: CompiledSheet): boolean {
  return (template.entry.attributes.state ?? 'visible') === 'visible';
}

/** The hidden sheets, and those without tags. Where all tags are on hidden sheets, the one sheet that takes from them is printed. */
export function findUnprinted({ sheets, varyingSheets }: CompiledBook): CompiledSheet[] {
  const visible = sheets.filter(isVisible);
  const tagged = visible.filter(({ hasTags }) => hasTags);
  const taking = varyingSheets.filter(isVisible);
  if (tagged.length === 0 && taking.length > 1)
    throw fault(
      'bad-template',
      'No visible sheet has a tag, and several take from the hidden ones. Type {{! print }} into each that is to be printed.',
    );
  const printed = [tagged, taking].find(({ length }) => length > 0) ?? visible;
  return sheets.filter((sheet) => !printed.includes(sheet));
}
