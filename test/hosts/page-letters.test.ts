// Whole jobs in the page's view of letters, from the dropped files to the printed pages.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderWith, inProject } from '../support/files.js';
import { saveAs, textsOfPages } from '../support/libreoffice.js';
import { expectSoundExcel, expectSoundWord } from '../support/merge.js';
import { button, download, drop, enterFirm, field, goTo, shows, tabTo, usePage } from '../support/page.js';
import { outlineOf } from '../support/word.js';
import { edited, workbookOf } from '../support/workbooks.js';

const open = usePage();
const example = (path) => readFileSync(inProject(`examples/${path}`));
const BILLS = { 'bills.csv': example('dues-statement/bills.csv') };
const REGISTER = { 'register.csv': example('gst-register/register.csv') };

const paper = (page) => page.frameLocator('.paper');
const answer = (page, question, choice) =>
  page.getByRole('group', { name: question }).getByLabel(choice).check();
const confirm = (page) => field(page, 'That is right').check();
const inLibreOffice = (path) => textsOfPages(saveAs(path, 'pdf'));

/** Clicks "Print all". A browser without a screen prints nothing, so the frame that it was asked to print is made a PDF. */
async function printedTexts(page) {
  await page.evaluate(() => {
    const listen = ({ target }) =>
      target.contentWindow?.addEventListener('beforeprint', () => (window.printed = target.srcdoc));
    window.printed = undefined;
    document.addEventListener('load', listen, true);
  });
  await button(page, 'Print all').click();
  const html = await (await page.waitForFunction(() => window.printed)).jsonValue();
  const sheet = await page.context().newPage();
  await sheet.setContent(html);
  // A print window adds the page's address and the date by default.
  const pdf = await sheet.pdf({ preferCSSPageSize: true, displayHeaderFooter: true });
  return textsOfPages(folderWith({ 'printed.pdf': pdf })('printed.pdf'));
}

test('statements of dues go out in the user’s wording: printed, as one file, and as a ZIP', async () => {
  const page = await open('#letters');
  await drop(page, BILLS);
  await shows(page, 'Enter your firm’s name.');
  await enterFirm(page);
  await field(page, 'Below the amounts').fill(
    '[the name], please pay [the amount] by <b>Friday</b> {{now}}.',
  );
  await shows(page, 'Answer each question below.');
  expect(await button(page, 'Print all').isDisabled()).toBe(true);
  await answer(page, '1 row where "Balance" is zero: row 7.', 'Leave them out');
  await shows(page, '3 documents, for ₹11,94,297.50 in all');
  expect(await button(page, 'Print all').isDisabled()).toBe(true);
  await answer(page, 'It adds up "Balance".', 'That is right');

  const file = await download(page, 'Download one Word file');
  expectSoundWord(readFileSync(file));
  for (const pages of [inLibreOffice(file), await printedTexts(page)]) {
    expect(pages.map((text) => /Amount due (\S+)/.exec(text)[1])).toEqual([
      '₹4,11,480.00',
      '₹48,250.50',
      '₹7,34,567.00',
    ]);
    expect(pages[0]).not.toContain('about:');
    expect(pages[0]).toMatch(/Example Traders.*2 ET-0112 18\/11\/2026 18\/12\/2026 2,50,000.00 2,50,000.00/);
    expect(pages[2]).toContain('Rupees Seven Lakh Thirty-Four Thousand Five Hundred Sixty-Seven Only');
    expect(pages[2]).toContain('Model & Sons, please pay ₹7,34,567.00 by <b>Friday</b> {{now}}.');
  }
  const files = unzipSync(readFileSync(await download(page, 'Download ZIP')));
  expect(Object.keys(files)).toEqual(['1 Sample Mills.docx', '2 Demo Stores.docx', '3 Model & Sons.docx']);
  Object.values(files).forEach(expectSoundWord);
});

test('GST invoices take their tax from the states, and a restyled template gives the same', async () => {
  const page = await open('#letters');
  await field(page, 'A GST invoice').check();
  await drop(page, REGISTER);
  await enterFirm(page);
  await answer(page, '3 rows with no "Invoice"', 'Each belongs to the row above it');
  await confirm(page);
  const pages = inLibreOffice(await download(page, 'Download one Word file'));
  expect(pages).toHaveLength(3);
  expect(pages[0]).toContain('CGST ₹14,143.20 SGST ₹14,143.20 Round off -₹0.30 Invoice total ₹1,88,439.00');
  expect(pages[1]).toMatch(/Karnataka \(29\).*IGST ₹7,751.70 Round off ₹0.30 Invoice total ₹74,386.00/);

  const template = readFileSync(await download(page, 'Download the template'));
  const restyled = edited(template, {
    'word/document.xml': (xml) => xml.replace('Tax invoice', 'Our invoice'),
  });
  await drop(page, { 'ours.docx': restyled });
  await paper(page).getByText('Our invoice').waitFor();
  await answer(page, '3 rows with no "Invoice"', 'Each belongs to the row above it');
  await confirm(page);
  const again = inLibreOffice(await download(page, 'Download one Word file'));
  expect(again).toEqual(pages.map((text) => text.replace('Tax invoice', 'Our invoice')));
});

