import { expect, test } from 'vitest';
import { bookIn, excelTemplate, findAll, partIn, storedRows, typedRows } from '../../support/excel.js';
import { fillExcel } from '../../support/merge.js';
import { edited } from '../../support/workbooks.js';

const LINE = ['{{#each rows}}{{item}}', '{{n}}{{/each}}'];
const rowsOf = (...numbers) => numbers.map((n) => ({ item: `Item ${n}`, n }));
const THREE = { rows: rowsOf(10, 20, 30) };

/** Row 2 repeats three times, so row 3 becomes row 5. */
async function below(formula, data = THREE) {
  const template = excelTemplate({
    Bill: [['Rate', 2], LINE, ['Freight', 5], [null, null, formula]],
    "Tom's list": [[7]],
  });
  const { xlsx, notes } = await fillExcel(template, data);
  return { formula: typedRows(xlsx).at(-1)[2], result: storedRows(xlsx).at(-1)[2], notes };
}

test.each([
  ['=SUM(B2:B2)', '=SUM(B2:B4)'],
  ['=SUM(B2)', '=SUM(B2:B4)'],
  ['=SUM($B$2:$B$2)+$B$3+B$3+$B3', '=SUM($B$2:$B$4)+$B$5+B$5+$B5'],
  ['=SUM(B1:B3)*B1', '=SUM(B1:B5)*B1'],
  ['=SUM(B:B)+SUM(2:3)+SUM($B$2:$B$1048576)', '=SUM(B:B)+SUM(2:5)+SUM($B$2:$B$1048576)'],
  ['=SUM(Bill!B2:B2)+bill!B3', '=SUM(Bill!B2:B4)+bill!B5'],
  ["='Tom''s list'!B3+[1]Bill!B3", "='Tom''s list'!B3+[1]Bill!B3"],
  ['="B3 and Bill!B2:B3"&B3&"""B3"', '="B3 and Bill!B2:B3"&B5&"""B3"'],
  ['=LOG10(B3)+1E3', '=LOG10(B5)+1E3'],
  ['=SUMPRODUCT((A2="Item 10")*B2)', '=SUMPRODUCT((A2:A4="Item 10")*B2:B4)'],
  ['=SUMIF(A2,"Item 10",B2)', '=SUMIF(A2:A4,"Item 10",B2:B4)'],
  ['=SUM(B2:OFFSET(B3,-1,0))', '=SUM(B2:OFFSET(B5,-1,0))'],
  ['=SUM(Bill!B1:Bill!B2)', '=SUM(Bill!B1:Bill!B4)'],
  ['=SUM( B2 , B3 )', '=SUM( B2:B4 , B5 )'],
  ['=INDEX(B2,1)', '=INDEX(B2:B4,1)'],
])('below the lines, %s becomes %s', async (formula, expected) => {
  expect((await below(formula)).formula).toBe(expected);
});

test.each([
  ['=B2*$B$1', ['=B2*$B$1', '=B3*$B$1', '=B4*$B$1']],
  ['=B2+B3+$B$3', ['=B2+B5+$B$5', '=B3+B5+$B$5', '=B4+B5+$B$5']],
  ['=SUM(B$2:B2)', ['=SUM(B$2:B2)', '=SUM(B$2:B3)', '=SUM(B$2:B4)']],
  ['=B2/SUM($B$2:$B$2)', ['=B2/SUM($B$2:$B$4)', '=B3/SUM($B$2:$B$4)', '=B4/SUM($B$2:$B$4)']],
  ['=SUM(A2:B2)', ['=SUM(A2:B2)', '=SUM(A3:B3)', '=SUM(A4:B4)']],
  ['=C1+B2', ['=C1+B2', '=C2+B3', '=C3+B4']],
  ['=IF(B2=0,C1,C1+B2)', ['=IF(B2=0,C1,C1+B2)', '=IF(B3=0,C2,C2+B3)', '=IF(B4=0,C3,C3+B4)']],
  ['=MAX(C$1:C1)+1', ['=MAX(C$1:C1)+1', '=MAX(C$1:C2)+1', '=MAX(C$1:C3)+1']],
  // The lines have nothing in that column, so no earlier line can be meant.
  ['=B2*D1', ['=B2*D1', '=B3*D1', '=B4*D1']],
])('within a line, %s is filled down', async (formula, expected) => {
  const { xlsx, notes } = await fillExcel(
    excelTemplate([
      ['Rate', 2, 100, 3],
      [...LINE, formula],
      ['Freight', 5],
    ]),
    THREE,
  );
  expect([
    typedRows(xlsx)
      .slice(1, 4)
      .map((row) => row[2]),
    notes,
  ]).toEqual([expected, []]);
});

