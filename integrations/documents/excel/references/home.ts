// What a formula needs to know of the template around it, and of the document that it is written for.
import { fault } from '../../../../src/errors.js';
import type { MergeNote } from '../../describe-merge-note.js';
import type { Tag } from '../../tags/tag.js';
import type { Pass, RowMap } from './row-map.js';
import type { RowPlan } from './row-plan.js';

/** The row plans of all the template's sheets, and the function that takes its warnings. */
export interface BookPlan {
  /** The sheets in the order of their tabs. */
  sheets: readonly RowPlan[];
  report: (note: MergeNote) => void;
}

/** Where a formula stands in the template. */
export interface FormulaHome extends Pick<Tag, 'place' | 'at'> {
  book: BookPlan;
  /** It is `undefined` for a defined name that belongs to the whole workbook. */
  sheet: RowPlan | undefined;
  /** The row of the formula's cell. For a conditional format, it is the first row that the format applies to. */
  row?: number | undefined;
  /** Only a cell's own formula has a column. */
  column?: number;
}

/** What a formula needs from one filled document: where the rows went, and what sheets and tables are called. */
export interface DocumentSheets {
  rowsOf: (sheet: RowPlan) => RowMap;
  nameOf: (sheet: RowPlan) => string;
  /** Gives the name that a template's table has in this document. Any other name is returned unchanged. */
  tableName: (name: string) => string;
  /**
   * In a file of several documents, each later document gets its own copy of a workbook-level name, which is
   * defined on its sheets. This gives one of those sheets, or `undefined` if the name has no such copy.
   */
  sheetWithName: (name: string) => RowPlan | undefined;
}

/** Says which copy of a formula is being written: in which document, and in which pass of the loop around it. */
export interface FormulaCopy {
  document: DocumentSheets;
  pass?: Pass | undefined;
}

/** Makes the error for a formula that cannot be moved. `explanation` continues "The formula in cell D7 …". */
export function refuseFormula({ place, at }: Pick<FormulaHome, 'place' | 'at'>, explanation: string): Error {
  return Object.assign(fault('bad-template', `The formula ${place} ${explanation}`), at);
}
