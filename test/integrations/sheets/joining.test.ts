import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/files.js';
import { convert, notesOf } from '../../support/sheets.js';
import { bareWorkbook, edited, firstSheet, partsOf, workbookOf } from '../../support/workbooks.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const WORDS = { add: ['words'] };
const patched = async (content, options = WORDS) =>
  partsOf(await convert(await content, 'out.xlsx', options));
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

describe('added columns', () => {
  test('join the filter', async () => {
    const parts = await patched(
      workbookOf(
        [
          ['Party', 'Amount'],
          ['A', 5],
        ],
        (sheet) => (sheet.autoFilter = 'A1:B2'),
      ),
    );
    expect(parts[SHEET]).toContain('<autoFilter ref="A1:C2"');
  });

  test('join the table, under names that differ from run to run', async () => {
    const table = {
      name: 'Dues',
      ref: 'B2',
      totalsRow: true,
      columns: [{ name: 'Party' }, { name: 'Amount' }],
      rows: [['A', 5]],
    };
    const once = await convert(await workbookOf([], (sheet) => sheet.addTable(table)), 'out.xlsx', WORDS);
    const twice = await convert(readFileSync(once), 'out.xlsx', WORDS);
    expect(partsOf(twice)['xl/tables/table1.xml']).toMatch(
      /ref="B2:E4".*ref="B2:E3".*count="4".*"Amount \(words\)".*"Amount \(words\) 2"/s,
    );
    expect((await firstSheet(twice)).getRow(2).values.slice(4)).toEqual([
      'Amount (words)',
      'Amount (words) 2',
    ]);
  });

  test('that cannot join are reported', async () => {
    const book = await workbookOf(
      [
        ['Amount', 'Remark'],
        [5, 'x'],
      ],
      (sheet) => (sheet.autoFilter = 'A1:A2'),
    );
    expect(await notesOf(book, WORDS)).toContain('before you sort');
  });

  test('look like their neighbours', async () => {
    const border = { bottom: { style: 'thin' } };
    const book = await workbookOf([['Amount'], [5], ['-']], (sheet) => {
      sheet.getCell('A1').font = { bold: true };
      for (const cell of ['A2', 'A3']) sheet.getCell(cell).border = border;
    });
    const sheet = await firstSheet(await convert(book, 'out.xlsx', WORDS));
    expect([sheet.getCell('B1').font.bold, sheet.getCell('B2').border, sheet.getCell('B3').border]).toEqual([
      true,
      border,
      border,
    ]);
  });

  test('stand beside the table, and not beyond a far cell', async () => {
    const book = await workbookOf([['Amount'], [5]], (sheet) => (sheet.getCell('XFD2').value = 'far'));
    expect((await patched(book))[SHEET]).toMatch(/r="B2".*Five Rupees.*r="XFD2"/);
  });

  test('widen the dimension of a sheet', async () => {
    const rows = `<row>${inline('Amount')}</row><row><c><v>5</v></c></row>`;
    expect(
      (await patched(bareWorkbook(`<dimension ref="A1"/><sheetData>${rows}</sheetData>`)))[SHEET],
    ).toContain('ref="A1:B1"');
  });

  test('in lakhs and crores are rounded, unless the user says otherwise', async () => {
    const row = async (format) =>
      readFileSync(await convert('Amount\n1248500\n', 'out.csv', { add: ['lakh', 'crore'], format }), 'utf8');
    expect(await row({})).toContain('₹12.49L,₹0.12Cr');
    expect(await row({ roundingMode: 'trunc' })).toContain('₹12.48L');
  });

  test('that have no formula stay plain, and say so', async () => {
    const options = { add: ['words'], live: true, format: { locale: 'hi' } };
    expect(await notesOf('Amount\n5\n', options)).toMatch(/plain values.*English/);
    expect((await patched('Amount\n5\n', options))[SHEET]).not.toContain('<f>');
    await expect(convert('Amount\n5\n', 'out.csv', options)).rejects.toThrow(/\.xlsx/);
  });

  test.each([{}, { compact: 'long' }, { symbol: 'Rs. ' }])(
    'in lakhs and crores are live under %j',
    async (format) => {
      const path = await convert('Amount\n150000\n', 'out.xlsx', {
        add: ['lakh', 'crore'],
        live: true,
        format,
      });
      expect(partsOf(path)['xl/worksheets/sheet1.xml'].match(/<f>/g)).toHaveLength(2);
    },
  );

  test('that are live give no side to an amount that rounds to zero', async () => {
    const options = { add: ['words'], live: true, ledger: 'credit', format: { decimals: 0 } };
    expect((await patched('Amount\n5 Dr\n', options))[SHEET]).toContain('IF(ROUND(ABS(A2),0)=0,');
  });

  test('that are live have their results stored', async () => {
    const sheet = await firstSheet(
      await convert('Amount (lakhs)\n5\n', 'out.xlsx', { add: ['number', 'cheque'], live: true }),
    );
    expect(sheet.getRow(2).values.slice(2)).toEqual([
      { formula: expect.stringContaining('A2'), result: 500000 },
      { formula: expect.stringContaining('A2'), result: 'Rupees Five Lakh Only' },
    ]);
  });
});

