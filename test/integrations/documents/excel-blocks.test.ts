import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bookIn, excelTemplate, findAll, partIn, storedRows, typedRows } from '../../support/excel.js';
import { fillExcel, mergeExcel } from '../../support/merge.js';
import { edited } from '../../support/workbooks.js';

const LINE = ['{{#each rows}}{{Item}}', '{{Amount}}{{/each}}'];
const DATA = { rows: [1, 2, 3].map((Amount) => ({ Item: 'abc'[Amount - 1], Amount })), no: false, yes: true };
const LINES = [
  ['a', 1],
  ['b', 2],
  ['c', 3],
];
const PICTURE = {
  base64: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  extension: 'png',
};

const filled = async (rows, edit = undefined, data = DATA) =>
  (await fillExcel(excelTemplate(rows, edit), data)).xlsx;
const withXml = async (rows, before, xml) =>
  edited(await excelTemplate(rows), {
    'xl/worksheets/sheet1.xml': (sheet) => sheet.replace(before, `${xml}$&`),
  });

test.each([
  ['tags in one row', [LINE, ['End']], [...LINES, ['End']]],
  [
    'tags in rows of their own',
    [['{{#each rows}}'], ['{{Item}}', '{{Amount}}'], ['{{/each}}'], ['End']],
    [...LINES, ['End']],
  ],
  [
    'a closing tag that starts the next row',
    [
      ['{{#each rows}}{{Item}}', '{{Amount}}'],
      ['{{/each}}', 'End'],
    ],
    [...LINES, [null, 'End']],
  ],
  [
    'lines of two rows',
    [['{{#each rows}}{{Item}}'], ['{{Amount}}{{/each}}']],
    LINES.flat().map((value) => [value]),
  ],
  [
    'a blank row among them',
    [['{{#each rows}}'], ['{{Item}}'], [], ['{{/each}}'], ['End']],
    [['a'], [], ['b'], [], ['c'], [], ['End']],
  ],
  ['a list within a cell', [['{{#each rows}}{{Item}}, {{/each}}']], [['a, b, c, ']]],
  [
    'a column in one cell',
    [['{{#each rows}}{{@number}}. {{Item}}{{/each}}']],
    [['1. a'], ['2. b'], ['3. c']],
  ],
  [
    'an else for no rows',
    [['{{#each none}}'], ['{{Item}}'], ['{{else}}'], ['Nothing'], ['{{/each}}']],
    [['Nothing']],
  ],
  ['a condition over a row', [['{{#if no}}Discount', '5{{/if}}'], ['End']], [['End']]],
  [
    'a condition over some cells',
    [['Chair', '{{#if no}}less', 5, '{{/if}}', 100]],
    [['Chair', null, null, null, 100]],
  ],
  ['an else among cells', [['{{#if no}}IGST', '{{else}}CGST{{/if}}']], [[null, 'CGST']]],
  [
    'a condition on each line',
    [['{{#each rows}}{{#if (gt Amount 1)}}{{Item}}', '{{Amount}}{{/if}}{{/each}}']],
    LINES.slice(1),
  ],
  [
    'an invoice around the sheet',
    [['{{#with (inrInvoice rows price="Amount" rate=18)}}'], ['{{inr total}}'], ['{{/with}}']],
    [[7]],
  ],
])('%s', async (_, rows, expected) => {
  expect(typedRows(await filled(rows))).toEqual(expected);
});

test('merges move, repeat and stretch', async () => {
  const xlsx = await filled([['Title'], LINE, ['Total']], (sheet) =>
    ['A1:B1', 'C2:D2', 'A3:B3', 'F1:F3'].forEach((area) => sheet.mergeCells(area)),
  );
  expect(findAll(partIn(xlsx), 'mergeCell ref="(.*?)"')).toEqual([
    'A1:B1',
    'C2:D2',
    'C3:D3',
    'C4:D4',
    'F1:F5',
    'A5:B5',
  ]);
});

test('a line that is merged downwards may have its closing tag in its last row', async () => {
  const xlsx = await filled([['{{#each rows}}{{Item}}'], [null, '{{/each}}']], (sheet) =>
    sheet.mergeCells('A1:A2'),
  );
  expect(findAll(partIn(xlsx), 'mergeCell ref="(.*?)"')).toEqual(['A1:A2', 'A3:A4', 'A5:A6']);
});