test('a running balance goes on from the row above the opening tag, and from the same row of the line before', async () => {
  const template = excelTemplate([
    ['Opening', null, 100],
    ['{{#each rows}}'],
    ['{{item}}', '{{n}}', '=C1+B3'],
    ['A remark', null, '{{n}}'],
    ['{{/each}}'],
  ]);
  const { xlsx } = await fillExcel(template, THREE);
  expect(storedRows(xlsx).map((row) => row[2])).toEqual([100, 110, 10, 130, 20, 160, 30]);
});

test('a balance goes on through a second block, also where the first has no rows', async () => {
  const template = await excelTemplate([
    ['Opening', 1000],
    ['{{#each bills}}{{n}}{{/each}}', '=B1+A2'],
    ['{{#each paid}}{{n}}{{/each}}', '=B2-A3'],
  ]);
  const balances = async (bills) =>
    storedRows((await fillExcel(template, { bills, paid: rowsOf(1, 2) }, { strict: true })).xlsx).map(
      (row) => row[1],
    );
  expect([await balances(rowsOf(10, 20)), await balances([])]).toEqual([
    [1000, 1010, 1030, 1029, 1027],
    [1000, 999, 997],
  ]);
});

test('a summary right below the lines picks among all of them', async () => {
  const template = excelTemplate([LINE, ['{{#each rows}}{{item}}{{/each}}', '=SUMIF(A1,A2,B1)']]);
  const { xlsx } = await fillExcel(template, THREE, { strict: true });
  expect(storedRows(xlsx).slice(3)).toEqual(storedRows(xlsx).slice(0, 3));
});

test('a closing balance is the last of the lines', async () => {
  expect(await below('=INDEX(B1:B2,ROWS(B1:B2))')).toMatchObject({ result: 30, notes: [] });
  expect(await below('=INDEX(B1:B2,ROWS(B1:B2))', { rows: [] })).toMatchObject({ result: 2, notes: [] });
});

test('a range that ends at a row that is gone is refused', async () => {
  await expect(below('=SUM(B2:OFFSET(B3,-1,0))', { rows: [] })).rejects.toThrow(
    'ends at B2, and that row is gone',
  );
});

test('a list above the lines stays where it is', async () => {
  const { xlsx } = await fillExcel(
    excelTemplate([
      [10, 1],
      [20, 2],
      [...LINE, '=VLOOKUP(B3,A1:B2,2)'],
    ]),
    THREE,
  );
  expect(typedRows(xlsx).at(-1)[2]).toBe('=VLOOKUP(B5,A1:B2,2)');
});

test.each([
  ['=SUM(B2:B2)+B3', 5],
  ['=COUNT(B2)', 0],
  ['=SUMIF(A2:A2,"x",B2:B2)', 0],
  ['=SUM(B1:B3)', 7],
])('with no rows, %s gives %s and no #REF!', async (formula, result) => {
  expect(await below(formula, { rows: [] })).toEqual({
    formula: expect.not.stringContaining('#'),
    result,
    notes: [],
  });
});

