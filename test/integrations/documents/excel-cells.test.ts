import { format } from 'numfmt';
import { expect, test } from 'vitest';
import { excelTemplate, findAll, formatRows, partIn, storedRows, typedRows } from '../../support/excel.js';
import { fillExcel, mergeExcel } from '../../support/merge.js';
import { bareWorkbook, edited, workbookOf } from '../../support/workbooks.js';

const inFormat = (text, code) => excelTemplate([[text]], (sheet) => (sheet.getCell('A1').numFmt = code));

/** What the first cell holds, and what its own format makes of that. */
function firstCell(xlsx) {
  const [[value = null] = []] = storedRows(xlsx);
  return [value, typeof value === 'number' ? format(formatRows(xlsx)[0][0], value).trim() : value];
}

test.each([
  ['{{inr a}}', 1234567.5, 1234567.5, '₹12,34,567.50'],
  ['<<inr a>>', '-1.5 lakh', -150000, '-₹1,50,000.00'],
  [' {{inr a symbol=“Rs. ” decimals=0}} ', 150000.4, 150000.4, 'Rs. 1,50,000'],
  ['{{inr a minorUnits=true}}', 15000050n, 150000.5, '₹1,50,000.50'],
  ['{{inr a}}', 0.1 + 0.2, 0.3, '₹0.30'],
  ['{{#if a}}{{inr a}}{{/if}}', 5, 5, '₹5.00'],
  ['{{#if a}}{{inr a}}{{/if}}', 0, null, null],
  ['{{inr a}}', null, null, null],
  ['{{inr a fallback="Nil"}}', null, 'Nil', 'Nil'],
  ['{{inr a fallback=0}}', null, 0, '0'],
  ['{{#if a}}200{{else}}175{{/if}}', 1, 200, '200'],
  ['{{#if a}}₹1,200.00{{/if}}', 1, 1200, '₹1,200.00'],
  ['{{inr a compact=true}}', 150000, '₹1.5L', '₹1.5L'],
  ['{{inr a}}', '12345678901234567.89', '₹12,34,56,78,90,12,34,567.89', '₹12,34,56,78,90,12,34,567.89'],
  ['Pay {{inr a}}', 5, 'Pay ₹5.00', 'Pay ₹5.00'],
  ['{{a}}', 12.5, 12.5, '12.5'],
  ['{{a}}', 123456789012, 123456789012, '123456789012'],
  ['{{a}}', '0042', '0042', '0042'],
  ['{{a}}', '42', '42', '42'],
  ['{{a}}', '18%', 0.18, '18%'],
  ['{{a}}', true, true, true],
  ['{{a}}', new Date('2026-12-05'), 46361, '05/12/2026'],
  ['{{a}}{{a}}', 1, '11', '11'],
  ['a {{~a~}} b \\{{a}}', 1, 'a1b {{a}}', 'a1b {{a}}'],
])('%s of %s holds %s', async (text, a, ...expected) => {
  expect(firstCell((await fillExcel(excelTemplate([[text]]), { a })).xlsx)).toEqual(expected);
});

test.each([
  ['0.000', 1.5, 1.5, '1.500'],
  ['0.000', '1.5', 1.5, '1.500'],
  ['0', '0042', '0042', '0042'],
  ['0"%"', '18%', 18, '18%'],
  ['@', 1.5, '1.5', '1.5'],
  ['d mmm yyyy', '05/12/2026', 46361, '5 Dec 2026'],
  ['d mmm yyyy', 'On delivery', 'On delivery', 'On delivery'],
  ['"Rs. "#,##0', 1234567, 1234567, 'Rs. 12,34,567'],
])("under the template's format %s, %s holds %s", async (code, a, ...expected) => {
  expect(firstCell((await fillExcel(inFormat('{{a}}', code), { a })).xlsx)).toEqual(expected);
});

