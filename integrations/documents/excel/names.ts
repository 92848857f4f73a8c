// The workbook's defined names, among them each sheet's print area.
import { type Attributes, child, textOf } from '../../ooxml/xml.js';
import { isSameName } from '../../sheets/restate/formulas/references.js';
import type { TemplateBook } from './read/template-book.js';
import { Formula } from './references/formula.js';
import type { BookPlan } from './references/home.js';
import type { RowPlan } from './references/row-plan.js';

export interface TemplateName {
  name: string;
  attributes: Attributes;
  /** A name of the whole workbook has none. */
  sheet: RowPlan | undefined;
  formula: Formula;
}

export class TemplateNames {
  readonly all: TemplateName[];

  constructor({ file, root }: TemplateBook, book: BookPlan) {
    this.all = (child(root, 'definedNames')?.children ?? []).map((entry) => {
      const { attributes } = entry;
      const { name = '', localSheetId } = attributes;
      const sheet = localSheetId === undefined ? undefined : book.sheets[Number(localSheetId)];
      // Some libraries write a print area without the `$` that it is meant to have.
      const isExcelsOwn = name.startsWith('_xlnm.');
      const options = { takesAllCopies: true, isName: !isExcelsOwn, isForLooks: isExcelsOwn };
      const home = { book, sheet, place: `of the name ${name}` };
      return {
        name,
        attributes,
        sheet,
        formula: new Formula(textOf(file.textOf(file.main), entry), home, options),
      };
    });
  }

  /** A sheet's own name wins over the workbook's. */
  find(wanted: string, sheet: RowPlan): TemplateName | undefined {
    const namesakes = this.all.filter(({ name }) => isSameName(name, wanted));
    return namesakes.find((one) => one.sheet === sheet) ?? namesakes.find((one) => !one.sheet);
  }
}
