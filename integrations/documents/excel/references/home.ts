// What a formula needs to know of the template around it, and of the document that it is written for.
import { fault } from '../../../../src/errors.js';
import type { MergeNote } from '../../describe-merge-note.js';
import type { Tag } from '../../tags/tag.js';
import type { Pass, RowMap } from './row-map.js';
import type { RowPlan } from './row-plan.js';

export interface BookPlan {
  /** In the order of their tabs. */
  sheets: readonly RowPlan[];
  report: (note: MergeNote) => void;
}

/** Where a formula stands in the template. */
export interface FormulaHome extends Pick<Tag, 'place' | 'at'> {
  book: BookPlan;
  /** A name of the whole workbook has no sheet. */
  sheet: RowPlan | undefined;
  /** The row of its cell, or of the first cell that it holds for. */
  row?: number | undefined;
  /** Only a cell's own formula has a column. */
  column?: number;
}

/** The sheets of one document. */
export interface DocumentSheets {
  rowsOf: (sheet: RowPlan) => RowMap;
  nameOf: (sheet: RowPlan) => string;
  /** The document's own name for a table. Any other name comes back as it is. */
  tableName: (name: string) => string;
  /** A sheet that has the document's own copy of a workbook's name, where it has one. */
  sheetWithName: (name: string) => RowPlan | undefined;
}

/** One copy of a formula. */
export interface Site {
  document: DocumentSheets;
  pass?: Pass | undefined;
}

export function refuseFormula({ place, at }: Pick<FormulaHome, 'place' | 'at'>, explanation: string): Error {
  return Object.assign(fault('bad-template', `The formula ${place} ${explanation}`), at);
}
