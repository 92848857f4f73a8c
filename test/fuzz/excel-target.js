// Excel templates with blocks in any place, and with damage. A sound template must give a sound workbook.
import assert from 'node:assert/strict';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { renderDocument } from 'inr-format/documents';
import { excelTemplate, partIn } from '../support/excel.js';
import { excelFaults } from '../support/excel-faults.js';
import { chance, listOf, pick, pickSpan } from './choices.js';
import { editXml } from './edit-xml.js';
import { mutate, toXmlCharacters } from './mutate.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const HEIGHT = 6;
const COLUMNS = ['A', 'B', 'C'];
const TEXTS = [
  '{{Name}}',
  'To {{Name}}',
  '<<inr Amount>>',
  '{{Amount}}',
  '{{inrWords cell="B2"}}',
  'Plain',
  '',
  '',
  '',
];
const FORMULAS = [
  'SUM(B2)',
  'SUM(A$2:B4)*C1',
  'A1+B3',
  'SUMIF(A1:A5,"x",B1:B5)',
  'Bill!$B$3/2',
  'ROUND(B2:INDEX(B:B,3),2)',
  'SUM(2:3)',
];
const BLOCKS = [
  ['{{#each @root.rows}}', '{{/each}}'],
  ['{{#each @root.none}}', '{{/each}}'],
  ['{{#if none}}', '{{/if}}'],
  ['{{#unless Name}}', '{{else}}{{/unless}}'],
];
const PIECES = [...'{}~!$:(),\'"', '{{else}}', 'A1', '#REF!', ...BLOCKS.flat()];
const ROW = {
  Name: '=1+1</t></is><injected/>&\n\0, and a text that is too long for its cell',
  Amount: 150000,
};

const EMPTY_WORKBOOK = unzipSync(await excelTemplate([[]]));

function escape(text) {
  return toXmlCharacters(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function makeCell(random) {
  const choose = (list) => (chance(random, 0.03) ? mutate(random, list, PIECES) : pick(random, list));
  return chance(random, 0.2) ? { formula: choose(FORMULAS) } : { text: choose(TEXTS) };
}

function cellXml({ text, formula }, address) {
  if (text === undefined) return `<c r="${address}"><f>${escape(formula)}</f></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escape(text)}</t></is></c>`;
}

function rowXml(cells, row) {
  const written = cells.map((cell, index) => cellXml(cell, COLUMNS[index] + row));
  return `<row r="${row}">${written.join('')}</row>`;
}

/** A grid of texts and formulas, in which a block's tags and a merge may land anywhere. */
function makeSheet(random) {
  const grid = listOf(HEIGHT, () => COLUMNS.map(() => makeCell(random)));
  const textCells = grid.flat().filter((cell) => 'text' in cell);
  while (chance(random, 0.6) && textCells.length > 0) {
    const [from, to] = pickSpan(random, textCells);
    const [open, close] = pick(random, BLOCKS);
    from.text = open + from.text;
    to.text += close;
  }
  const rows = grid.map((cells, index) => rowXml(cells, index + 1));
  const merge = pick(random, ['A2:B2', 'D1:D6', 'C3:C4', 'D2:E3']);
  const tail = `<mergeCells count="1"><mergeCell ref="${merge}"/></mergeCells>
    <dataValidations count="1"><dataValidation sqref="B2:B3 C5"><formula1>B2+A1</formula1></dataValidation></dataValidations>`;
  return `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>${rows.join('')}</sheetData>${tail}</worksheet>`;
}

function isSound(bytes) {
  try {
    return excelFaults(bytes).length === 0;
  } catch {
    return false;
  }
}

export const excelTemplates = {
  input(random) {
    const xml = chance(random, 0.2) ? editXml(random, makeSheet(random)) : makeSheet(random);
    return Buffer.from(zipSync({ ...EMPTY_WORKBOOK, [SHEET]: strToU8(xml) }, { level: 0 }));
  },
  async run(bytes) {
    const filled = await renderDocument(bytes, { ...ROW, rows: [ROW, ROW], none: [] });
    assert.doesNotMatch(partIn(filled), /<injected|<f>[^<]*too long/);
    if (!isSound(bytes)) return;
    assert.deepEqual(excelFaults(filled), []);
    if (!strFromU8(unzipSync(bytes)[SHEET]).includes('NaN'))
      assert.doesNotMatch(partIn(filled), /NaN|undefined|Infinity/);
  },
};