test.each([
  ['"1,25,000.50"', 125000.5, '1,25,000.50'],
  ['"Rs. 1,200"', 1200, 'Rs. 1,200'],
  ['"(1,200.00)"', -1200, '(1,200.00)'],
  ['12.50', 12.5, '12.50'],
  ['10 sq ft', 10, '10 sq ft'],
  ['.5', 0.5, '0.5'],
  ['5 Nos', 5, '5 Nos'],
  ['007', '007', '007'],
  ['123456789012345678', '123456789012345678', '123456789012345678'],
  ['2K', '2K', '2K'],
  ['12 MG Road', '12 MG Road', '12 MG Road'],
])('the cell %s of a CSV file holds %s, and shows as it did', async (text, ...expected) => {
  const { xlsx } = await mergeExcel(excelTemplate([['{{Note}}']]), `Name,Note,Amount\nA,${text},5\n`, [
    '--column',
    'Amount',
  ]);
  expect(firstCell(xlsx)).toEqual(expected);
});

test('a zero that its workbook shows as a dash is the number 0', async () => {
  const data = await workbookOf(
    [
      ['Name', 'Amount'],
      ['A', 0],
    ],
    (sheet) => (sheet.getCell('B2').numFmt = '#,##0.00;-#,##0.00;"-"'),
  );
  expect(firstCell((await mergeExcel(excelTemplate([['{{Amount}}']]), data)).xlsx)).toEqual([0, '0.00']);
});

test("a workbook's date keeps its format, in a template that counts from 1904 too", async () => {
  const data = await workbookOf(
    [
      ['Month', 'Amount'],
      [new Date('2026-03-01'), 5],
    ],
    (sheet) => (sheet.getCell('A2').numFmt = 'mmmm yyyy'),
  );
  expect(firstCell((await mergeExcel(excelTemplate([['{{Month}}']]), data)).xlsx)).toEqual([
    46082,
    'March 2026',
  ]);
  const from1904 = excelTemplate([['{{Month}}']], (_, book) => (book.properties.date1904 = true));
  expect(storedRows((await mergeExcel(from1904, data)).xlsx)).toEqual([[46082 - 1462]]);
});

test.each(['=1+1', '+SUM(A1)', '@A1', '</t></is><f>1</f>', '_x000D_', '{{a}}', 'two\nlines'])(
  'the text %j stays text',
  async (a) => {
    const { xlsx } = await fillExcel(excelTemplate([['{{a}}', '{{{a}}}']]), { a });
    expect(partIn(xlsx)).not.toContain('<f>');
    expect(findAll(partIn(xlsx), '<c [^>]*t="(\\w+)"')).toEqual(['inlineStr', 'inlineStr']);
  },
);

test('text of the template that starts with = stays text too', async () => {
  const { xlsx } = await fillExcel(await workbookOf([['={{a}}']]), { a: '1+1' });
  expect(partIn(xlsx)).toContain('<is><t>=1+1</t></is>');
});

test('a tag over several fonts takes the first, and the text around it keeps its own', async () => {
  const richText = [
    { text: 'To {{na', font: { bold: true } },
    { text: 'me}}, Pune', font: { italic: true } },
  ];
  const { xlsx } = await fillExcel(excelTemplate([[{ richText }]]), { name: 'A & B' });
  expect(findAll(partIn(xlsx), '<r><rPr>(.*?)</t>').map((run) => run.replace(/<\/rPr><t[^>]*>/, ''))).toEqual(
    ['<b/>To ', '<b/>A &amp; B', '<i/>, Pune'],
  );
  expect(partIn(xlsx, 'xl/sharedStrings.xml')).not.toContain('{{');
});

