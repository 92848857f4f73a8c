import type { OfficeFile } from '../../ooxml/office-file.js';
import type { Compiler } from '../compile.js';
import { TableReferences } from './calculate/table-references.js';
import { CellTypes } from './cells/cell-types.js';
import { type CompiledSheet, compileSheet, planRows } from './compile-sheet.js';
import { type TemplateName, TemplateNames } from './names.js';
import { readTemplateBook, type TemplateBook } from './read/template-book.js';
import type { Formula } from './references/formula.js';
import type { RowPlan } from './references/row-plan.js';

/** An Excel template that is ready to be filled any number of times. */
export interface CompiledBook {
  book: TemplateBook;
  compiler: Compiler;
  sheets: CompiledSheet[];
  names: TemplateNames;
  /** The sheets that depend on the data. Each document gets its own copy, and other sheets are left as they are. */
  varyingSheets: CompiledSheet[];
  /** The defined names that depend on the data. */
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

/**
 * Finds the sheets and names that depend on the data. It starts from the sheets with tags, and keeps adding
 * whatever refers to something already found, until a round adds nothing.
 */
function findVarying(
  sheets: readonly CompiledSheet[],
  names: TemplateNames,
): Pick<CompiledBook, 'varyingSheets' | 'varyingNames'> {
  const varyingPlans = new Set<RowPlan>();
  // The defined names and the tables that vary.
  const lowerCaseNames = new Set<string>();
  const varies = (formula: Formula): boolean =>
    (formula.isIndirect && varyingPlans.size > 0) ||
    [...formula.sheets].some((plan) => varyingPlans.has(plan)) ||
    [...formula.names].some((name) => lowerCaseNames.has(name));

  let countBefore: number;
  do {
    countBefore = varyingPlans.size + lowerCaseNames.size;
    for (const { plan, template, hasTags, formulas } of sheets) {
      if (!hasTags && !varyingPlans.has(plan) && !formulas.some(varies)) continue;
      varyingPlans.add(plan);
      for (const { name } of template.worksheet?.tables ?? []) lowerCaseNames.add(name.toLowerCase());
      for (const spanned of formulas.filter(varies).flatMap(({ spannedSheets }) => spannedSheets))
        varyingPlans.add(spanned);
    }
    for (const { name, sheet } of names.all.filter(({ formula }) => varies(formula))) {
      lowerCaseNames.add(name.toLowerCase());
      if (sheet) varyingPlans.add(sheet);
    }
  } while (varyingPlans.size + lowerCaseNames.size > countBefore);

  return {
    varyingSheets: sheets.filter(({ plan }) => varyingPlans.has(plan)),
    varyingNames: names.all.filter(({ sheet, formula }) =>
      sheet ? varyingPlans.has(sheet) : varies(formula),
    ),
  };
}