test('a restyled statement keeps the columns and the conditions that the user chose', async () => {
  const page = await open('#letters');
  const rows = 'Mills,Goa,900.00,100.00,250.00\nStores,Pune,700.00,0.00,0.00\n';
  await drop(page, { 'dues.csv': `Customer,Town,Bill Amount,Paid,Adjusted\n${rows}` });
  await enterFirm(page);
  await field(page, 'Paid, to take off that amount').selectOption('Adjusted');
  await button(page, 'Add a condition').click();
  await field(page, 'Only rows where').selectOption('Town');
  await field(page, 'Text, amount or date').fill('Goa');
  await shows(page, '1 document, for ₹650.00 in all');
  await drop(page, { 'ours.docx': readFileSync(await download(page, 'Download the template')) });
  await shows(page, 'ours.docx');
  await answer(page, 'There is one document for each "Customer".', 'That is right');
  const pages = inLibreOffice(await download(page, 'Download one Word file'));
  expect(pages).toEqual([expect.stringContaining('Amount due ₹650.00')]);
});

test('an answer holds only for the figures that it was about, and choices stay with their sheet', async () => {
  const page = await open('#letters');
  const rows = [
    ['Party', 'Balance', 'Old Amount'],
    ['A', 500.5, -20.5],
    ['B', -200.5, 70.5],
  ];
  const book = await workbookOf([['Notes'], ['<<Suspense>>']], (sheet) => {
    sheet.workbook.addWorksheet('Dues').addRows(rows);
  });
  await field(page, 'Choose a sheet').setInputFiles(folderWith({ 'book.xlsx': book })('book.xlsx'));
  await answer(page, '"Balance" is negative', 'Leave them out');
  await field(page, 'Amount due').selectOption('Old Amount');
  await shows(page, '2 documents, for ₹50.00 in all');
  await field(page, 'Sheet').selectOption({ index: 0 });
  await field(page, 'Sheet').selectOption('Dues');
  await shows(page, '1 row where "Old Amount" is negative');
  await field(page, 'Amount due').selectOption('Balance');
  await shows(page, '1 document, for ₹500.50 in all');
});

test('each kind of document has its own sheet, and a new condition asks again', async () => {
  const page = await open('#letters');
  const book = await workbookOf([['Notes']], ({ workbook }) => {
    workbook.addWorksheet('Outstanding').addRows([
      ['Party', 'Amount'],
      ['A', 9000.5],
    ]);
    workbook.addWorksheet('Receipts').addRows([
      ['Party', 'Amount'],
      ['B', 200.5],
    ]);
  });
  await drop(page, { 'book.xlsx': book });
  await answer(page, 'of the sheet "Outstanding"', 'That is right');
  await field(page, 'A receipt').check();
  await answer(page, 'of the sheet "Receipts"', 'That is right');
  await shows(page, '1 document, for ₹200.50 in all');
  await button(page, 'Add a condition').click();
  await field(page, 'Only rows where').selectOption('Party');
  await field(page, 'Text, amount or date').fill('B');
  await shows(page, 'Answer each question below.');
});

test('text that looks like a style’s link stays, and a very long document is drawn only when asked for', async () => {
  const page = await open('#letters');
  const long = 'Large Mills,Yarn,5.50\n'.repeat(501);
  await drop(page, {
    'dues.csv': `Customer,Particulars,Balance\nmail@importhouse.example,curl(12 pcs),9.50\n${long}`,
  });
  await paper(page).getByText('mail@importhouse.example').waitFor();
  await paper(page).getByText('curl(12 pcs)').waitFor();
  await button(page, 'Next').click();
  await button(page, 'Show it').click();
  await paper(page).getByText('Please pay ₹2,755.50').waitFor();
});