test.each([
  ['slabs.xlsx', /<c r="[A-C]1".*?<\/c>/g],
  ['array-text.xlsx', /<c r="B\d".*?<\/c>/g],
])('the header cells and array cells of %s are not rewritten', async (name, cells) => {
  const before = partsOf(fixture(name))[SHEET].match(cells);
  expect(before.length).toBeGreaterThan(1);
  expect((await patched(readFileSync(fixture(name)), { columns: ['B'] }))[SHEET].match(cells)).toEqual(
    before,
  );
});

test("a second run replaces the first one's rules, and keeps the user's", async () => {
  const rule = {
    ref: 'A2',
    rules: [{ type: 'expression', formulae: ['A2>9'], style: { font: { bold: true } } }],
  };
  const once = await convert(
    await workbookOf([['Amount'], [5]], (sheet) => sheet.addConditionalFormatting(rule)),
    'out.xlsx',
  );
  const twice = await patched(readFileSync(once), { format: { decimals: 0 } });
  const count = (xml) => xml.match(/<cfRule /g).length;
  expect(count(twice[SHEET])).toBe(count(partsOf(once)[SHEET]));
  expect(twice[SHEET]).toMatch(/A2&gt;9.*ABS\(A2\),0/);
});

describe('the type of the workbook', () => {
  const ofType = async (type, more = {}) =>
    edited(await workbookOf([['Amount'], [5]]), {
      '[Content_Types].xml': (xml) => xml.replace(/vnd[\w.-]+sheet\.main/, type),
      ...more,
    });
  const macros =
    '<Relationship Id="vba" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>';

  test.each([
    'vnd.openxmlformats-officedocument.spreadsheetml.template.main',
    'vnd.ms-excel.sheet.macroEnabled.main',
  ])('%s without macros gives a true .xlsx', async (type) => {
    expect((await patched(ofType(type)))['[Content_Types].xml']).toContain('spreadsheetml.sheet.main+xml');
  });

  test('one with macros must be named .xlsm', async () => {
    const book = await ofType('vnd.ms-excel.template.macroEnabled.main', {
      'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</Relationships>', `${macros}$&`),
      'xl/vbaProject.bin': () => 'macros',
    });
    await expect(convert(book, 'out.xlsx')).rejects.toThrow(/\.xlsm/);
    expect(partsOf(await convert(book, 'out.xlsm'))['[Content_Types].xml']).toContain(
      'sheet.macroEnabled.main',
    );
  });
});

test.each(['xls', 'xlsb', 'ods', 'xlml'])(
  'from %s come every sheet, value, number format and merge',
  async (bookType) => {
    const source = utils.book_new(utils.aoa_to_sheet([['Amount'], [150000]]), 'Dues');
    const other = utils.aoa_to_sheet([
      ['Shares', ''],
      ['000123', { t: 'n', v: 0.125, z: '0.00%' }],
    ]);
    utils.book_append_sheet(
      source,
      Object.assign(other, { '!merges': [utils.decode_range('A1:B1')] }),
      'Other',
    );
    const path = await convert(write(source, { type: 'buffer', bookType }), 'out.xlsx');
    const [dues, copy] = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets;
    expect([dues.getCell('A2').value, copy.name, copy.getCell('B1').isMerged]).toEqual([
      150000,
      'Other',
      true,
    ]);
    expect([copy.getCell('A2').value, copy.getCell('B2').value, copy.getCell('B2').numFmt]).toEqual([
      '000123',
      0.125,
      '0.00%',
    ]);
  },
);

test('a symbol that makes a format code too long for Excel is refused', async () => {
  await expect(convert('Amount\n5\n', 'out.xlsx', { format: { symbol: 'x'.repeat(80) } })).rejects.toThrow(
    /255/,
  );
});
