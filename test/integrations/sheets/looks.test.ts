// What a workbook must say for Excel, which cannot be run here. How it prints is tested in LibreOffice.
import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import ExcelJS from 'exceljs';
import { writeSheet } from 'inr-format/spreadsheet';
import { describe, expect, test } from 'vitest';
import { fixture } from '../../support/files.js';
import { columnsOf, convert, csv, notesOf } from '../../support/sheets.js';
import {
  bareOds,
  containerOf,
  firstSheet,
  odsCell,
  odsRow,
  partsOf,
  workbookOf,
} from '../../support/workbooks.js';

const ROWS = [
  ['Party', 'Amount'],
  ['Sample Mills', 8600000],
  ['Demo Stores', 500],
];
const WORDS = { add: ['words'] };
const sheetOf = async (input, options = {}) => firstSheet(await convert(input, 'out.xlsx', options));
const partsFrom = async (input, options = {}) => partsOf(await convert(input, 'out.xlsx', options));
const SHEET = 'xl/worksheets/sheet1.xml';

describe('a new workbook', () => {
  test('has a bold, frozen, filtered header, which every page repeats', async () => {
    const sheet = await sheetOf(csv('Dues', ...ROWS, 'Total,8600500'), WORDS);
    expect(
      sheet
        .getRow(2)
        .values.slice(1)
        .map((_, place) => sheet.getCell(2, place + 1).font.bold),
    ).toEqual([true, true, true]);
    expect([sheet.views[0].state, sheet.views[0].ySplit, sheet.autoFilter]).toEqual(['frozen', 2, 'A2:C4']);
    expect(sheet.pageSetup).toMatchObject({
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      printTitlesRow: '2:2',
    });
    expect(sheet.getCell('C3').alignment).toMatchObject({ horizontal: 'left', wrapText: true });
  });

  test('does not freeze a title block that would fill the screen', async () => {
    expect((await sheetOf(csv(...Array(20).fill('Example Bank'), ...ROWS))).views[0].state).toBe('normal');
  });

  test.each(['biff8', 'xlsb', 'xlml'])('from %s keeps widths and hidden columns', async (type) => {
    const rows = ROWS.map((row) => [...row, 'Note']);
    const input = containerOf(type, rows, (sheet) => {
      sheet['!cols'] = [
        { width: 40, wpx: 210 },
        { width: 5, wpx: 26 },
        { width: 9, wpx: 50, hidden: true },
      ];
    });
    const [party, amount, note] = (await sheetOf(input)).columns;
    expect(party.width).toBeGreaterThan(35);
    expect(amount.width).toBeGreaterThan('₹86,00,000'.length);
    expect(note.hidden).toBe(true);
  });

  test('from .ods keeps widths and hidden rows, and a date that follows the region', async () => {
    const date =
      '<table:table-cell table:style-name="day" office:value-type="date" office:date-value="2026-12-05"><text:p>5</text:p></table:table-cell>';
    const input = bareOds(
      '<table:table-column table:style-name="wide"/>' +
        odsRow(['Party', 'Amount', 'Date'].map((text) => odsCell(text))) +
        odsRow(
          [odsCell('A'), odsCell(5), date],
          'table:visibility="collapse" table:number-rows-repeated="2"',
        ) +
        odsRow([odsCell('B'), odsCell(7), date]),
      '<style:style style:name="wide"><style:table-column-properties style:column-width="210pt"/></style:style>' +
        '<number:date-style style:name="N37" number:automatic-order="true"><number:month number:style="long"/><number:text>/</number:text><number:day number:style="long"/><number:text>/</number:text><number:year/></number:date-style>' +
        '<style:style style:name="day" style:family="table-cell" style:data-style-name="N37"/>',
    );
    const path = await convert(input, 'out.xlsx');
    const sheet = await firstSheet(path);
    expect([sheet.getColumn('A').width, ...[2, 3, 4].map((row) => sheet.getRow(row).hidden)]).toEqual([
      40,
      true,
      true,
      false,
    ]);
    expect(partsOf(path)['xl/styles.xml']).toContain('<xf numFmtId="14"');
  });

  test("from .xls keeps the reader's own short date", async () => {
    const styles = (await partsFrom(readFileSync(fixture('short-dates.xls'))))['xl/styles.xml'];
    expect(styles).toContain('<xf numFmtId="14"');
    expect(styles).not.toMatch(/m\/d/);
  });

  test.each([
    [readFileSync(fixture('overlapping-merges.html')), ['B1:B2']],
    [
      containerOf(
        'biff8',
        ROWS,
        (sheet) => (sheet['!merges'] = ['D1:F2', 'E2:G3', 'C2:E2', 'H1'].map(utils.decode_range)),
      ),
      ['D1:F2'],
    ],
  ])('has no merges that overlap', async (input, merges) => {
    expect((await partsFrom(input))[SHEET].match(/(?<=<mergeCell ref=")[^"]+/g)).toEqual(merges);
  });

  test.each([
    ['History', 'History 2'],
    ["'Dues' for 04/2026?", "_Dues' for 04_2026_"],
    [`${'a'.repeat(30)}'s dues`, `${'a'.repeat(30)}_`],
    [' ', 'Sheet1'],
  ])('names the sheet %j as %j', async (sheet, name) => {
    const workbook = await new ExcelJS.Workbook().xlsx.load(await writeSheet([{ a: 1 }], { sheet }));
    expect(workbook.worksheets[0].name).toBe(name);
  });

  test('has codes in place of named formats', async () => {
    const names = ['Currency', 'Euro Currency', 'Short Date', 'Standard'];
    const styles = names.map(
      (name, id) => `<Style ss:ID="s${id}"><NumberFormat ss:Format="${name}"/></Style>`,
    );
    const header = ['Amount', 'Abroad', 'Date', 'Qty'].map(
      (text) => `<Cell><Data ss:Type="String">${text}</Data></Cell>`,
    );
    const cells = names.map(
      (_, id) => `<Cell ss:StyleID="s${id}"><Data ss:Type="Number">46361</Data></Cell>`,
    );
    const input = csv(
      `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>${styles.join('')}</Styles>` +
        `<Worksheet ss:Name="S"><Table><Row>${header.join('')}</Row><Row>${cells.join('')}</Row></Table></Worksheet></Workbook>`,
    );
    expect(await columnsOf(input)).toEqual({ Amount: [46361] });
    expect((await sheetOf(input)).getCell('B2').numFmt).toBe('[$€-2] #,##0.00');
  });

  test('is refused before it is begun, for more rows than a worksheet holds', async () => {
    await expect(convert(`Item,Amount\nTea,5\n${'\n'.repeat(2 ** 20)}End,\n`, 'out.xlsx')).rejects.toThrow(
      /at most 1048576 rows/,
    );
  });
});

