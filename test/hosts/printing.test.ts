// Each kind of workbook that we write, as LibreOffice opens and prints it.
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { toINR, toINRWords } from 'inr-format';
import { writeSheet } from 'inr-format/spreadsheet';
import { describe, expect, test } from 'vitest';
import { inr } from '../support/command.js';
import { fixture, folderWith } from '../support/files.js';
import { printedPages, printedRows, saveAs, shownRows } from '../support/libreoffice.js';
import { variedAmounts } from '../support/random.js';
import { convert, csv } from '../support/sheets.js';
import { containerOf, edited, workbookOf } from '../support/workbooks.js';

const WORDS = { add: ['words'] };
/** The height of a word of 6 points. Smaller print is hard to read. */
const LEAST_TYPE_SIZE = 8;

const saved = (bytes, name = 'book.xlsx') => folderWith({ [name]: bytes })(name);
const printed = async (input, options = {}) => printedPages(await convert(input, 'out.xlsx', options));
const textOf = (pages) => pages.map(({ text }) => text).join(' ');
const expectOnOneLine = ({ lines }, ...texts) =>
  expect(lines.filter((line) => texts.every((text) => line.includes(text)))).not.toEqual([]);

/** Drops the stored results of formulas, so that LibreOffice must calculate them. */
function withoutResults(path) {
  const parts = unzipSync(readFileSync(path));
  for (const name of Object.keys(parts).filter((one) => one.includes('worksheets/sheet')))
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));
  writeFileSync(path, zipSync(parts));
  return path;
}

function statementOf(count) {
  let balance = 9876543.21;
  const rows = variedAmounts(count).map((varied, index) => {
    const amount = Math.round((varied % 1e5) * 100 + 100) / 100;
    const sides = index % 2 === 0 ? [amount, ''] : ['', amount];
    balance = Math.round((balance + (index % 2 === 0 ? -amount : amount)) * 100) / 100;
    return [
      '05/12/2026',
      `NEFT to Sample Mills Private Limited for invoice ET-${index}`,
      `REF${index}X`,
      ...sides,
      balance,
    ];
  });
  return [['Date', 'Narration', 'Ref No', 'Debit', 'Credit', 'Balance'], ...rows];
}

describe('a new workbook', () => {
  test('prints a statement of nine rows with all of its words on one page', async () => {
    const rows = statementOf(9);
    const pages = await printed(csv(...rows), WORDS);
    expect(pages).toMatchObject([{ isSideways: true }]);
    expect(pages[0].typeSize).toBeGreaterThan(LEAST_TYPE_SIZE);
    for (const amount of rows
      .slice(1)
      .flatMap((row) => row.slice(3))
      .filter(Boolean))
      for (const text of [toINR(amount), toINRWords(amount)]) expect(pages[0].text).toContain(text);
  });

  test("from a bank's .xls has its header and whole rows on every page, and a long remark in full", async () => {
    const remark = `${'This statement is computer generated and needs no signature. '.repeat(8)}End of remark.`;
    const rows = statementOf(60);
    const input = containerOf('biff8', [['Example Bank'], [], ...rows, [], [remark]], (sheet) => {
      sheet['!cols'] = [11, 45, 12, 10, 10, 10].map((width) => ({ width }));
    });
    const pages = await printed(input, WORDS);
    expect(pages.length).toBeLessThanOrEqual(5);
    for (const page of pages) {
      expectOnOneLine(page, 'Date', 'Narration', 'Balance (words)');
      expect(page.typeSize).toBeGreaterThan(LEAST_TYPE_SIZE);
    }
    expectOnOneLine(pages[0], '05/12/2026', 'REF0X', toINR(rows[1][5]));
    expect(textOf(pages)).toContain(remark);
    expect(textOf(pages)).not.toContain('###');
  });

  test('from .ods leaves out the rows that were hidden', async () => {
    const book = await workbookOf(statementOf(3), (sheet) => (sheet.getRow(3).hidden = true));
    const pages = await printed(readFileSync(saveAs(saved(book), 'ods')));
    expect(textOf(pages).match(/REF\dX/g)).toEqual(['REF0X', 'REF2X']);
  });

  test("shows a short date of an .xls as the reader's own, as the .xls does", async () => {
    const dates = (path) => shownRows(path).map(([date]) => date);
    const input = readFileSync(fixture('short-dates.xls'));
    expect(dates(await convert(input, 'out.xlsx'))).toEqual(dates(saved(input, 'in.xls')));
  });

  test('from a page whose merges overlap shows every cell', async () => {
    expect(textOf(await printed(readFileSync(fixture('overlapping-merges.html'))))).toMatch(
      /a b c d Date .*₹1,25,000.00/,
    );
  });
});