test('a merge beside a row that goes shrinks', async () => {
  const xlsx = await filled(
    [
      ['Bank', 'CGST'],
      [null, '{{#if no}}IGST', '5{{/if}}'],
      [null, 'Total'],
    ],
    (sheet) => sheet.mergeCells('A1:A3'),
  );
  expect(findAll(partIn(xlsx), 'mergeCell ref="(.*?)"')).toEqual(['A1:A2']);
});

test('conditional formats and validations cover the copies, and hold a cell outside them still', async () => {
  const xlsx = await filled([['Title'], [], LINE, ['Limit', 2]], (sheet) => {
    sheet.addConditionalFormatting({
      ref: 'A3:B3',
      rules: [{ type: 'expression', formulae: ['$B3>B4'], style: {} }],
    });
    sheet.getCell('B3').dataValidation = { type: 'whole', operator: 'lessThan', formulae: [9] };
    sheet.getCell('B4').dataValidation = { type: 'list', formulae: ['$A$3:$A$3'] };
  });
  expect(findAll(partIn(xlsx), 'sqref="(.*?)"')).toEqual(['A3:B5', 'B3:B5', 'B6']);
  expect(findAll(partIn(xlsx), '<formula1?>(.*?)<')).toEqual(['$B3&gt;B$6', '9', '$A$3:$A$5']);
});

test("a colour scale's bound moves", async () => {
  const rule = {
    type: 'colorScale',
    cfvo: [{ type: 'min' }, { type: 'formula', value: '$B$2' }],
    color: [{ argb: 'FFFFFFFF' }, { argb: 'FF00FF00' }],
  };
  const xlsx = await filled([LINE, ['Limit', 5]], (sheet) =>
    sheet.addConditionalFormatting({ ref: 'B1', rules: [rule] }),
  );
  expect(findAll(partIn(xlsx), 'val="(.*?)"')).toEqual(['$B$4']);
});

test('what lay only on rows that are gone goes with them', async () => {
  const edit = (sheet, book) => {
    sheet.mergeCells('C1:D1');
    sheet.addConditionalFormatting({
      ref: 'A1',
      rules: [{ type: 'expression', formulae: ['A1>0'], style: {} }],
    });
    sheet.getCell('B1').dataValidation = { type: 'list', formulae: ['"a,b"'] };
    sheet.getCell('E1').value = { text: 'Site', hyperlink: 'https://example.com' };
    sheet.getCell('B1').note = 'A remark';
    sheet.addImage(book.addImage(PICTURE), 'A1:B1');
  };
  const xlsx = await filled([LINE, ['End']], edit, { rows: [] });
  expect(partIn(xlsx)).not.toMatch(/mergeCell|sqref|hyperlink/);
  expect(partIn(xlsx, 'xl/comments1.xml') + partIn(xlsx, 'xl/drawings/vmlDrawing1.vml')).not.toMatch(
    /A remark|ClientData/,
  );
  expect(partIn(xlsx, 'xl/drawings/drawing1.xml')).not.toContain('Anchor');
});

test("Excel's later kinds of validation move too, also from another sheet", async () => {
  const list = `<extLst><ext uri="x"><x14:dataValidations xmlns:x14="a" xmlns:xm="b" count="1"><x14:dataValidation type="list">
    <x14:formula1><xm:f>Bill!$A$1:$A$1</xm:f></x14:formula1><xm:sqref>A2</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>`;
  const template = edited(await excelTemplate({ Bill: [LINE], Other: [] }), {
    'xl/worksheets/sheet2.xml': (xml) => xml.replace('</worksheet>', `${list}$&`),
  });
  const { xlsx } = await fillExcel(template, DATA);
  expect(findAll(partIn(xlsx, 'xl/worksheets/sheet2.xml'), '<xm:\\w+>(.*?)<')).toEqual([
    'Bill!$A$1:$A$3',
    'A2',
  ]);
});

