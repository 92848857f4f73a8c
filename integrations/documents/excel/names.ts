// The workbook's defined names, among them each sheet's print area.
import { type Attributes, child, type Element, textOf } from '../../ooxml/xml.js';
import { isSameName } from '../../sheets/restate/formulas/references.js';
import type { TemplateBook } from './read/template-book.js';
import { Formula } from './references/formula.js';
import type { BookPlan } from './references/home.js';
import { contains, oneRow, type RowPlan } from './references/row-plan.js';

export interface TemplateName {
  name: string;
  attributes: Attributes;
  /** A name of the whole workbook has none. */
  sheet: RowPlan | undefined;
  formula: Formula;
}

export class TemplateNames {
  readonly all: TemplateName[];

  /** `formulas` are all those of the sheets. */
  constructor({ file, root }: TemplateBook, book: BookPlan, formulas: readonly Formula[]) {
    const entries = child(root, 'definedNames')?.children ?? [];
    const read = (entry: Element, isUsed: boolean): TemplateName => {
      const { attributes } = entry;
      const { name = '', localSheetId } = attributes;
      const sheet = localSheetId === undefined ? undefined : book.sheets[Number(localSheetId)];
      // Some libraries write a print area without the `$` that it is meant to have.
      const options = {
        takesAllCopies: true,
        isName: !name.startsWith('_xlnm.'),
        allowsRowsBetween: !isUsed,
      };
      const home = { book, sheet, place: `of the name ${name}` };
      return {
        name,
        attributes,
        sheet,
        formula: new Formula(textOf(file.textOf(file.main), entry), home, options),
      };
    };
    // A name that no formula uses can give no wrong amount, and must not stop a run.
    const ofNames = entries.map((entry) => read(entry, false).formula);
    const used = new Set([...formulas, ...ofNames].flatMap(({ names }) => [...names]));
    this.all = entries.map((entry) => read(entry, used.has(entry.attributes.name?.toLowerCase() ?? '')));
    for (const formula of formulas) this.reportNamesOfLine(formula);
  }

  /** In `MIN(Basic,15000)` on a line, the name of that line's cell has become the name of all lines. */
  private reportNamesOfLine({ listedNames, home: { book, sheet, row, place } }: Formula): void {
    if (!sheet || row === undefined) return;
    for (const name of listedNames) {
      const references = [...(this.find(name, sheet)?.formula.references.values() ?? [])];
      const isOfLine = references.some(
        ({ isOneCell, reach }) =>
          isOneCell &&
          reach.sheet === sheet &&
          reach.coveredLoops.some((loop) => contains(loop, oneRow(row))),
      );
      if (isOfLine) book.report({ kind: 'formula', doubt: 'all-lines', text: name, place });
    }
  }

  /** A sheet's own name wins over the workbook's. */
  find(wanted: string, sheet: RowPlan): TemplateName | undefined {
    const namesakes = this.all.filter(({ name }) => isSameName(name, wanted));
    return namesakes.find((one) => one.sheet === sheet) ?? namesakes.find((one) => !one.sheet);
  }
}