describe('a patched workbook', () => {
  const DAY_BOOK = [
    ['Date', 'Particulars', 'Vch No', 'Debit', 'Credit'],
    ['05/12/2026', 'Sample Mills', 'V-1', 12500000, null],
    ['06/12/2026', 'Demo Stores', 'V-2', null, 8600000],
  ];
  const withWidths = (widths) => (sheet) =>
    widths.forEach((width, place) => (sheet.getColumn(place + 1).width = width));

  test('keeps the amounts of a day book on its page, although they need wider columns', async () => {
    const book = await workbookOf(DAY_BOOK, withWidths([12, 34, 9, 10, 10]));
    expect(printedPages(saved(book))).toHaveLength(1);
    const pages = await printed(book, WORDS);
    expect(pages).toHaveLength(1);
    expectOnOneLine(pages[0], '05/12/2026', '₹1,25,00,000.00');
    expectOnOneLine(pages[0], '06/12/2026', '₹86,00,000.00');
  });

  test('that is fitted to its page prints as large as it did', async () => {
    const book = await workbookOf(DAY_BOOK, (sheet) => {
      withWidths([12, 45, 12, 18, 18])(sheet);
      sheet.pageSetup.fitToPage = true;
    });
    const [before] = printedPages(saved(book));
    const pages = await printed(book, { add: ['words', 'cheque'] });
    expect(pages).toHaveLength(1);
    expect(pages[0].typeSize).toBeCloseTo(before.typeSize, 1);
    expectOnOneLine(pages[0], '06/12/2026', '₹86,00,000.00');
  });

  test('prints the whole of its words beside right-aligned amounts, in rows of a fixed height', async () => {
    const amounts = [8600000, 77777777.77];
    const book = await workbookOf(
      [['Party', 'Amount'], ...amounts.map((amount) => ['Sample Mills', amount])],
      (sheet) => {
        withWidths([25, 12])(sheet);
        sheet.getColumn('B').alignment = { horizontal: 'right' };
        sheet.eachRow((row) => (row.height = 15));
      },
    );
    const pages = await printed(book, WORDS);
    expect(pages).toHaveLength(1);
    for (const amount of amounts) expect(pages[0].text).toContain(toINRWords(amount));
  });

  test("has words in a table's totals row", async () => {
    const [page] = await printed(readFileSync(fixture('totals-row.xlsx')), WORDS);
    expect(page.text).toContain(`₹1,25,500.00 ${toINRWords(125500)}`);
  });

  test('spells an amount that is typed into a blank row', async () => {
    const book = await workbookOf([['Item', 'Amount'], ['Tea', 500], [], ['Rice', 700]]);
    const live = readFileSync(await convert(book, 'out.xlsx', { ...WORDS, live: true }));
    const typed = edited(live, {
      'xl/worksheets/sheet1.xml': (xml) => xml.replace('<row r="3">', '$&<c r="B3"><v>150000</v></c>'),
    });
    expect(printedRows(withoutResults(saved(typed)))[2].join(' ')).toBe(`₹1,50,000.00 ${toINRWords(150000)}`);
  });
});

test('writeSheet prints its title, its header on each page, dates day first, and a total that it calculates alike', async () => {
  const amounts = variedAmounts(120).map((amount) => Math.round((amount % 1e7) * 100) / 100);
  const rows = amounts.map((due, index) => ({ party: `Customer ${index}`, on: new Date('2026-12-05'), due }));
  const columns = { party: 'Party', on: 'Due date', due: 'Amount' };
  const path = saved(await writeSheet(rows, { title: 'Dues', columns, amounts: ['due'], total: true }));
  const pages = printedPages(path);
  expect(pages).toMatchObject(Array(3).fill({ isSideways: false }));
  pages.forEach((page, index) => {
    expectOnOneLine(page, 'Party', 'Due date', 'Amount');
    expect(page.text).toContain(`Page ${index + 1} of 3`);
  });
  expect(pages[0].text).toContain(`Dues Party Due date Amount Customer 0 05/12/2026 ${toINR(amounts[0])}`);
  expectOnOneLine(pages[2], 'Total', toINR(amounts.reduce((sum, amount) => sum + amount)));
  expect(textOf(printedPages(withoutResults(path)))).toBe(textOf(pages));
});

describe('restated in lakhs', () => {
  test('a balance sheet prints its unit, and figures that add up', async () => {
    const pages = await printed(readFileSync(fixture('balance-sheet.csv')), { restate: 'lakh' });
    expect(pages).toHaveLength(1);
    expect(pages[0].text).toContain(
      'Amount (₹ in lakhs) Inventories 3.33 Trade receivables 3.33 Cash 3.34 Total 10.00',
    );
  });

  test.each([
    ["a table's totals row", () => readFileSync(fixture('totals-row.xlsx')), 'Total 1.26'],
    [
      'a total and a ratio',
      () =>
        workbookOf(
          [
            ['Particulars', 'Amount'],
            ...[333333, 333333, 333334].map((amount) => ['Stock', amount]),
            ['Total', { formula: 'SUM(B2:B4)', result: 1e6 }],
            [],
            ['Earnings per share', { formula: 'B5/80000', result: 12.5 }],
          ],
          (sheet) => (sheet.getColumn('A').width = 25),
        ),
      'Total 10.00 Earnings per share ₹12.50',
    ],
  ])('%s is right when the workbook is calculated again', async (_, make, text) => {
    const path = await convert(await make(), 'out.xlsx', { restate: 'lakh' });
    expect(textOf(printedPages(withoutResults(path)))).toContain(text);
  });
});

test('what inr formula prints spells its cell', async () => {
  const { stdout } = inr(['formula', 'A1', '--words=cheque']);
  const book = await workbookOf([[161656, { formula: stdout.trim().replace(/^=/, '') }]]);
  expect(shownRows(saved(book))[0][1]).toBe(toINRWords(161656, { words: 'cheque' }));
});
