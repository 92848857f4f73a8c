import { outline } from '../../../ooxml/xml.js';
import { SheetNamer } from '../../../sheets/write/new/sheet-names.js';
import type { CompiledBook } from '../compile-book.js';
import type { DocumentNaming } from '../filled-document.js';

/** Keeps the names of sheets and tables, and the ids of tables, unique among the documents of one file. */
export class FileNaming {
  private readonly sheets = new SheetNamer();
  /** The names of tables and the defined names, in lower case. Excel allows no name to be used for both. */
  private readonly takenNames: Set<string>;
  private lastTableId: number;
  private documentCount = 0;

  constructor({ book, sheets, varyingSheets, names }: CompiledBook) {
    for (const sheet of sheets) if (!varyingSheets.includes(sheet)) this.sheets.take(sheet.plan.name);
    const tables = book.workbook.sheets.flatMap((sheet) => sheet.tables);
    this.takenNames = new Set([...tables, ...names.all].map(({ name }) => name.toLowerCase()));
    const ids = tables.map(
      ({ part }) => Number(outline(book.file.textOf(part), part.name).attributes.id) || 0,
    );
    this.lastTableId = Math.max(0, ...ids);
  }

  nextDocument(): DocumentNaming {
    this.documentCount++;
    const number = this.documentCount;
    return {
      isCopy: number > 1,
      sheetName: (wanted) => this.sheets.take(wanted === '' ? `Sheet${number}` : wanted),
      tableName: (name) => {
        let copy = `${name}_${number}`;
        while (this.takenNames.has(copy.toLowerCase())) copy += '_';
        return copy;
      },
      newTableId: () => {
        this.lastTableId++;
        return String(this.lastTableId);
      },
    };
  }
}
