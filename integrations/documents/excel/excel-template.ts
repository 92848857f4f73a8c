// The entry to the mail merge for Excel templates. A template goes through these steps:
//
// 1. `compile-book.ts` reads it once, and compiles its tags, formulas and other parts.
// 2. `filled-document.ts` fills in one document's data, and learns where each row went.
// 3. `write/` moves all references to match, stores the results that `calculate/` finds, and packs the file.
import type { OfficeFile } from '../../ooxml/office-file.js';
import type { CompiledFile, Compiler } from '../compile.js';
import { compileBook } from './compile-book.js';
import { WorkbookWriter } from './write/write-workbook.js';

/** `isPrinted` says that the workbook is made only to be turned into a PDF. */
export function compileExcel(file: OfficeFile, compiler: Compiler, isPrinted: boolean): CompiledFile {
  const writer = new WorkbookWriter(compileBook(file, compiler), isPrinted);
  return { check: writer.check.bind(writer), write: writer.write.bind(writer) };
}