test('the print area, the titles, the filter, the frozen rows and the page breaks move', async () => {
  const xlsx = await filled(
    [['{{#if yes}}'], ['Item', 'Amount'], LINE, ['Total'], ['Terms'], ['{{/if}}']],
    (sheet) => {
      Object.assign(sheet.pageSetup, { printArea: 'A$1:B$6', printTitlesRow: '2:2' });
      sheet.autoFilter = 'A2:B3';
      sheet.views = [{ state: 'frozen', ySplit: 2 }];
      sheet.getRow(4).addPageBreak();
    },
  );
  expect(bookIn(xlsx).Workbook.Names.map(({ Ref }) => Ref)).toEqual(["'Bill'!$A$1:$B$6", "'Bill'!$1:$1"]);
  expect(findAll(partIn(xlsx), '(?:autoFilter ref|ySplit|brk id|dimension ref)="(.*?)"')).toEqual([
    'A1:B6',
    '1',
    'A1:B4',
    '5',
  ]);
});

test('a picture moves and keeps its size, and one within a line repeats', async () => {
  const xlsx = await filled([['Logo'], LINE, ['Signature']], (sheet, book) => {
    for (const area of ['A1:A1', 'C2:C2', 'A3:B4', 'D1:D3']) sheet.addImage(book.addImage(PICTURE), area);
  });
  const rows = findAll(partIn(xlsx, 'xl/drawings/drawing1.xml'), '<xdr:row>(\\d+)').join(' ');
  expect(rows).toBe('0 1 1 2 2 3 3 4 4 6 0 3');
});

test('a note stays with its cell', async () => {
  const xlsx = await filled([LINE, ['Total']], (sheet) => (sheet.getCell('A2').note = 'A remark'));
  expect(findAll(partIn(xlsx, 'xl/comments1.xml'), 'ref="(.*?)"')).toEqual(['A4']);
  expect(findAll(partIn(xlsx, 'xl/drawings/vmlDrawing1.vml'), '<x:Row>(\\d+)')).toEqual(['3']);
});

test('a chart covers all lines and drops its old values, and a text box is filled', async () => {
  const box = `<xdr:oneCellAnchor><xdr:from><xdr:row>1</xdr:row></xdr:from><xdr:sp><xdr:txBody>
    <a:p><a:r><a:t>To {{na</a:t></a:r><a:r><a:t>me}}!</a:t></a:r></a:p></xdr:txBody></xdr:sp></xdr:oneCellAnchor>`;
  const template = edited(
    await excelTemplate([LINE], (sheet, book) => sheet.addImage(book.addImage(PICTURE), 'A5:A5')),
    {
      'xl/drawings/drawing1.xml': (xml) => xml.replace('</xdr:wsDr>', `${box}$&`),
      'xl/drawings/_rels/drawing1.xml.rels': (xml) =>
        xml.replace('</Rel', '<Relationship Id="c" Type="http://x/chart" Target="../charts/chart1.xml"/>$&'),
      'xl/charts/chart1.xml': () =>
        '<chartSpace><numRef><f>Bill!$B$1</f><numCache><v>999</v></numCache></numRef></chartSpace>',
    },
  );
  const { xlsx } = await fillExcel(template, { ...DATA, name: 'A & B' });
  expect(partIn(xlsx, 'xl/charts/chart1.xml')).toBe(
    '<chartSpace><numRef><f>Bill!$B$1:$B$3</f></numRef></chartSpace>',
  );
  expect(findAll(partIn(xlsx, 'xl/drawings/drawing1.xml'), '<a:t>(.*?)<')).toEqual(['To A &amp; B', '!']);
});

test('a footer is filled, and no value becomes one of its codes', async () => {
  const xlsx = await filled([['x']], (sheet) => (sheet.headerFooter.oddFooter = '&L&8{{no}} {{name}}&R&P'), {
    no: 12,
    name: 'A&P',
  });
  expect(findAll(partIn(xlsx), '<oddFooter>(.*?)<')).toEqual(['&L&8 12 A&&P&R&P'.replaceAll('&', '&amp;')]);
});

function addTable(sheet, rows = [LINE]) {
  const columns = [
    { name: 'Item', totalsRowLabel: 'Total' },
    { name: 'Amount', totalsRowFunction: 'sum' },
  ];
  sheet.addTable({ name: 'Lines', ref: 'A1', totalsRow: true, columns, rows });
}

