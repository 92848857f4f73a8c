import type { OfficeFile } from '../../ooxml/office-file.js';
import type { Compiler } from '../compile.js';
import { TableReferences } from './calculate/syntax.js';
import { CellTypes } from './cells/cell-types.js';
import { type CompiledSheet, compileSheet, planRows } from './compile-sheet.js';
import { type TemplateName, TemplateNames } from './names.js';
import { readTemplateBook, type TemplateBook } from './read/template-book.js';
import type { Formula } from './references/formula.js';
import type { RowPlan } from './references/row-plan.js';

export interface CompiledBook {
  book: TemplateBook;
  compiler: Compiler;
  sheets: CompiledSheet[];
  names: TemplateNames;
  /** The sheets and the names that depend on the data. Each document has its own, and the others are left as they are. */
  varyingSheets: CompiledSheet[];
  varyingNames: TemplateName[];
  cellTypes: CellTypes;
  tableReferences: TableReferences;
}

export function compileBook(file: OfficeFile, compiler: Compiler): CompiledBook {
  const book = readTemplateBook(file);
  const planned = book.sheets.map((sheet) => planRows(sheet, compiler));
  const bookPlan = { sheets: planned.map(({ plan }) => plan), report: compiler.report };
  const sheets = planned.map((sheet) => compileSheet(sheet, book, bookPlan, compiler));
  const names = new TemplateNames(
    book,
    bookPlan,
    sheets.flatMap(({ formulas }) => formulas),
  );
  file.verifyUnread();
  return {
    book,
    compiler,
    sheets,
    names,
    ...findVarying(sheets, names),
    cellTypes: new CellTypes(book, compiler),
    tableReferences: new TableReferences(book),
  };
}

/** The sheets with tags, and then whatever refers to something that varies, until nothing more does. */
function findVarying(
  sheets: readonly CompiledSheet[],
  names: TemplateNames,
): Pick<CompiledBook, 'varyingSheets' | 'varyingNames'> {
  const plans = new Set<RowPlan>();
  const lowerNames = new Set<string>();
  const varies = (formula: Formula): boolean =>
    (formula.isIndirect && plans.size > 0) ||
    [...formula.sheets].some((plan) => plans.has(plan)) ||
    [...formula.names].some((name) => lowerNames.has(name));

  let count: number;
  do {
    count = plans.size + lowerNames.size;
    for (const { plan, template, hasTags, formulas } of sheets) {
      if (!hasTags && !plans.has(plan) && !formulas.some(varies)) continue;
      plans.add(plan);
      for (const { name } of template.worksheet?.tables ?? []) lowerNames.add(name.toLowerCase());
      for (const spanned of formulas.filter(varies).flatMap(({ spannedSheets }) => spannedSheets))
        plans.add(spanned);
    }
    for (const { name, sheet } of names.all.filter(({ formula }) => varies(formula))) {
      lowerNames.add(name.toLowerCase());
      if (sheet) plans.add(sheet);
    }
  } while (plans.size + lowerNames.size > count);

  return {
    varyingSheets: sheets.filter(({ plan }) => plans.has(plan)),
    varyingNames: names.all.filter(({ sheet, formula }) => (sheet ? plans.has(sheet) : varies(formula))),
  };
}
