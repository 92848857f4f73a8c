// Whole jobs in the page's view of a sheet, from the dropped file to the download as LibreOffice shows it.
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { inr } from '../support/command.js';
import { excelTemplate, storedRows } from '../support/excel.js';
import { fixture, folderWith } from '../support/files.js';
import { shownRows } from '../support/libreoffice.js';
import { button, download, downloadText, drop, field, goTo, shows, tabTo, usePage } from '../support/page.js';

const open = usePage();
const DUES = 'Name,Amount\nA,"1,25,000.00"\nB,50\n';

const grid = (page) => page.getByRole('region', { name: 'Preview' });
const filled = (rows) =>
  rows.map((row) => row.map((text) => text.trim()).filter(Boolean)).filter(({ length }) => length > 0);

async function previewedRows(page) {
  const rows = await grid(page)
    .locator('tr')
    .evaluateAll((all) =>
      all.map((row) => Array.from(row.querySelectorAll('td bdi'), (cell) => cell.textContent)),
    );
  return filled(rows);
}

async function downloadedRows(page) {
  return filled(parse(await downloadText(page, 'Download CSV'), { bom: true, relax_column_count: true }));
}

/** Clicks the heading of a row or a column, and then one of its choices. */
async function correct(page, heading, choice) {
  await page.getByRole('button', { name: new RegExp(`^${heading}( |$)`) }).click();
  await page.getByRole('dialog').getByRole('button', { name: choice }).click();
}

test.each(['card.csv', 'savings.xls', 'daybook.xlsx', 'grants-in-lakhs.csv'])(
  "%s comes back as it is previewed, and as the command's workbook",
  async (name) => {
    const page = await open();
    await drop(page, { [name]: readFileSync(fixture(name)) });
    const workbook = await download(page, 'Download Excel');
    const previewed = await previewedRows(page);
    expect(await downloadedRows(page)).toEqual(previewed);

    const amountsIn = (rows) => rows.map((row) => row.filter((text) => /\d\.\d\d|Rupees/.test(text)));
    expect(amountsIn(previewed).flat().length).toBeGreaterThan(3);
    expect(amountsIn(filled(shownRows(workbook)))).toEqual(amountsIn(previewed));

    const ofCommand = folderWith()('command.xlsx');
    inr(['sheet', fixture(name), '--add', 'words', '-o', ofCommand]);
    expect(unzipSync(readFileSync(workbook))).toEqual(unzipSync(readFileSync(ofCommand)));
  },
);

test('clicks correct a column, a unit, a row and the end of the table', async () => {
  const page = await open();
  const sheet =
    'Scheme,Grant Amount,Code,Serial Amount\nRoads,2.5,700,11\nTotal Literacy,4,800,12\nWells,1,900,13\nDraft,9,950,14\n';
  await drop(page, { 'grants.csv': sheet });
  await correct(page, 'Column B', /^Lakhs/);
  await correct(page, 'Column C', 'Rupees');
  await correct(page, 'Column D', 'No amounts');
  await correct(page, 'Row 3', 'A total');
  await correct(page, 'Row 4', 'The table ends with this row');
  await shows(page, '2 entries, with 2 columns of amounts.');
  expect(filled(shownRows(await download(page, 'Download Excel'))).slice(1)).toEqual([
    ['Roads', '2.50', '₹700.00', '11', 'Two Lakh Fifty Thousand Rupees', 'Seven Hundred Rupees'],
    ['Total Literacy', '4.00', '₹800.00', '12', 'Four Lakh Rupees', 'Eight Hundred Rupees'],
    ['Wells', '1.00', '₹900.00', '13', 'One Lakh Rupees', 'Nine Hundred Rupees'],
    ['Draft', '9', '950', '14'],
  ]);
  await button(page, 'Undo 5 corrections').click();
  await grid(page).getByText('Two Rupees and Fifty Paise').waitFor();
});

test('a sheet goes from its sample to a corrected download by keyboard alone', async () => {
  const page = await open();
  const press = async (name) => {
    await tabTo(page, name);
    await page.keyboard.press('Enter');
  };
  await press('Try the sample');
  await shows(page, '3 columns of amounts');
  await press('Column F rupees');
  await press('No amounts: leave it alone');
  await shows(page, '2 columns of amounts');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Column F');
  const [file] = await Promise.all([page.waitForEvent('download'), press('Download CSV')]);
  expect(readFileSync(await file.path(), 'utf8')).toContain('Debit (words),Credit (words)\r\n');
});