test.each([
  [DATA, 'A1:B5', 6],
  [{ rows: [] }, 'A1:B3', 0],
])('a table grows with its lines, and keeps one row where there are none', async (data, area, total) => {
  const xlsx = await filled([], (sheet) => addTable(sheet), data);
  expect([
    findAll(partIn(xlsx, 'xl/tables/table1.xml'), '<table [^>]*ref="(.*?)"'),
    storedRows(xlsx).at(-1),
  ]).toEqual([[area], ['Total', total]]);
});

const array = (sheet) => (sheet.getCell('C1').value = { formula: 'D1:D2', shareType: 'array', ref: 'C1:C2' });

test.each([
  ['A1', 'the block cuts through the merged cells C1:C2', [LINE], (sheet) => sheet.mergeCells('C1:C2')],
  ['A2', 'the block cuts through the merged cells C1:C2', [[], LINE], (sheet) => sheet.mergeCells('C1:C2')],
  ['A1', 'the block cuts through the array formula of C1:C2', [LINE], array],
  [
    'A2',
    'the block cuts through the table Lines (A1:B3)',
    [[], [], [], ['{{/each}}']],
    (sheet) => addTable(sheet, [['{{#each rows}}', 1]]),
  ],
  [
    'A1',
    'it stands in the header or the totals of the table Lines',
    [],
    (sheet) => sheet.addTable({ name: 'Lines', ref: 'A1', columns: [{ name: '{{yes}}' }], rows: [[1]] }),
  ],
  ['C1', 'two blocks stand side by side', [[...LINE, ...LINE]]],
  ['B1', 'it stands in the middle of a row', [['{{#each rows}}a', '{{else}}b{{/each}}']]],
  [
    'B1',
    "the block's rows go whole, and would take A1 with them",
    [
      ['Bank', '{{#if no}}CGST'],
      [null, 'SGST{{/if}}'],
    ],
  ],
  ['B1', 'the block has only a part of the row', [['Bank', '{{#if no}}', ...LINE, '{{/if}}']]],
])('%s: %s, and nothing is written', async (cell, problem, rows, edit = undefined) => {
  const { status, stderr, files } = await mergeExcel(
    excelTemplate(rows, edit),
    'Item,Amount,yes,no\na,1,x,\n',
    ['--table'],
  );
  expect([status, files]).toEqual([1, ['d.csv', 't.xlsx']]);
  expect(stderr).toContain(`in cell ${cell}: ${problem}`);
});

test('a sparkline in a line is refused', async () => {
  const template = await withXml(
    [LINE],
    '</worksheet>',
    '<extLst><sparkline><f>Bill!A1:B1</f><sqref>C1</sqref></sparkline></extLst>',
  );
  await expect(fillExcel(template, DATA)).rejects.toThrow('The sparkline in cell C1 cannot be repeated');
});

test('every part that has no tag keeps its bytes', async () => {
  const template = await excelTemplate({ Bill: [['{{name}}']], Terms: [['Text', '=1+1']] }, (sheet, book) =>
    sheet.addImage(book.addImage(PICTURE), 'B1:C2'),
  );
  const [before, after] = [template, (await fillExcel(template, { name: 'A' })).xlsx].map((bytes) =>
    unzipSync(bytes),
  );
  expect(
    Object.keys(after)
      .filter((name) => Buffer.compare(before[name], after[name]) !== 0)
      .sort(),
  ).toEqual(['xl/sharedStrings.xml', 'xl/workbook.xml', 'xl/worksheets/sheet1.xml']);
});

const REGISTER = 'Invoice,Item,Amount\nA/1,a,1\nA/1,b,2\nA/2,c,4\n';

