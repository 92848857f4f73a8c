// The XML around a sheet's cells, and the XML of its drawings, notes and tables, is compiled once into a list of
// edits. The edits are then applied for each document. This file has the types and building blocks for that, and
// `rules.ts` says which element gets which edits.
import type { Element } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import type { Compiler } from '../../compile.js';
import type { Context } from '../../data/context.js';
import type { TemplateSheet } from '../read/template-book.js';
import type { Formula, FormulaOptions } from '../references/formula.js';
import type { DocumentSheets } from '../references/home.js';
import type { RowMap } from '../references/row-map.js';
import type { RowPlan } from '../references/row-plan.js';

/** The sheet of one document that a part is written for. */
export interface PartTarget {
  map: RowMap;
  document: DocumentSheets & {
    context: Context;
    /** Whether the document comes after the first in its file, and so has copies of the template's parts. */
    isCopy: boolean;
    newTableId: () => string;
  };
}

/** Changes a part's XML for one document. */
export type PartEdit = (editor: XmlEditor, target: PartTarget) => void;

/** What a rule needs while it compiles an element. */
export interface PartScope {
  /** The XML of the whole part. */
  xml: string;
  sheet: TemplateSheet;
  plan: RowPlan;
  compiler: Compiler;
  /**
   * Reads a formula and adds it to the sheet's formulas. `owner` names what has the formula in messages, such as
   * "a chart". `row` is the template's row that the formula applies to.
   */
  readFormula: (text: string, owner: string, options: FormulaOptions, row?: number) => Formula;
  /** Collects the top row of each picture, shape and control. */
  objectRows: number[];
  /** Compiles the edits of an element's children. */
  editsWithin: (element: Element) => PartEdit[];
}

/** Compiles one element into its edits. */
export type PartRule = (element: Element, scope: PartScope) => PartEdit[];

/** Gives the XML of each copy of an element in a document. The list is empty if the element is left out. */
export type CopyWriter = (target: PartTarget) => string[];

/** The XML of one element, after some edits. */
export function editedCopy(xml: string, { start, end }: Element, edit: (editor: XmlEditor) => void): string {
  const editor = new XmlEditor(xml);
  edit(editor);
  return editor.toXml({ innerStart: start, innerEnd: end });
}

export function replaceContent(editor: XmlEditor, { innerStart, innerEnd }: Element, xml: string): void {
  editor.replace({ start: innerStart, end: innerEnd }, xml);
}

/** Makes a rule that replaces an element with its copies. */
export function inPlace(compile: (element: Element, scope: PartScope) => CopyWriter): PartRule {
  return (element, scope) => {
    const write = compile(element, scope);
    return [
      (editor, target) => {
        editor.replace(element, write(target).join(''));
      },
    ];
  };
}
