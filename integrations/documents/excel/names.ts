// The workbook's defined names, which include each sheet's print area.
import { type Attributes, child, type Element, textOf } from '../../ooxml/xml.js';
import { isSameName } from '../../sheets/restate/formulas/references.js';
import type { TemplateBook } from './read/template-book.js';
import { Formula } from './references/formula.js';
import type { BookPlan } from './references/home.js';
import { contains, oneRow, type RowPlan } from './references/row-plan.js';

export interface TemplateName {
  name: string;
  attributes: Attributes;
  /** The sheet that the name belongs to, or `undefined` if it belongs to the whole workbook. */
  sheet: RowPlan | undefined;
  formula: Formula;
}

export class TemplateNames {
  readonly all: TemplateName[];

  /** `formulas` are the formulas of all sheets, which show which names are in use. */
  constructor({ file, root }: TemplateBook, book: BookPlan, formulas: readonly Formula[]) {
    const entries = child(root, 'definedNames')?.children ?? [];
    const read = (entry: Element, isUsed: boolean): TemplateName => {
      const { attributes } = entry;
      const { name = '', localSheetId } = attributes;
      const sheet = localSheetId === undefined ? undefined : book.sheets[Number(localSheetId)];
      // Excel's own names, such as a print area, start with `_xlnm.`. Their rows move even without a `$`, which
      // some libraries leave out.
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

    // A name that no formula uses can give no wrong amount, and must not stop a run. So all names are first read
    // leniently, to learn which are used, and then the used ones are read strictly.
    const formulasOfNames = entries.map((entry) => read(entry, false).formula);
    const usedNames = new Set([...formulas, ...formulasOfNames].flatMap(({ names }) => [...names]));
    this.all = entries.map((entry) => read(entry, usedNames.has(entry.attributes.name?.toLowerCase() ?? '')));
    for (const formula of formulas) this.reportNamesOfLine(formula);
  }

  /**
   * Warns of a formula such as `MIN(Basic,15000)` in a repeated row, where `Basic` names a cell of the same line.
   * After filling, that name covers the cells of all lines.
   */
  private reportNamesOfLine({ listedNames, home: { book, sheet, row, place } }: Formula): void {
    if (!sheet || row === undefined) return;
    for (const name of listedNames) {
      const references = [...(this.find(name, sheet)?.formula.references.values() ?? [])];
      const namesCellOfLine = references.some(
        ({ isOneCell, reach }) =>
          isOneCell &&
          reach.sheet === sheet &&
          reach.coveredLoops.some((loop) => contains(loop, oneRow(row))),
      );
      if (namesCellOfLine) book.report({ kind: 'formula', doubt: 'all-lines', text: name, place });
    }
  }

  /** Finds what a name means on `sheet`. A name that belongs to the sheet wins over one of the whole workbook. */
  find(wanted: string, sheet: RowPlan): TemplateName | undefined {
    const matches = this.all.filter(({ name }) => isSameName(name, wanted));
    return matches.find((match) => match.sheet === sheet) ?? matches.find((match) => !match.sheet);
  }
}