test('in one file each document has its own sheets, names and tables, and a list is shared', async () => {
  const sheets = {
    '{{Invoice}}': [],
    Summary: [["=SUM('{{Invoice}}'!B2)*Rates!A1", '=SUM(Lines[Amount])', '=Total']],
    Rates: [[10]],
  };
  const template = excelTemplate(sheets, (sheet, book) => {
    addTable(sheet);
    sheet.getCell('B3').name = 'Total';
    sheet.addImage(book.addImage(PICTURE), 'A5:A5');
    book.getWorksheet('Rates').pageSetup.printArea = 'A$1:A$1';
  });
  const { xlsx, stderr } = await mergeExcel(template, REGISTER, ['--group', 'Invoice']);
  const { SheetNames, Workbook } = bookIn(xlsx);
  expect(stderr).not.toContain('Warning');
  expect(SheetNames).toEqual(['A_1', 'Summary', 'A_2', 'Summary 2', 'Rates']);
  expect(typedRows(xlsx, 'Summary 2')).toEqual([
    ["=SUM('A_2'!B2)*Rates!A1", '=SUM(Lines_2[Amount])', '=Total'],
  ]);
  expect(['Summary', 'Summary 2'].map((name) => storedRows(xlsx, name)[0])).toEqual([
    [30, 3, 3],
    [40, 4, 4],
  ]);
  expect(Workbook.Names.map(({ Name, Sheet, Ref }) => [Name, Sheet, Ref])).toEqual([
    ['Total', undefined, "'A_1'!$B$4"],
    ['_xlnm.Print_Area', 4, "'Rates'!$A$1:$A$1"],
    ['Total', 2, "'A_2'!$B$3"],
    ['Total', 3, "'A_2'!$B$3"],
  ]);
  expect(Object.keys(unzipSync(xlsx)).filter((name) => name.endsWith('.png'))).toHaveLength(1);
});

test("a sheet whose own name depends on the data is each document's own", async () => {
  const template = edited(await excelTemplate({ Bill: [['{{Amount}}', '=Setup!Tax']], Setup: [[2]] }), {
    'xl/workbook.xml': (xml) =>
      xml.replace(
        '</sheets>',
        '$&<definedNames><definedName name="Tax" localSheetId="1">Bill!$A$1*2</definedName></definedNames>',
      ),
  });
  const { xlsx } = await mergeExcel(template, 'Item,Amount\na,1\nb,2\n');
  expect([typedRows(xlsx, 'Bill 2')[0][1], bookIn(xlsx).Workbook.Names.at(-1).Ref]).toEqual([
    "='Setup 2'!Tax",
    "'Bill 2'!$A$1*2",
  ]);
});

test('a PDF is refused where no tag tells which of several sheets to print', async () => {
  const template = excelTemplate(
    { Data: [['{{Item}}']], Slip: [['=Data!A1']], Staff: [['=Data!A1']] },
    (sheet) => (sheet.state = 'hidden'),
  );
  const { stderr, files } = await mergeExcel(template, REGISTER, [], 'out.pdf');
  expect([files, stderr]).toEqual([
    ['d.csv', 't.xlsx'],
    expect.stringContaining('Type {{! print }} into each'),
  ]);
});

test('INDIRECT is refused in a workbook of several documents', async () => {
  const { stderr, xlsx } = await mergeExcel(
    excelTemplate([['{{Item}}', '=INDIRECT("Lines[Amount]")']]),
    REGISTER,
  );
  expect([xlsx, stderr]).toEqual([undefined, expect.stringContaining('in cell B1 has INDIRECT')]);
});

test('only the first document of a file is selected, so that typing changes no other', async () => {
  const template = withXml(
    [['{{Item}}']],
    '<sheetFormatPr',
    '<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>',
  );
  const { xlsx } = await mergeExcel(template, REGISTER);
  const sheets = Object.keys(unzipSync(xlsx)).filter((name) => /sheet1.*xml$/.test(name));
  expect(sheets.map((name) => partIn(xlsx, name).includes('tabSelected'))).toEqual([true, false, false]);
});

test.each([
  ['out.docx', 'An Excel template needs an -o name that ends in .xlsx or .pdf'],
  ['t.xlsx', 'would replace the input'],
])('-o %s is refused', async (output, message) => {
  expect((await mergeExcel(excelTemplate([['{{Item}}']]), REGISTER, [], output)).stderr).toContain(message);
});

test('a bad row of a later document leaves no file', async () => {
  const { status, stderr, files } = await mergeExcel(
    excelTemplate([['{{inr Item}}']]),
    'Item,Amount\n5,1\nsoon,2\n',
    ['--column', 'Amount'],
    '{{Amount}}.xlsx',
  );
  expect([status, files]).toEqual([1, ['d.csv', 't.xlsx']]);
  expect(stderr).toContain('with row 3: {{inr Item}} in cell A1: "soon" is not an amount');
});