test('a row that a condition leaves out counts as blank', async () => {
  const template = excelTemplate([
    [100],
    ['{{#if igst}}'],
    [18],
    ['{{else}}'],
    [9],
    [9],
    ['{{/if}}'],
    ['=A1+A3+A5+A6'],
  ]);
  expect(storedRows((await fillExcel(template, { igst: true })).xlsx)).toEqual([[100], [18], [118]]);
  expect(storedRows((await fillExcel(template, { igst: false })).xlsx)).toEqual([[100], [9], [9], [118]]);
});

const NESTED = [
  ['{{#each groups}}'],
  ['{{name}}', null, '{{rate}}'],
  ['{{#each rows}}{{item}}', '{{n}}{{/each}}', '=B3*$C$2'],
  ['Subtotal', '=SUM($B$3:$B$3)'],
  ['{{/each}}'],
];
const GROUPS = {
  groups: [
    { name: 'A', rate: 2, rows: rowsOf(1, 2) },
    { name: 'B', rate: 3, rows: rowsOf(4) },
  ],
};

test('nested blocks keep to their own group, and a grand total takes the subtotals without the lines between them', async () => {
  const { xlsx } = await fillExcel(excelTemplate([...NESTED, ['Total', '=SUM(B4)', '=SUM(B3:B3)']]), GROUPS);
  expect(typedRows(xlsx)).toEqual([
    ['A', null, 2],
    ['Item 1', 1, '=B2*$C$1'],
    ['Item 2', 2, '=B3*$C$1'],
    ['Subtotal', '=SUM($B$2:$B$3)'],
    ['B', null, 3],
    ['Item 4', 4, '=B6*$C$5'],
    ['Subtotal', '=SUM($B$6:$B$6)'],
    ['Total', '=SUM(B4,B7)', '=SUM(B2:B3,B6:B6)'],
  ]);
});

test('a range that would take in other rows is refused, where it cannot be a list', async () => {
  await expect(fillExcel(excelTemplate([...NESTED, ['=SUMIF(B3:B3,">1")']]), GROUPS)).rejects.toMatchObject({
    code: 'bad-template',
    cell: 'A6',
    message: expect.stringContaining('in cell A6 has B3:B3, which would take in the copies of row 4 too'),
  });
  const many = { groups: Array(300).fill(GROUPS.groups[0]) };
  await expect(fillExcel(excelTemplate([...NESTED, ['=SUM(B4)']]), many)).rejects.toThrow(
    'over 250 ranges for B4',
  );
});

test('formulas on other sheets follow, and a sheet that has none of them keeps its bytes', async () => {
  const template = await excelTemplate({
    'My bill': [LINE, ['Total', '=SUM(B1)']],
    Summary: [["='My bill'!B2", "=SUM('My bill'!$B$1)", '=B2']],
    Terms: [['=1+1']],
  });
  const { xlsx } = await fillExcel(template, THREE);
  expect(typedRows(xlsx, 'Summary')).toEqual([["='My bill'!B4", "=SUM('My bill'!$B$1:$B$3)", '=B2']]);
  expect(storedRows(xlsx, 'Summary')).toEqual([[60, 60, 0]]);
  expect(partIn(xlsx, 'xl/worksheets/sheet3.xml')).toBe(partIn(template, 'xl/worksheets/sheet3.xml'));
});

test('a reference through several sheets is refused where its rows move on one', async () => {
  const sheets = { Jan: [['x'], LINE, [5]], Feb: [[1]] };
  await expect(fillExcel(excelTemplate({ ...sheets, All: [['=SUM(Jan:Feb!A3)']] }), THREE)).rejects.toThrow(
    'in cell A1 of "All" has Jan:Feb!A3, whose rows move on "Jan" alone',
  );
  const { xlsx } = await fillExcel(excelTemplate({ ...sheets, All: [['=SUM(Jan:Feb!A1)']] }), THREE);
  expect(typedRows(xlsx, 'All')).toEqual([['=SUM(Jan:Feb!A1)']]);
});

