// Makes an Excel table (Insert > Table) grow with the rows that repeat within it, and moves its columns' formulas.
import { fault } from '../../../../src/errors.js';
import { escapeXml, textOf } from '../../../ooxml/xml.js';
import { writeArea } from '../../../sheets/read/cells/address.js';
import { rowNumbersOf, tableBodyOf } from '../references/row-plan.js';
import { type PartEdit, type PartRule, replaceContent } from './part-scope.js';

const COLUMN_FORMULAS = ['calculatedColumnFormula', 'totalsRowFormula'];

export const compileTable: PartRule = (root, { xml, sheet, plan, compiler, readFormula, editsWithin }) => {
  const table = sheet.worksheet?.tables.find(({ name }) => name === root.attributes.displayName);
  if (!table) return [];
  const body = tableBodyOf(table);
  const firstRow = rowNumbersOf(body).find((row) => !plan.tagRows.has(row)) ?? body.top;

  const resize: PartEdit = (editor, { map, document }) => {
    const rows = map.span(table.area);
    if (!rows || !map.span(body))
      throw fault(
        'bad-template',
        `${compiler.name}, with ${document.context.place}: the table ${table.name} is left without rows, which Excel does not allow. Convert it to a range.`,
      );

    const name = document.tableName(table.name);
    const identity = document.isCopy ? { id: document.newTableId(), name, displayName: name } : {};
    editor.writeWithAttributes(root, { ref: writeArea({ ...table.area, ...rows }), ...identity });
  };

  // The path to a formula is table > tableColumns > tableColumn > calculatedColumnFormula.
  const formulaEdits = root.children
    .flatMap((list) => list.children)
    .flatMap((column) => column.children.filter(({ name }) => COLUMN_FORMULAS.includes(name)))
    .map((element): PartEdit => {
      const row = element.name === 'totalsRowFormula' ? table.area.bottom : firstRow;
      const formula = readFormula(
        textOf(xml, element),
        `the table ${table.name}`,
        { allowsRowsBetween: true },
        row,
      );
      return (editor, { map, document }) => {
        const pass = map.passAt(map.firstCopyOf(row) ?? 0);
        replaceContent(editor, element, escapeXml(formula.write({ document, pass })));
      };
    });
  return [resize, ...formulaEdits, ...editsWithin(root)];
};
