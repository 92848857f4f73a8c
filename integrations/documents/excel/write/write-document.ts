// Writes the XML of each part of one document: its sheets, and their drawings, notes and tables.
import type { Part } from '../../../ooxml/unpack.js';
import { child, element, insertAfter } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import { readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { BEFORE_CONDITIONAL_FORMATS } from '../../../sheets/write/patch/frame.js';
import { RuleWriter } from '../../../sheets/write/xlsx/rule-writer.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import { LakhRules } from './lakh-rules.js';
import { writeMerges } from './merges.js';
import { Results } from './results.js';
import { RowWriter } from './write-rows.js';

export function writeDocument(document: FilledDocument, isPrinted: boolean): Map<Part, string> {
  const { file } = document.template.book;
  const results = new Results(document, isPrinted);
  const texts = new Map<Part, string>();
  for (const sheet of document.sheets) {
    texts.set(sheet.template.part, writeSheetXml(sheet, results));
    for (const { part, edits } of sheet.compiled.related) {
      if (edits.length === 0) continue;
      const editor = new XmlEditor(file.textOf(part));
      for (const edit of edits) edit(editor, sheet);
      texts.set(part, editor.toXml());
    }
  }
  return texts;
}

function writeSheetXml(sheet: FilledSheet, results: Results): string {
  const { xml, root } = sheet.template;
  const editor = new XmlEditor(xml);
  for (const edit of sheet.compiled.edits) edit(editor, sheet);
  const data = child(root, 'sheetData');
  // A chart sheet has no cells.
  if (!data) return editor.toXml();

  const rules = new LakhRules();
  const rows = new RowWriter(sheet, rules, results);
  editor.replace(data, element(data.prefix + data.name, data.attributes, rows.write()));
  writeMerges(editor, root, sheet, rows.addedMerges);
  insertLakhRules(editor, sheet, rules, data.prefix);
  updateDimension(editor, sheet);
  return editor.toXml();
}

function insertLakhRules(editor: XmlEditor, sheet: FilledSheet, rules: LakhRules, prefix: string): void {
  const { root, frame } = sheet.template;
  const { styles } = sheet.document.template.book.workbook;
  const xml = rules.toXml(new RuleWriter(styles, prefix, frame.lastPriority()));
  const { start, text } = insertAfter(root, BEFORE_CONDITIONAL_FORMATS, xml);
  editor.insert(start, text);
}

/** The `dimension` element gives the range of cells that the sheet uses. */
function updateDimension(editor: XmlEditor, { template, map }: FilledSheet): void {
  const dimension = child(template.root, 'dimension');
  const area = readArea(dimension?.attributes.ref);
  if (!dimension || !area) return;
  const rows = map.span(area) ?? { top: 1, bottom: 1 };
  editor.writeWithAttributes(dimension, { ref: writeArea({ ...area, ...rows }) });
}