test('each cell of a shared formula gets its own', async () => {
  const template = excelTemplate([LINE, [null, 1], [null, 2]], (sheet) =>
    sheet.fillFormula('C1:C3', 'B1*$B$3', [9, 9, 9]),
  );
  const { xlsx } = await fillExcel(template, THREE);
  expect(typedRows(xlsx).map((row) => row[2])).toEqual([1, 2, 3, 4, 5].map((row) => `=B${row}*$B$5`));
  expect(partIn(xlsx)).not.toContain('shared');
});

test('an array formula moves with its cells, and keeps no old result', async () => {
  const template = excelTemplate([LINE, [], [999]], (sheet) => {
    sheet.getCell('A2').value = { formula: 'SUM(B1:B1*2)', shareType: 'array', ref: 'A2:A3', result: 999 };
  });
  const { xlsx } = await fillExcel(template, THREE);
  expect(partIn(xlsx)).toContain('<f t="array" ref="A4:A5">SUM(B1:B3*2)</f></c>');
  expect(partIn(xlsx)).not.toContain('999');
});

test('names move, but for one that counts from the cell that uses it', async () => {
  const names = { Amounts: 'Bill!$B$1', Freight: 'Bill!$B$2', Beside: 'Bill!$A2', Twice: 'Freight*2' };
  const list = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${text}</definedName>`,
  );
  const template = edited(await excelTemplate([LINE, [null, 5], ['=SUM(Amounts)+Twice']]), {
    'xl/workbook.xml': (xml) => xml.replace('</sheets>', `$&<definedNames>${list.join('')}</definedNames>`),
  });
  const { xlsx } = await fillExcel(template, THREE);
  expect(bookIn(xlsx).Workbook.Names.map(({ Ref }) => Ref)).toEqual([
    'Bill!$B$1:$B$3',
    'Bill!$B$4',
    'Bill!$A2',
    'Freight*2',
  ]);
  expect(storedRows(xlsx).at(-1)).toEqual([70]);
});

test.each([
  [
    '=B2+B3',
    'The formula in cell C4 of "Bill" takes B2 of the first repeated row alone. For a total, write SUM(B2). For a closing balance',
  ],
  ['=INDIRECT("B3")', 'has INDIRECT, whose text does not move with the rows'],
  ['="No. {{n}}"', 'in cell C4 of "Bill" has {{n}} within it, which is not filled'],
  ['=A3*2', 'gives #VALUE!, first with the data'],
  ['=ROUNDUP(87690.41-87673.58,2)', 'gets its result only when'],
  ['=ROUNDUP(2.1000000000058208,1)', 'gets its result only when'],
  ['=ROUND(66.55499999999995,2)', 'gets its result only when'],
  ['=TODAY()', 'gets its result only when a spreadsheet works it out'],
])('%s gets a warning', async (formula, warning) => {
  expect((await below(formula)).notes[0]).toContain(warning);
});

const RATE = [null, null, 0.18];
const notesBelowRate = async (formula) =>
  (await fillExcel(excelTemplate([RATE, [...LINE, formula]]), THREE)).notes;

test.each([
  '=B2*C1',
  '=B2*(1+C1)',
  '=IF(C1=0.18,B2,0)',
  '=MIN(B2*12%,C1)',
  '=B2+MIN(B2*12%,C1)',
  '=IF(B2>C1,B2-C1,0)',
  '=MAX(B2-C1,0)',
  '=B2+C1+C1*18%',
  '=B2+IF(B2>500,0,C1)',
  '=PRODUCT(B2,C1)',
])('%s may mean a rate, a limit or a fee just above the lines, and gets a warning', async (formula) => {
  expect(await notesBelowRate(formula)).toEqual([
    expect.stringContaining('takes C1 from the line before each line'),
  ]);
});

test.each([
  '=C1',
  '=C1-B2',
  '=SUM(C1,B2)',
  '=N(C1)+B2',
  '=ROUND(C1,2)+B2',
  '=IF(ISNUMBER(C1),C1,0)+B2',
  '=MAX(C1-B2,0)',
  '=IF(C1+B2<0,0,C1+B2)',
])('%s is a running balance, and gets no warning', async (formula) => {
  expect(await notesBelowRate(formula)).toEqual([]);
});

test.each([
  [
    'has several rows with something in that column',
    [RATE, ['{{#each rows}}{{n}}', null, '=C1+A2'], ['x{{/each}}', null, '=A2*2']],
  ],
  [
    'takes B1 from the line before each line',
    [
      [null, 100],
      [...LINE, '=B2-B1'],
    ],
  ],
  ['adds the same C1 to every line', [RATE, ['Heading'], [...LINE, '=C1+B3']]],
  ['adds the same C1 to every line', [RATE, ['Heading'], [...LINE, '=ROUND(C1,2)+B3']]],
  ['adds the same C1 to every line', [RATE, ['Heading'], [...LINE, '=IF(C1="",0,C1)+B3']]],
  ["takes $B$2 of the first repeated row alone. For the formula's own row", [RATE, [...LINE, '=$B$2*2']]],
  ["takes B1 of another block's first row", [LINE, [], [...LINE, '=B1']]],
  ['takes $B$1 of all repeated rows, for each row', [[...LINE, '=MIN($B$1,15)']]],
  ['takes B1 of all repeated rows, for each row', [LINE, [], [...LINE, '=SUM(B1)']]],
  [
    'takes Basic of all repeated rows, for each row',
    [[...LINE, '=MIN(Basic,15)']],
    (sheet) => (sheet.getCell('B1').name = 'Basic'),
  ],
])(
  'a line whose formula %s gets a warning, and stops a strict run',
  async (warning, rows, edit = undefined) => {
    const template = await excelTemplate(rows, edit);
    expect((await fillExcel(template, THREE)).notes).toEqual([expect.stringContaining(warning)]);
    await expect(fillExcel(template, THREE, { strict: true })).rejects.toMatchObject({
      code: 'bad-template',
    });
  },
);

test('each formula that takes the first line alone is named', async () => {
  const { notes } = await fillExcel(excelTemplate([LINE, ['=B1*2', '=B1*18%']]), THREE);
  expect(notes.map((note) => /in cell \w+/.exec(note)[0])).toEqual(['in cell A2', 'in cell B2']);
});

test('a name that no formula uses stops nothing', async () => {
  const template = excelTemplate(NESTED, (sheet) => (sheet.getCell('B3').name = 'Unused'));
  expect((await fillExcel(template, GROUPS)).notes).toEqual([]);
});

test('a total of the first line alone stops a strict run', async () => {
  await expect(
    fillExcel(excelTemplate([LINE, [null, '=B1']]), THREE, { strict: true }),
  ).rejects.toMatchObject({ code: 'bad-template' });
});

test('the workbook asks to be worked out anew, and loses its list of formulas', async () => {
  const template = edited(await excelTemplate([LINE, ['=TODAY()']]), {
    'xl/calcChain.xml': () => '<calcChain/>',
    'xl/_rels/workbook.xml.rels': (xml) =>
      xml.replace('</Rel', '<Relationship Id="c" Type="http://x/calcChain" Target="calcChain.xml"/>$&'),
    '[Content_Types].xml': (xml) =>
      xml.replace('</Types', '<Override PartName="/xl/calcChain.xml" ContentType="x"/>$&'),
  });
  const { xlsx } = await fillExcel(template, THREE);
  expect(partIn(xlsx, 'xl/calcChain.xml')).toBeUndefined();
  expect(findAll(partIn(xlsx, 'xl/workbook.xml'), 'fullCalcOnLoad="(.)"')).toEqual(['1']);
  expect(partIn(xlsx)).toContain('<f>TODAY()</f></c>');
});