test('each sheet has its own settings, and all are converted unless unticked', async () => {
  const page = await open();
  const table = (amount) => [
    ['Head', 'Amount'],
    ['Roads', amount],
  ];
  const sheets = { Notes: [['Read me']], Grants: table(2.5), Dues: table(100000), Old: table(7) };
  await drop(page, { 'book.xlsx': await excelTemplate(sheets) });
  await field(page, 'Figures are in').selectOption('Lakhs');
  await grid(page).getByText('Two Lakh Fifty Thousand Rupees').waitFor();
  await button(page, 'Dues').click();
  await grid(page).getByText('One Lakh Rupees').waitFor();
  expect(await field(page, 'Figures are in').inputValue()).toBe('');
  await field(page, 'Convert Old').uncheck();
  const workbook = readFileSync(await download(page, 'Download Excel'));
  expect(['Grants', 'Dues', 'Old'].map((name) => storedRows(workbook, name)[1].slice(2))).toEqual([
    ['Two Lakh Fifty Thousand Rupees'],
    ['One Lakh Rupees'],
    [],
  ]);
});

test('every unreadable cell and break can be reached, on whatever sheet', async () => {
  const page = await open();
  const dues = Array.from({ length: 300 }, (_, place) => [
    `P${place}`,
    place % 10 === 9 ? '12.500.00' : 5000 + place,
  ]);
  const bank = Array.from({ length: 200 }, (_, place) => [
    'Sale',
    100,
    (place + 1) * 100 + (place >= 150 ? 7 : 0),
  ]);
  const sheets = { Bank: [['Narration', 'Credit', 'Balance'], ...bank], Dues: [['Name', 'Amount'], ...dues] };
  await drop(page, { 'book.xlsx': await excelTemplate(sheets) });
  await shows(page, 'The balance holds on 198 of 199 rows.');
  const cells = page.getByRole('region', { name: '30 cells cannot be read as rupees' });
  while (!(await cells.getByText('B301').isVisible())) {
    const before = await cells.getByRole('listitem').first().textContent();
    await button(cells, 'Next').click();
    await expect.poll(() => cells.getByRole('listitem').first().textContent()).not.toBe(before);
  }
  await button(page, 'Show row 301').click();
  await expect
    .poll(() => grid(page).locator('.marked').allTextContents())
    .toEqual(['Cannot be read: 12.500.00']);
  await button(page, 'Show row 152').click();
  await expect.poll(() => grid(page).locator('.marked').allTextContents()).toEqual(['₹15,107.00']);

  await shows(page, 'Mend the cells that cannot be read');
  expect(await button(page, 'Download CSV').isDisabled()).toBe(true);
  await field(page, 'Leave these cells as they are').check();
  expect((await downloadedRows(page)).at(-1)).toEqual(['P299', '12.500.00']);
});

test('what cannot be guessed is asked, and leads to its control', async () => {
  const page = await open();
  await drop(page, { 'fund.csv': 'Name,Amount\nA,5 Cr\n' });
  await button(page, 'Go to “Dr and Cr”').click();
  await field(page, 'Leave these cells as they are').check();
  await shows(page, 'Nothing can be downloaded');
  expect(await button(page, 'Download Excel').isDisabled()).toBe(true);
  await field(page, 'Dr and Cr').selectOption('Cr means crore');
  await grid(page).getByText('Five Crore Rupees').waitFor();
});

test('in lakhs, the totals still hold in the preview and in the download', async () => {
  const page = await open();
  await drop(page, {
    'assets.csv': 'Particulars,Amount\nStock,333333\nDebtors,333333\nCash,333334\nTotal,1000000\n',
  });
  await field(page, 'In words').uncheck();
  await field(page, 'Show the amounts').selectOption('In lakhs');
  await shows(page, 'B4 is 3.34');
  const rows = [
    ['Particulars', 'Amount (₹ in lakhs)'],
    ['Stock', '3.33'],
    ['Debtors', '3.33'],
    ['Cash', '3.34'],
    ['Total', '10.00'],
  ];
  expect(shownRows(await download(page, 'Download Excel'))).toEqual(rows);
  expect(await downloadedRows(page)).toEqual(rows);
  expect(await previewedRows(page)).toEqual(rows);

  await drop(page, { 'next.csv': 'Name,Amount\nTea,110.50\n' });
  await grid(page).getByText('₹110.50').waitFor();
});

test("a saved layout serves next month's file, on the page and in the command", async () => {
  const page = await open();
  await drop(page, { 'april.csv': 'Scheme,Amount\nRoads,2.5\n' });
  await correct(page, 'Column B', /^Lakhs/);
  const layout = await download(page, 'Save the layout');
  const may = 'Grants for May\n\nCode,Scheme,Amount\nG1,Wells,4\n';
  await drop(page, { 'layout.json': readFileSync(layout), 'may.csv': may });
  await grid(page).getByText('Four Lakh Rupees').waitFor();
  const { stdout } = inr([
    'sheet',
    folderWith({ 'may.csv': may })('may.csv'),
    '--layout',
    layout,
    '--add',
    'words',
  ]);
  expect(stdout).toContain('Four Lakh Rupees');

  await drop(page, { 'layout.json': readFileSync(layout), 'other.csv': DUES });
  await shows(page, 'columns that the file lacks: "Scheme"');
  expect(await button(page, 'Download CSV').isDisabled()).toBe(true);
  await button(page, 'Remove the layout layout.json').click();
  expect((await downloadedRows(page)).at(-1)).toEqual(['B', '₹50.00', 'Fifty Rupees']);
});

