import { parseStructRef, type ReferenceIdentifier } from '@borgar/fx/xlsx';
import { References } from '../../../sheets/restate/formulas/references.js';
import type { TemplateBook } from '../read/template-book.js';
import type { TemplateCell } from '../read/template-sheet.js';
import type { Formula } from '../references/formula.js';
import { Reference } from '../references/reference.js';

/**
 * Finds the cells of references such as `Items[Amount]`, so that their formulas can be calculated. The text of
 * such a reference needs no moving, since the table itself grows.
 */
export class TableReferences {
  private readonly finder: References;
  private readonly known = new Map<ReferenceIdentifier, Reference | undefined>();

  constructor(private readonly book: TemplateBook) {
    this.finder = new References(book.workbook);
  }

  find(node: ReferenceIdentifier, formula: Formula, cell: TemplateCell): Reference | undefined {
    if (!this.known.has(node)) this.known.set(node, this.read(node.value, formula, cell));
    return this.known.get(node);
  }

  private read(written: string, { home }: Formula, { row, column }: TemplateCell): Reference | undefined {
    const sheet = this.book.sheets.find(({ name }) => name === home.sheet?.name)?.worksheet;
    const area = sheet && home.row === row ? this.finder.areaOf(written, { sheet, row, column }) : undefined;
    const plan = home.book.sheets.find(({ name }) => name === area?.sheet);
    if (!area || !plan) return undefined;

    const isOwnRow = parseStructRef(written)?.sections?.includes('this row') === true;
    // A `Reference` takes rows that count from 0, as the formula parser gives them.
    const range = { ...area, top: area.top - 1, bottom: area.bottom - 1 };
    // `Items[@Amount]` means the formula's own line. Any other is read as if from another sheet, and means all
    // lines.
    return new Reference(plan, written, range, 'cover', isOwnRow ? home : { ...home, sheet: undefined });
  }
}