test('no figure of a large invoice breaks over two lines in Word', async () => {
  const page = await open('#letters');
  await field(page, 'A GST invoice').check();
  const header = 'Invoice,Date,Customer,State,Item,HSN,Qty,Rate,Disc %,GST %';
  await drop(page, {
    'large.csv': `${header}\nA1,05/12/2026,Sample Mills,MH,Turbine,8406,2,"4,50,00,000",25,18\n`,
  });
  await enterFirm(page);
  await confirm(page);
  const [text] = inLibreOffice(await download(page, 'Download one Word file'));
  expect(text).toContain('4,50,00,000.00 2,25,00,000.00 6,75,00,000.00 60,75,000.00 60,75,000.00');
});

test('the firm is entered once, and receipts go out by keyboard alone', async () => {
  const page = await open('#letters');
  await enterFirm(page);
  await page.reload();
  await tabTo(page, 'A statement or reminder of dues');
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await tabTo(page, 'Try the sample');
  await page.keyboard.press('Enter');
  await paper(page).getByText('Receipt number: R-051').waitFor();
  await tabTo(page, 'That is right');
  await page.keyboard.press('Space');
  await expect.poll(() => button(page, 'Download one Word file').isEnabled()).toBe(true);
  await tabTo(page, 'Download one Word file');
  const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  const text = JSON.stringify(outlineOf(readFileSync(await file.path())));
  expect(text).toContain('Received with thanks from Demo Stores the sum of ₹48,250.50.');
  expect(text).toContain('For Example Traders');
});

test('the details that version 1 stored still open', async () => {
  const page = await open('#letters');
  const stored = {
    version: 1,
    firm: { name: 'Kept Traders' },
    wordings: { statement: { title: 'Reminder' } },
  };
  await page.evaluate((text) => localStorage.setItem('inr-format stationery', text), JSON.stringify(stored));
  await page.reload();
  await drop(page, BILLS);
  await paper(page).getByText('For Kept Traders').waitFor();
  await paper(page).getByText('Reminder', { exact: true }).waitFor();
});

test('the sheet, the sides and doubtful rows are settled first, and one bad cell stops only its own letter', async () => {
  const page = await open('#letters');
  const rows = [
    ['Party', 'Balance'],
    ['A', '500.00 Dr'],
    ['B', '200.00 Cr'],
    ['C', '900.00 Dr'],
    ['D', '12.500.00'],
    ['E', '700.00 Dr'],
  ];
  const book = await workbookOf(
    [
      ['Item', 'Amount'],
      ['Tea', 5],
      ['Rice', 6],
    ],
    (sheet) => {
      sheet.workbook.addWorksheet('Parties').addRows(rows)[3].hidden = true;
    },
  );
  await drop(page, { 'book.xlsx': book });
  await enterFirm(page);
  await field(page, 'Sheet').selectOption('Parties');
  await shows(page, 'Say what Dr and Cr mean');
  await answer(page, 'The sheet has Dr or Cr.', 'Dr is positive');
  await answer(page, '1 row hidden in the sheet, as by a filter: row 4.', 'Leave them out');
  await answer(page, '1 row where "Balance" is negative: row 3.', 'Leave them out');
  await shows(page, 'D (row 5): "12.500.00" is not an amount in rupees.');
  await shows(page, '2 documents, for ₹1,200.00 in all');
  await confirm(page);
  const files = unzipSync(readFileSync(await download(page, 'Download ZIP')));
  expect(Object.keys(files)).toEqual(['1 A.docx', '2 E.docx']);
  await shows(page, '1 document that could not be made is not in it.');
});

test('every document can be paged through, and rows left out by hand or by a condition', async () => {
  const page = await open('#letters');
  await drop(page, BILLS);
  await page.getByText('Leave out some of its 3 rows').click();
  await button(page, 'Leave out row 6').click();
  await paper(page).getByText('Please pay ₹1,61,480.00').waitFor();
  await button(page, 'Next').click();
  await paper(page).getByText('Demo Stores').waitFor();
  await button(page, 'Leave this one out').click();
  await shows(page, '2 of 3: Trial Textiles');
  await button(page, 'Add a condition').click();
  await field(page, 'Only rows where').selectOption('Due Date');
  await field(page, 'Comparison').selectOption('<');
  await field(page, 'Text, amount or date').pressSequentially('15/12/2026');
  await shows(page, '1 document, for ₹1,25,000.00 in all');
  await shows(page, 'You have left out 5 rows');
  await goTo(page, 'A sheet');
  await goTo(page, 'Letters');
  await button(page, 'Bring back row 5').click();
  await shows(page, '2 documents, for ₹1,73,250.50 in all');
});

