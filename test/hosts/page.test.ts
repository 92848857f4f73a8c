import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { inr } from '../support/command.js';
import { fixture, folderWith, inProject } from '../support/files.js';
import { shownRows } from '../support/libreoffice.js';
import { withPassword, workbookOf } from '../support/workbooks.js';

const newPage = useBrowser();
const DUES = 'Name,Amount\nA,"1,25,000.00"\nB,50\n';

/** The file that `inr page` writes, opened from disk. Any request beyond it fails the test. */
async function open(hash = '', options = {}) {
  const path = folderWith()('page.html');
  inr(['page', '-o', path]);
  const page = await newPage(options);
  const requests = [];
  page
    .context()
    .on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(pathToFileURL(path).href + hash);
  onTestFinished(() => expect(requests).toHaveLength(1));
  return page;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const grid = (page) => page.getByRole('region', { name: 'Preview' });
const shows = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

function choose(page, name, content, label = 'Choose a file') {
  return page
    .getByLabel(label)
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}

test('it is at most 2.5 MB', () => {
  expect(statSync(inProject('dist/page.html')).size).toBeLessThan(2.5e6);
});

test.each([
  ['light', 1280],
  ['dark', 375],
])('each view is accessible, in %s at %s px', async (colorScheme, width) => {
  const page = await open('', { colorScheme, viewport: { width, height: 800 } });
  await expectAccessible(page);
  await choose(page, 'dues.csv', `${DUES}C,12.500.00\n`);
  await shows(page, 'cannot be read as rupees');
  await expectAccessible(page);
  await page.getByLabel('Leave these cells').check();
  await page.getByRole('link', { name: 'Letters' }).click();
  await expectAccessible(page);
  await button(page, 'Use the sample letter').click();
  await page.getByTitle('The first letter').waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'One amount' }).click();
  await page.getByText('The code for').click();
  await expectAccessible(page);
});

describe('a sheet', () => {
  test.each([
    ['card.csv', () => readFileSync(fixture('card.csv'))],
    ['savings.xls', () => readFileSync(fixture('savings.xls'))],
    [
      'sales.xlsx',
      () =>
        workbookOf([
          ['Item', 'Amount'],
          ['Tea', 1234567.5],
        ]),
    ],
  ])("%s comes back as the command's workbook, which LibreOffice opens", async (name, make) => {
    const [page, content] = [await open(), await make()];
    await choose(page, name, content);
    const path = folderWith({ [name]: content, 'page.xlsx': await downloaded(page, 'Download Excel') });
    inr(['sheet', path(name), '--add', 'words', '-o', path('command.xlsx')]);
    expect(unzipSync(readFileSync(path('page.xlsx')))).toEqual(unzipSync(readFileSync(path('command.xlsx'))));
    expect(shownRows(path('page.xlsx')).flat().join()).toMatch(/ Rupees/);
  });

  test('the sample goes to a download by keyboard alone', async () => {
    const page = await open();
    for (let count = 0; count < 5; count++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await shows(page, '1 column of amounts');
    const isOnButton = () => page.evaluate(() => document.activeElement.textContent === 'Download CSV');
    for (let count = 0; count < 20 && !(await isOnButton()); count++) await page.keyboard.press('Tab');
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('Two Lakh Fifty Thousand Rupees');
  });

  test('a dropped file is read, and its name and cells stay text', async () => {
    const page = await open();
    const dataTransfer = await page.evaluateHandle(() => {
      const data = new DataTransfer();
      data.items.add(new File(['Name,Amount\n<img src=x>,5\n'], '<b>x.csv'));
      return data;
    });
    await page.getByText('Drop a statement').dispatchEvent('drop', { dataTransfer });
    await shows(page, '<img src=x>');
    expect(await page.getByRole('heading', { name: '<b>x.csv' }).count()).toBe(1);
  });

  test('pasted cells are copied back', async () => {
    const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.evaluate(() => navigator.clipboard.writeText('Amount\n1,25,000\n'));
    await page.getByLabel('paste them here').press('Control+V');
    await button(page, 'Copy').click();
    await shows(page, 'Copied.');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      'Amount\tAmount (words)\n1,25,000\tOne Lakh Twenty-Five Thousand Rupees\n',
    );
  });

  test('a corrected guess and the language reach the preview and the download', async () => {
    const page = await open();
    await choose(page, 'dues.csv', DUES);
    await page.getByLabel('Figures are in').selectOption('Lakhs');
    await page.getByLabel('Language', { exact: true }).selectOption('hi');
    await grid(page).getByText('पचास लाख रुपये').waitFor();
    expect(String(await downloaded(page, 'Download CSV'))).toContain('B,50,पचास लाख रुपये');
  });

  test('what cannot be guessed is asked, by the name of its control', async () => {
    const page = await open();
    await choose(page, 'fund.csv', 'Name,Amount\nA,5 Cr\n');
    await shows(page, 'See “Dr and Cr”');
    expect(await button(page, 'Download Excel').isDisabled()).toBe(true);
    await page.getByLabel('Dr and Cr').selectOption('Cr means crore');
    await grid(page).getByText('Five Crore Rupees').waitFor();
  });

  test('an unreadable cell far down is shown in its place, and may be skipped', async () => {
    const page = await open();
    await choose(page, 'dues.csv', `${DUES}${'C,1\n'.repeat(500)}D,12.500.00\n`);
    await page.getByRole('row', { name: /^504 D Cannot be read: 12\.500\.00/ }).waitFor();
    expect(await button(page, 'Download CSV').isDisabled()).toBe(true);
    await page.getByLabel('Leave these cells').check();
    expect(String(await downloaded(page, 'Download CSV'))).toContain('D,12.500.00,\r\n');
  });

  test('bad files get a plain message, and the page goes on', async () => {
    const page = await open();
    for (const [name, content, message] of [
      ['invoice.png', readFileSync(inProject('docs/invoice.png')), 'is a picture'],
      ['locked.xlsx', withPassword(), 'has a password'],
      ['empty.csv', '', 'is empty'],
    ]) {
      await choose(page, name, content);
      await shows(page, message);
    }
    await page
      .getByLabel('Choose a file')
      .setInputFiles(folderWith({ 'huge.csv': Buffer.alloc(2 ** 27 + 1, 'a') })('huge.csv'));
    await shows(page, 'too large for this page');
    await button(page, 'Try the sample').click();
    await grid(page).waitFor();
  });

  test('long work shows its progress, and can be cancelled', async () => {
    const page = await open();
    await choose(page, 'long.csv', DUES + 'C,"1,234.50"\n'.repeat(3e6));
    await shows(page, /^Row \d/);
    await button(page, 'Cancel').click();
    await shows(page, 'Cancelled.');
    await button(page, 'Try the sample').click();
    await grid(page).waitFor();
  });
});