test('pasted cells give their words alone, and a second paste replaces the first', async () => {
  const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  for (const [cells, entries, words] of [
    ['Rent\t2000\nSalary\t15000\n', '2 entries', 'Two Thousand Rupees\nFifteen Thousand Rupees\n'],
    ['Fees\n\nName\tAmount\n=A\t-5\n', '1 entry', '\n\nAmount (words)\nMinus Five Rupees\n'],
  ]) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
    await page.keyboard.press('Control+V');
    await shows(page, entries);
    await button(page, 'Copy the added columns').click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(words);
  }
});

test('no figure is partly hidden, wherever the preview is scrolled to', async () => {
  const page = await open('', { viewport: { width: 360, height: 800 } });
  await drop(page, {
    'bank.csv': 'Narration,Debit,Credit\nA long line of narration,14152517.70,\nAnother,,24152517.70\n',
  });
  await shows(page, '2 entries');
  const seen = await grid(page).evaluate(async (frame) => {
    const found = new Set();
    for (let left = 0; left < frame.scrollWidth - frame.clientWidth; left += 13) {
      frame.scrollLeft = left;
      for (const turn of [1, 2]) await new Promise((resolve) => requestAnimationFrame(() => resolve(turn)));
      const start = frame.querySelector('th').getBoundingClientRect().right;
      const end = frame.getBoundingClientRect().right;
      for (const figure of frame.querySelectorAll('.amount bdi')) {
        const box = figure.getBoundingClientRect();
        const isDrawn =
          box.right > start && box.left < end - 1 && getComputedStyle(figure).color !== 'rgba(0, 0, 0, 0)';
        if (isDrawn) found.add(box.left >= start && box.right <= end ? figure.textContent : 'cut');
      }
    }
    return [...found].sort();
  });
  expect(seen).toEqual(['₹1,41,52,517.70', '₹2,41,52,517.70']);
});

test('a file that has changed is asked for again, and its corrections follow their rows', async () => {
  const page = await open();
  const path = folderWith({ 'dues.csv': 'Name,Amount\nA,10\nDraft,25\nB,70\n' })('dues.csv');
  await field(page, 'Choose a file').setInputFiles(path);
  await correct(page, 'Row 3', 'A heading or a note');
  await correct(page, 'Column B', /^Thousands/);
  await grid(page).getByText('Ten Thousand Rupees').waitFor();
  writeFileSync(path, 'Dues\nName,Amount\nA,11\nDraft,26\nB,70\n');
  utimesSync(path, 0, 0);
  await button(page, 'Download CSV').click();
  await shows(page, 'The file has changed. Choose it again');
  await field(page, 'Choose another file').setInputFiles(path);
  await shows(page, 'your corrections are kept');
  expect((await downloadedRows(page)).slice(2)).toEqual([
    ['A', '11.00', 'Eleven Thousand Rupees'],
    ['Draft', '26'],
    ['B', '70.00', 'Seventy Thousand Rupees'],
  ]);
});

test('corrections outlast a cancel, and a download outlasts a change of view', async () => {
  const page = await open();
  await drop(page, { 'long.csv': DUES + 'C,"1,234.50"\n'.repeat(150_000) });
  await shows(page, '1,50,002 entries');
  await field(page, 'Figures are in').selectOption('Thousands');
  await button(page, 'Cancel').click();
  await shows(page, 'Cancelled.');
  expect(await button(page, 'Download CSV').isDisabled()).toBe(true);
  await button(page, 'Go on').click();
  await button(page, 'Download CSV').click();
  const [file] = await Promise.all([page.waitForEvent('download'), goTo(page, 'One amount')]);
  expect(readFileSync(await file.path(), 'utf8')).toContain('B,50.00,Fifty Thousand Rupees');
});

test("a file's name and cells stay text", async () => {
  const page = await open();
  await drop(page, { '<b>x.csv': 'Name,Amount\n<img src=x>,5\n=1+1,6\n' });
  await shows(page, '<img src=x>');
  expect(await page.getByRole('heading', { name: '<b>x.csv' }).count()).toBe(1);
  expect((await downloadedRows(page)).at(-1)[0]).toBe("'=1+1");
});
