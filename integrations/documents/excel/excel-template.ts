import type { OfficeFile } from '../../ooxml/office-file.js';
import type { CompiledFile, Compiler } from '../compile.js';
import { compileBook } from './compile-book.js';
import { WorkbookWriter } from './write/write-workbook.js';

export function compileExcel(file: OfficeFile, compiler: Compiler, isPrinted: boolean): CompiledFile {
  const writer = new WorkbookWriter(compileBook(file, compiler), isPrinted);
  return { check: writer.check.bind(writer), write: writer.write.bind(writer) };
}