describe('letters', () => {
  const letter = (page) => page.frameLocator('iframe');

  test('a Word template gives a preview, and a ZIP with a document for each row', async () => {
    const page = await open('#letters');
    await choose(page, 'dues.csv', readFileSync(inProject('examples/reminder/dues.csv')), 'Choose a sheet');
    await choose(
      page,
      'reminder.docx',
      readFileSync(inProject('examples/reminder/reminder.docx')),
      'Choose a template',
    );
    await letter(page).getByText('Rupees One Lakh Twenty-Five Thousand Only').waitFor();
    await page.getByLabel('Name the files by').selectOption('Customer');
    const files = unzipSync(await downloaded(page, 'Download ZIP'));
    expect(Object.keys(files)).toEqual(['1 Sample Mills.docx', '2 Demo Stores.docx', '3 Model & Sons.docx']);
    expect(strFromU8(unzipSync(files['3 Model & Sons.docx'])['word/document.xml'])).toContain('₹2,50,000.00');
  });

  test("a template's preview runs no script and loads nothing, and a mistyped field is named", async () => {
    const page = await open('#letters');
    await button(page, 'Try the sample').click();
    const template =
      '<p style="background: url(a.png)">{{Customer}}{{Amout}}</p><img src="logo.png" onerror="document.write(1)"><script>document.write(2)</script>';
    await choose(page, 'letter.html', template, 'Choose a template');
    await shows(page, 'Did you mean "Amount"?');
    await expect.poll(() => letter(page).locator('body').innerText()).toMatch(/^Sample Mills\s*$/);
  });
});

describe('one amount', () => {
  test.each([
    ['2.5 lacs', 'Rupees Two Lakh Fifty Thousand Only', '₹22,500.00'],
    ['डेढ़ लाख', 'Rupees One Lakh Fifty Thousand Only', '₹13,500.00'],
  ])('%s has its cheque line and its GST', async (text, cheque, cgst) => {
    const page = await open('#amount');
    await page.getByLabel('Amount, in figures').fill(text);
    await expect
      .poll(() => page.getByRole('definition').allTextContents())
      .toEqual(expect.arrayContaining([cheque, cgst]));
  });

  test('a refusal is text, with no amount', async () => {
    const page = await open('#amount');
    await page.getByLabel('Amount, in figures').fill('5 <b>x</b>');
    await shows(page, '<b>x</b>');
    expect(await page.getByRole('definition').count()).toBe(0);
  });

  test('its code can be copied', async () => {
    const page = await open('#amount', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByText('The code for').click();
    await page.getByLabel('Form', { exact: true }).selectOption('Cheque');
    await button(page, 'Copy Liquid').click();
    await shows(page, 'Copied: Liquid');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      '{{ amount | inr: words: "cheque" }}',
    );
  });
});
