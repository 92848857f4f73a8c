// The XML around a sheet's cells, and that of its drawings, notes and tables, is compiled into edits.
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
    /** Whether it comes after the first in its file, and so has copies of the template's parts. */
    isCopy: boolean;
    newTableId: () => string;
  };
}

export type PartEdit = (editor: XmlEditor, target: PartTarget) => void;

export interface PartScope {
  xml: string;
  sheet: TemplateSheet;
  plan: RowPlan;
  compiler: Compiler;
  /** `what` is what a message calls its owner, such as "a chart". `row` is the one that it holds for. */
  readFormula: (text: string, what: string, options: FormulaOptions, row?: number) => Formula;
  /** Collects the top row of each picture, shape and control. */
  objectRows: number[];
  /** The edits within an element. */
  editsWithin: (element: Element) => PartEdit[];
}

export type PartRule = (element: Element, scope: PartScope) => PartEdit[];

/** Gives the XML of each copy of an element, of which there may be none. */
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

/** The rule for an element that is written anew. */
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