test('a Word template that is dropped with its sheet is grouped, printed and downloaded', async () => {
  const page = await open();
  await drop(page, { 'statement.docx': example('dues-statement/statement.docx'), ...BILLS });
  await answer(page, '"Balance" is zero', 'Leave them out');
  await shows(page, '3 documents');
  await confirm(page);
  for (const pages of [
    inLibreOffice(await download(page, 'Download one Word file')),
    await printedTexts(page),
  ]) {
    expect(pages).toHaveLength(3);
    expect(pages[0]).toMatch(/Sample Mills.*ET-0124.*₹4,11,480.00/);
  }
});

test('an Excel template is known by its tags, and gives the same totals on screen, in print and in its file', async () => {
  const page = await open();
  await drop(page, REGISTER);
  await drop(page, { 'invoice.xlsx': example('gst-register/invoice.xlsx') });
  await answer(page, 'rows with no "Invoice"', 'Each belongs to the row above it');
  await confirm(page);
  await paper(page).getByText('₹1,88,439.00').waitFor();
  const file = await download(page, 'Download one Excel file');
  expectSoundExcel(readFileSync(file));
  for (const pages of [inLibreOffice(file), await printedTexts(page)]) {
    expect(pages).toHaveLength(3);
    expect(pages[1]).toMatch(/ET-0202.*₹74,386.00.*Seventy-Four Thousand Three Hundred Eighty-Six/);
  }
});

test('an HTML template gives one file, which a browser prints a page each', async () => {
  const page = await open('#letters');
  await drop(page, {
    'slip.html': example('pay-slips/slip.html'),
    'payroll.csv': example('pay-slips/payroll.csv'),
  });
  const file = await download(page, 'Download one HTML file');
  const sheet = await page.context().newPage();
  await sheet.setContent(readFileSync(file, 'utf8'));
  const pages = textsOfPages(folderWith({ 'slips.pdf': await sheet.pdf() })('slips.pdf'));
  expect(pages.map((text) => /Rupees .* Only/.test(text))).toEqual([true, true, true]);
  expect(await printedTexts(page)).toHaveLength(3);
});

test('a template that fills nothing or has a slip says so, and its preview runs no script', async () => {
  const page = await open('#letters');
  await drop(page, { 'dues.csv': 'Customer,Amount\nSample Mills,5\n' });
  await field(page, 'A template of my own').check();
  const choose = (html) =>
    field(page, 'Choose a template').setInputFiles(folderWith({ 'letter.html': html })('letter.html'));
  for (const [html, message] of [
    ['<p>Dear Sir</p>', 'letter.html fills nothing in.'],
    ['<p>{{inrwords Amount}}</p>', 'Write {{inrWords Amount}}.'],
  ]) {
    await choose(html);
    await shows(page, message);
    expect(await button(page, 'Download ZIP').isDisabled()).toBe(true);
  }
  await choose(
    '<p style="background: url(a.png)">{{Customer}}{{Amout}}</p><img src="logo.png" onerror="document.write(1)"><script>document.write(2)</script>',
  );
  await shows(page, 'Did you mean "Amount"?');
  await expect.poll(() => paper(page).locator('body').innerText()).toMatch(/^Sample Mills\s*$/);
});

test('on a phone an invoice fits the width in readable type', async () => {
  const page = await open('#letters', { viewport: { width: 360, height: 740 } });
  await field(page, 'A GST invoice').check();
  await drop(page, REGISTER);
  await enterFirm(page);
  const cell = paper(page).getByText('1,19,990.40');
  await cell.waitFor();
  expect(await cell.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThan(
    13,
  );
  const overflow = await paper(page)
    .locator('html')
    .evaluate((html) => [html.scrollWidth - html.clientWidth, html.scrollHeight - html.clientHeight]);
  expect(overflow).toEqual([0, 0]);
});

test('a download of many letters outlasts a change of view', async () => {
  const page = await open('#letters');
  const rows = Array.from({ length: 600 }, (_, place) => `Party ${place},${1000 + place}\n`);
  await drop(page, { 'dues.csv': `Customer,Balance\n${rows.join('')}` });
  await enterFirm(page);
  await shows(page, '600 documents');
  await confirm(page);
  expect(await field(page, 'Documents to print').getByRole('option').allTextContents()).toEqual([
    '1 to 500',
    '501 to 600',
  ]);
  await button(page, 'Download ZIP').click();
  const [file] = await Promise.all([page.waitForEvent('download'), goTo(page, 'A sheet')]);
  expect(Object.keys(unzipSync(readFileSync(await file.path())))).toHaveLength(600);
});