test('a workbook with a prefix, without styles and without addresses is filled', async () => {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = `<row>${cell('{{#each a}}x')}${cell('{{inr this}}{{/each}}')}</row><row><c><f>SUM(B1)</f></c></row>`;
  const { xlsx } = await fillExcel(bareWorkbook(`<sheetData>${rows}</sheetData>`, { prefix: 'x' }), {
    a: [1, 2],
  });
  expect([storedRows(xlsx), formatRows(xlsx)[0][1]]).toEqual([
    [['x', 1], ['x', 2], [3]],
    expect.stringContaining('₹'),
  ]);
});

test.each([
  ['"₹"#,##0.00', 1234567.5, '₹12,34,567.50'],
  ['"₹"#,##0.00', -1234567.5, '-₹12,34,567.50'],
  ['"₹"#,##0', 99999.6, '₹1,00,000'],
  ['[$₹-4009] #,##0.00;[Red]([$₹-4009] #,##0.00)', -150000, '(₹ 1,50,000.00)'],
  ['_ "₹" * #,##0.00_ ;_ "₹" * -#,##0.00_ ;_ "₹" * "-"??_ ;_ @_ ', 150000, '₹ 1,50,000.00'],
  ['_ "₹" * #,##0.00_ ;_ "₹" * -#,##0.00_ ;_ "₹" * "-"??_ ;_ @_ ', 0, '₹ -'],
  ['"Rs."0.00"/-"', 150000, 'Rs.1,50,000.00/-'],
  ['#,##0.00', 150000, '150,000.00'],
  ['"$"#,##0.00', 150000, '$150,000.00'],
])('a formula in the format %s shows %s as %s', async (code, a, shown) => {
  const template = excelTemplate([['=B1', '{{a}}']], (sheet) => (sheet.getCell('A1').numFmt = code));
  expect(firstCell((await fillExcel(template, { a })).xlsx)).toEqual([a, shown]);
});

test('a formula whose result is not known keeps its format, and gets the rules for lakhs', async () => {
  const { xlsx } = await fillExcel(
    excelTemplate([['=PMT(1,2,B1)', '{{a}}']], (sheet) => (sheet.getCell('A1').numFmt = '"₹"#,##0')),
    { a: 1 },
  );
  expect([formatRows(xlsx)[0][0], findAll(partIn(xlsx), 'sqref="(.*?)"')]).toEqual(['"₹"#,##0', ['A1:A1']]);
});