describe('a patched workbook', () => {
  test('has words on the left, and a row of fixed height grows for them', async () => {
    const book = await workbookOf([...ROWS, ['Trial Textiles', 77777777.77]], (sheet) => {
      sheet.getColumn('A').width = 35;
      sheet.getColumn('B').alignment = { horizontal: 'right', vertical: 'middle' };
      sheet.getRow(4).height = 15;
    });
    const sheet = await sheetOf(book, WORDS);
    expect(sheet.getCell('C2').alignment).toMatchObject({
      horizontal: 'left',
      wrapText: true,
      vertical: 'middle',
    });
    expect(sheet.getRow(4).height).toBeGreaterThan(45);
  });

  test('that leaves its words unprinted keeps a long note inside its print area', async () => {
    const note = 'Interest at eighteen per cent a year is payable after thirty days, on the balance';
    const book = await workbookOf([...ROWS, [], [note]], (sheet) => {
      sheet.getColumn('A').width = 45;
      sheet.getColumn('B').width = 14;
    });
    const parts = await partsFrom(book, WORDS);
    expect(parts['xl/workbook.xml']).toContain('!$A:$D<');
    expect(parts[SHEET]).toMatch(/<c r="E1".*?Amount \(words\)/);
  });

  test('keeps a width that is enough', async () => {
    const book = await workbookOf(ROWS, (sheet) => (sheet.getColumn('B').width = 14));
    expect((await sheetOf(book)).getColumn('B').width).toBe(14);
  });

  test.each([
    [12, 'A1:C3', false],
    [70, 'A1:B3', true],
  ])('with a first column of %i has the print area %s', async (width, printArea, isTold) => {
    const book = await workbookOf(ROWS, (sheet) => {
      sheet.getColumn('A').width = width;
      sheet.pageSetup.printArea = 'A1:B3';
    });
    expect((await sheetOf(book, WORDS)).pageSetup.printArea).toBe(printArea);
    expect((await notesOf(book, WORDS)).includes('no room for the added columns (C)')).toBe(isTold);
  });

  test.each([
    [{ add: ['words'] }, 'totalsRowLabel="One Lakh Twenty-Five Thousand Five Hundred Rupees"/>'],
    [{ add: ['number'] }, 'totalsRowFunction="custom"><totalsRowFormula>125500</totalsRowFormula>'],
    [{ add: ['words'], live: true }, 'totalsRowFunction="custom"><totalsRowFormula>IF(B4='],
  ])("declares the added cell of a table's totals row, with %j", async (options, declared) => {
    expect(
      (await partsFrom(readFileSync(fixture('totals-row.xlsx')), options))['xl/tables/table1.xml'],
    ).toContain(declared);
  });
});

test.each([
  ['xlsx', 100, false],
  ['xlsx', 195, true],
  ['biff8', 195, true],
])('a workbook of %s with %i number formats gets a warning: %s', async (bookType, count, isTold) => {
  const book = utils.book_new(utils.aoa_to_sheet(ROWS), 'Dues');
  const cells = Array.from({ length: count }, (_, index) => [{ t: 'n', v: 1, z: `0" box ${index}"` }]);
  utils.book_append_sheet(book, utils.aoa_to_sheet(cells), 'Boxes');
  expect((await notesOf(write(book, { type: 'buffer', bookType }))).includes('Excel takes 200 to 250')).toBe(
    isTold,
  );
});

test('live words also wait in the blank rows of a table', async () => {
  const total = { formula: 'SUM(B2:B6)', result: 8600500 };
  const book = await workbookOf(
    [...ROWS, [], [], ['Packing'], ['Total', total], [], ['Thank you']],
    (sheet) => (sheet.getRow(5).height = 20),
  );
  const xml = (await partsFrom(book, { ...WORDS, live: true }))[SHEET];
  expect(xml.match(/(?<=<c r="C)\d+(?="[^>]*><f>)/g).map(Number)).toEqual([2, 3, 4, 5, 6, 7]);
});

test('only so many blank rows get live words', async () => {
  const book = await workbookOf(ROWS, (sheet) => {
    for (const row of [900, 1800, 2700]) sheet.getRow(row).values = ['Trial Textiles', 5];
  });
  expect((await partsFrom(book, { add: ['number'], live: true }))[SHEET].match(/<f>/g)).toHaveLength(1005);
});
