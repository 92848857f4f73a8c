// The text of each part of one document: its sheets, and their drawings, notes and tables.
import type { Part } from '../../../ooxml/unpack.js';
import { child, element, insertAfter } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import { readArea, writeArea } from '../../../sheets/read/cells/address.js';
import { BEFORE_CONDITIONAL_FORMATS } from '../../../sheets/write/patch/frame.js';
import { RuleWriter } from '../../../sheets/write/xlsx/rule-writer.js';
import { Calculator } from '../calculate/calculator.js';
import { NoResult, UNKNOWN } from '../calculate/values.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import { isOn } from '../read/template-book.js';
import { LakhRules } from './lakh-rules.js';
import { writeMerges } from './merges.js';
import { type ResultFinder, RowWriter } from './write-rows.js';

/** A document that `isPrinted` is worked out anew by its printer, so a result that it lacks is no loss. */
export function writeDocument(document: FilledDocument, isPrinted: boolean): Map<Part, string> {
  const { file } = document.template.book;
  const calculator = new Calculator(document);
  const texts = new Map<Part, string>();
  for (const sheet of document.sheets) {
    texts.set(sheet.template.part, writeSheetXml(sheet, resultFinder(sheet, calculator, isPrinted)));
    for (const { part, edits } of sheet.compiled.related) {
      if (edits.length === 0) continue;
      const editor = new XmlEditor(file.textOf(part));
      for (const edit of edits) edit(editor, sheet);
      texts.set(part, editor.toXml());
    }
  }
  return texts;
}

function resultFinder(sheet: FilledSheet, calculator: Calculator, isPrinted: boolean): ResultFinder {
  const { template, report, context } = sheet.document;
  const { fullPrecision = '1', iterate } = child(template.book.root, 'calcPr')?.attributes ?? {};
  // With "precision as displayed", or with iteration, a spreadsheet comes to other results than ours.
  const isUsual = isOn(fullPrecision) && !isOn(iterate);
  return (row, cell, content) => {
    const found = calculator.resultOf(sheet, row, cell, content);
    const result = isUsual ? found : UNKNOWN;
    if (!(result instanceof NoResult)) return result;
    const { place } = content.formula.home;
    if (result.shown !== undefined)
      report({ kind: 'formula-fails', text: result.shown, place, document: context.place });
    else if (!isPrinted) report({ kind: 'uncalculated', place });
    return result;
  };
}

function writeSheetXml(sheet: FilledSheet, resultOf: ResultFinder): string {
  const { xml, root, frame } = sheet.template;
  const editor = new XmlEditor(xml);
  for (const edit of sheet.compiled.edits) edit(editor, sheet);
  const data = child(root, 'sheetData');
  if (!data) return editor.toXml();

  const rules = new LakhRules();
  const rows = new RowWriter(sheet, rules, resultOf);
  editor.replace(data, element(data.prefix + data.name, data.attributes, rows.write()));
  writeMerges(editor, root, sheet, rows.addedMerges);
  const ruleWriter = new RuleWriter(
    sheet.document.template.book.workbook.styles,
    data.prefix,
    frame.lastPriority(),
  );
  const { start, text } = insertAfter(root, BEFORE_CONDITIONAL_FORMATS, rules.toXml(ruleWriter));
  editor.insert(start, text);

  const dimension = child(root, 'dimension');
  const area = readArea(dimension?.attributes.ref);
  if (dimension && area)
    editor.setAttributes(
      { ...dimension },
      { ref: writeArea({ ...area, ...(sheet.map.span(area) ?? { top: 1, bottom: 1 }) }) },
    );
  return editor.toXml();
}
