// The offline page as a whole, and its view of one amount. The other two views have files of their own.
import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inr } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';
import { shownRows } from '../support/libreoffice.js';
import { button, drop, enterFirm, expectAccessible, field, goTo, shows, usePage } from '../support/page.js';
import { withPassword, workbookOf } from '../support/workbooks.js';

const open = usePage();
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const pasted = (page) => page.evaluate(() => navigator.clipboard.readText());

test('the command writes it as one file of at most 2.5 MB', async () => {
  const path = folderWith()('rupees.html');
  inr(['page', '-o', path]);
  expect(statSync(path).size).toBeLessThan(2.5e6);
  const page = await open('', {}, path);
  await button(page, 'Try the sample').click();
  await shows(page, 'The balance holds on all 5 rows.');
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
])('each view is accessible, in %s at %s px', async (colorScheme, width) => {
  const page = await open('', { colorScheme, viewport: { width, height: 800 } });
  await expectAccessible(page);
  const bills = Array.from({ length: 12 }, (_, place) => `P${place},${900 + 7 * place},900,${7 * place}\n`);
  const dues = `Customer,Billed,Paid,Balance\n${bills.join('')}P12,500,100,450\nP13,5,0,12.500.00\n`;
  await drop(page, { 'dues.csv': dues });
  await shows(page, 'cannot be read as rupees');
  await shows(page, /not add up$/);
  await expectAccessible(page);
  await button(page, 'Row 3').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await goTo(page, 'Letters');
  await shows(page, 'Before you can send');
  await button(page, 'Add a condition').click();
  await expectAccessible(page);
  await enterFirm(page);
  await button(page, 'Leave this one out').click();
  await shows(page, 'Rows that you have left out');
  await expectAccessible(page);
  await goTo(page, 'One amount');
  await page.getByText('The code for').click();
  await field(page, 'Amount, in figures or words').fill('5000 Dr');
  await expectAccessible(page);
});

test('bad files get a plain message, and the page goes on', async () => {
  const page = await open();
  for (const [name, content, message] of [
    ['invoice.png', readFileSync(inProject('docs/invoice.png')), 'is a picture'],
    ['locked.xlsx', withPassword(), 'has a password'],
    ['empty.csv', '', 'is empty'],
    ['layout.json', '{"sheets": [', 'layout.json: The file is no saved layout'],
  ]) {
    await drop(page, { [name]: content });
    await shows(page, message);
  }
  const huge = folderWith({ 'huge.csv': Buffer.alloc(2 ** 27 + 1, 'a') })('huge.csv');
  await field(page, 'Choose another file').setInputFiles(huge);
  await shows(page, 'too large for this page');
  await button(page, 'Start again').click();
  await button(page, 'Try the sample').click();
  await shows(page, '6 entries');
});

describe('one amount', () => {
  const amountField = (page) => field(page, 'Amount, in figures or words');
  const results = (page) => page.locator('dd bdi').allTextContents();

  test.each([
    ['2.5 lacs', 'Rupees Two Lakh Fifty Thousand Only', '₹22,500.00'],
    ['डेढ़ लाख', 'Rupees One Lakh Fifty Thousand Only', '₹13,500.00'],
  ])('%s has its cheque line and its GST', async (text, cheque, cgst) => {
    const page = await open('#amount');
    await amountField(page).fill(text);
    await expect.poll(() => results(page)).toEqual(expect.arrayContaining([cheque, cgst]));
  });

  test('the rate and both boxes outlast unreadable keystrokes and a change of view', async () => {
    const page = await open('#amount');
    await field(page, 'Rate').selectOption('5');
    await field(page, 'The amount includes GST').check();
    await field(page, 'To another state').check();
    await amountField(page).clear();
    await expect.poll(async () => (await results(page)).join('')).toBe('');
    await amountField(page).pressSequentially('1,05,000');
    await goTo(page, 'Letters');
    await goTo(page, 'One amount');
    await expect
      .poll(async () => (await results(page)).slice(-3))
      .toEqual(['₹1,00,000.00', '₹5,000.00', '₹1,05,000.00']);
  });

  test('Cr is said to be crore, and Dr is explained', async () => {
    const page = await open('#amount');
    await amountField(page).fill('5,000.00 Cr');
    await shows(page, '“Cr” is read as crore, so this is ₹50,00,00,00,000.00.');
    await amountField(page).fill('5000 Dr');
    await shows(page, 'Dr and Cr name the side of a ledger');
    expect((await results(page)).join('')).toBe('');
  });

  test('each result is copied in the chosen wording, and so is the code', async () => {
    const page = await open('#amount', CLIPBOARD);
    await amountField(page).fill('500000');
    for (const [wording, name, text] of [
      ['INR', 'Cheque', 'INR Five Lakh Only'],
      ['None', 'Cheque', 'Five Lakh Only'],
      ['Rupees', 'Words', 'Five Lakh Rupees'],
      ['Rupees', 'CGST', '₹45,000.00'],
    ]) {
      await field(page, 'Wording').selectOption(wording);
      await button(page, `Copy ${name}`).click();
      await expect.poll(() => pasted(page)).toBe(text);
    }
    await page.getByText('The code for').click();
    await field(page, 'Form').selectOption('Cheque');
    await button(page, 'Copy Liquid').click();
    await expect.poll(() => pasted(page)).toBe('{{ amount | inr: words: "cheque" }}');
  });

  test('the words formula spells its cell in LibreOffice', async () => {
    const page = await open('#amount', CLIPBOARD);
    await field(page, 'Wording').selectOption('INR');
    await field(page, 'The cell with the amount').fill('b1');
    await button(page, 'Copy the formula').click();
    await shows(page, 'Copied');
    const formula = (await pasted(page)).slice(1);
    const path = folderWith({ 'own.xlsx': await workbookOf([[{ formula }, 125000]]) })('own.xlsx');
    expect(shownRows(path)[0][0]).toBe('INR One Lakh Twenty-Five Thousand Only');
  });
});