test.each([
  ['{{inrWords cell="B2" words="cheque"}}', {}, 'Rupees One Lakh Fifty Thousand Only'],
  ['Say "<<inrWords letterCase="upper" cell="$B$2">>".', {}, 'Say "ONE LAKH FIFTY THOUSAND RUPEES".'],
  [
    '{{inrWords cell="Bill!B2"}}',
    { symbol: 'Rs. ', decimals: 0, ledger: 'debit' },
    'One Lakh Fifty Thousand Rupees',
  ],
])('%s is a formula for the moved cell', async (text, options, words) => {
  const template = excelTemplate([
    ['{{#each a}}x', '{{this}}{{/each}}'],
    [text, '=SUM(B1)'],
  ]);
  const { xlsx, notes } = await fillExcel(template, { a: [1e5, 5e4] }, options);
  expect([storedRows(xlsx)[2][0], notes]).toEqual([words, []]);
  expect(typedRows(xlsx)[2][0]).toMatch(/^=.*IF\((Bill!)?\$?B\$?3="",""/);
});

test('live words within a line are for that line', async () => {
  const { xlsx } = await fillExcel(
    excelTemplate([['{{#each a}}{{this}}', '{{inrWords cell="A1"}}{{/each}}']]),
    { a: [1, 2] },
  );
  expect(storedRows(xlsx)).toEqual([
    [1, 'One Rupee'],
    [2, 'Two Rupees'],
  ]);
});

test.each([
  ['{{inrWords cell=B2}}', 'Write cell="B2"'],
  ['{{inrWords cell="Total"}}', '"Total" is not a cell'],
  ['{{inrWords a cell="B2"}}', 'an amount or a cell, and not both'],
  ['{{inrWords cell="B2" locale="hi"}}', 'a language other than English'],
  ['{{a}}: {{inrWords cell="B2"}}', 'Put {{a}} in another cell'],
  ['{{inr a', 'the tag is not closed'],
  ['{{inrwords a}}', 'Write {{inrWords a}}'],
  ['{{#each a}}', 'the block is never closed'],
])('%s is refused with its cell', async (text, advice) => {
  await expect(fillExcel(excelTemplate([[], [null, null, text]]), { a: 1 })).rejects.toMatchObject({
    code: 'bad-template',
    sheet: 'Bill',
    cell: 'C2',
    message: expect.stringMatching(new RegExp(`in cell C2: .*${advice.replaceAll('{', '\\{')}`)),
  });
});

test.each([
  ['{{inr a}}/-', 5, '=SUM(A1)'],
  ['Rs. {{a}}', 5, '=SUM(A1)'],
  ['{{a}}', '₹1,250.00', '=SUM(A1)'],
  ['{{a}}', '2 lakh', '=SUBTOTAL(9,A1)'],
  ['{{a}}', '1/2', '=PRODUCT(A1,B1)'],
  ['{{a}}', '100', '=MAX(A1)'],
  ['{{a}}', '100', '=SUMIFS(A1,B1,1)'],
  ['{{a}}', '05', '=SUMPRODUCT(A1,B1)'],
  ['{{a}}', '5', '=TODAY()+MROUND(SUM(A1),5)'],
])('%s of %s is text, and gets a warning from %s', async (text, a, formula) => {
  const { notes } = await fillExcel(excelTemplate([[text, 1], [formula]]), { a });
  expect(notes[0]).toContain('The formula in cell A2 leaves out the figure in cell A1, which is text.');
});

test.each([
  ['1/2', '=A1*B1'],
  ['1.5 L', '=IFERROR(A1*B1,"")'],
  ['05/12/2026', '=A1+30'],
  ['1/2', '=TODAY()*0+CEILING(A1*B1,1)'],
])('the text %s is refused where %s calculates with it', async (a, formula) => {
  await expect(fillExcel(excelTemplate([['{{a}}', 1000, formula]]), { a })).rejects.toMatchObject({
    code: 'unreadable',
    cell: 'A1',
    message: expect.stringContaining(
      `"${a}" in cell A1 is text, and the formula in cell C1 calculates with it`,
    ),
  });
});

test.each([
  ['2', '=IF(A1>=10,1,2)'],
  ['12,000', '=IF(A1>21000,0,150)'],
  ['Rs. 12,000/-', '=IF(21000<A1,0,150)'],
  ['12,000', '=IF(A1=12000,0,150)'],
  [27, '=IF(LEFT("27AAA",2)=A1,"CGST","IGST")'],
])('a comparison of text and a number, with %j in %s, gets a warning', async (a, formula) => {
  const { notes } = await fillExcel(excelTemplate([['{{a}}', formula]]), { a });
  expect(notes[0]).toContain('The formula in cell B1 compares a number with the text');
});

test('an amount within other text gets a warning where it is compared with a number', async () => {
  const { notes } = await fillExcel(excelTemplate([['Gross pay {{inr a}}', '=IF(A1>21000,0,150)']]), {
    a: 12000,
  });
  expect(notes[0]).toContain('compares a number with the text "Gross pay ₹12,000.00"');
});

test('a formula may ask whether a long code is there', async () => {
  const { notes } = await fillExcel(excelTemplate([['{{a}}', '=IF(A1=0,"",A1)']]), { a: '100123456789' });
  expect(notes).toEqual([]);
});

test('a formula may guard against text, and one that does not says which text it failed on', async () => {
  const notesOf = async (a, formula) => (await fillExcel(excelTemplate([['{{a}}', formula]]), { a })).notes;
  expect(await notesOf('1/2', '=IF(ISNUMBER(A1),A1*2,0)')).toEqual([]);
  expect(await notesOf('Lot', '=A1*2')).toEqual([
    expect.stringContaining('It calculates with the text "Lot" in cell A1.'),
  ]);
});

test.each([
  ['=B1*A1/100', '18%', 1],
  ['=B1*A1%', '18%', 1],
  ['=B1/100*A1', '18%', 1],
  ['=B1*(100-A1)/100', '18%', 1],
  ['=B1*(A1/2)/100', '18%', 1],
  ['=SUMPRODUCT(A1,B1)/100', '18%', 1],
  ['=B1*100/(100+A1)', '18%', 1],
  ['=B1*A1/100', 18, 0],
  ['=ROUND(B1*A1*100,0)/100', '18%', 0],
])('%s with a rate of %s gets %s warnings', async (formula, a, count) => {
  const { notes } = await fillExcel(excelTemplate([['{{a}}', 1000, formula]]), { a });
  expect(notes).toEqual(Array(count).fill(expect.stringContaining('18% is 0.18 already')));
});

test.each([
  [18, 1],
  [0.18, 0],
  ['18%', 0],
])('%s in the format of a percentage gets %s warnings', async (a, count) => {
  expect((await fillExcel(inFormat('{{a}}', '0%'), { a })).notes).toHaveLength(count);
});

const LONG = 'A writing desk of teak, with three drawers and a lock';
const fitOf = (xlsx) => ({
  merges: findAll(partIn(xlsx), 'mergeCell ref="(.*?)"'),
  isTaller: Number(/<row r="1"[^>]* ht="(\d+)/.exec(partIn(xlsx))?.[1]) > 30,
  wraps: partIn(xlsx, 'xl/styles.xml').includes('wrapText'),
});

test.each([
  ['wraps before a filled cell', [['{{a}}', 1]], undefined, { merges: [], isTaller: true, wraps: true }],
  [
    'wraps within its merge',
    [['{{a}}']],
    (sheet) => sheet.mergeCells('A1:B1'),
    { merges: ['A1:B1'], isTaller: true, wraps: true },
  ],
  [
    'takes its blank neighbours',
    [['{{a}}', null, 1]],
    undefined,
    { merges: ['A1:B1'], isTaller: true, wraps: true },
  ],
  [
    'leaves a wrapped column that is too narrow',
    [['{{a}}', null, 1]],
    (sheet) => (sheet.getCell('A1').alignment = { horizontal: 'center', wrapText: true }),
    { merges: ['A1:B1'], isTaller: true, wraps: true },
  ],
  [
    'stops at a border',
    [['{{a}}', null, 1]],
    (sheet) => (sheet.getCell('B1').border = { left: { style: 'thin' } }),
    { merges: [], isTaller: true, wraps: true },
  ],
  [
    'runs on where it has the room',
    [['{{a}}', ...Array(8).fill(null), 1]],
    undefined,
    { merges: [], isTaller: false, wraps: false },
  ],
])('a long text %s', async (_, rows, edit, expected) => {
  expect(fitOf((await fillExcel(excelTemplate(rows, edit), { a: LONG })).xlsx)).toEqual(expected);
});

test('only a number that is too wide for its column shrinks', async () => {
  const stylesFor = async (a) =>
    partIn((await fillExcel(excelTemplate([['{{inr a}}']]), { a })).xlsx, 'xl/styles.xml');
  expect([await stylesFor(5), await stylesFor(1e9)].map((xml) => xml.includes('shrinkToFit'))).toEqual([
    false,
    true,
  ]);
});

test('with "precision as displayed", no result is stored', async () => {
  const template = edited(await excelTemplate([['{{a}}', '=A1*2']]), {
    'xl/workbook.xml': (xml) => xml.replace('<calcPr', '$& fullPrecision="0"'),
  });
  expect(storedRows((await fillExcel(template, { a: 1 })).xlsx)).toEqual([[1]]);
});
