// Whole jobs of the mail merge, as their pages are printed.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readSheet } from 'inr-format/workbook';
import { expect, test } from 'vitest';
import { inr } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';
import { saveAs, textsOfPages } from '../support/libreoffice.js';
import { expectSoundWord } from '../support/merge.js';
import { field, paragraph, run, text, wordFile } from '../support/word.js';
import { workbookOf } from '../support/workbooks.js';

const example = (name) => inProject(`examples/${name}`);

/** The text of each page of a file, on one line. */
function pagesOf(template, data, output, ...flags) {
  const path = folderWith()(output);
  const { status, stderr } = inr(['render', template, data, '-o', path, ...flags]);
  expect([status, stderr.includes('Warning')], stderr).toEqual([0, false]);
  if (output.endsWith('.docx')) expectSoundWord(readFileSync(path));
  return textsOfPages(
    output.endsWith('.pdf') ? path : output.endsWith('.docx') ? saveAs(path, 'pdf') : printInBrowser(path),
  );
}

/** The command prints a page without tags as a browser would. */
function printInBrowser(page) {
  inr(['render', page, folderWith({ 'd.json': '{}' })('d.json'), '-o', `${page}.pdf`]);
  return `${page}.pdf`;
}

test.each(['all.docx', 'all.pdf'])('statements of dues by customer, in %s', (output) => {
  const files = ['statement.docx', 'bills.csv'].map((name) => example(`dues-statement/${name}`));
  expect(pagesOf(...files, output, '--group', 'Customer', '--where', 'Balance != 0', '--strict')).toEqual([
    expect.stringMatching(
      /3 ET-0124 .* ₹4,11,480\.00 Rupees Four Lakh Eleven .* for Sample Mills · Page 1 of 1$/,
    ),
    expect.stringMatching(/1 ET-0107 12 Nov 2026 12 Dec 2026 \(overdue\) .* for Demo Stores · Page 1 of 1$/),
    expect.stringMatching(/Amount due: ₹7,34,567\.00 .* for Model & Sons · Page 1 of 1$/),
  ]);
});

test('GST invoices from a register, within the state and outside it', () => {
  const files = ['invoice.docx', 'register.csv'].map((name) => example(`gst-register/${name}`));
  expect(pagesOf(...files, 'all.pdf', '--group', 'Invoice', '--strict')).toEqual([
    expect.stringMatching(/CGST ₹14,143\.20 SGST ₹14,143\.20 Round off -₹0\.30 Invoice total ₹1,88,439\.00/),
    expect.stringMatching(
      /Taxable value ₹66,634\.00 IGST ₹7,751\.70 Round off ₹0\.30 Invoice total ₹74,386\.00/,
    ),
    expect.stringMatching(/Not registered for GST.*Invoice total ₹14,749\.00/),
  ]);
});

test.each(['all.html', 'all.pdf'])('pay slips, each on a page of %s', (output) => {
  const pages = pagesOf(example('pay-slips/slip.html'), example('pay-slips/payroll.csv'), output);
  expect(pages.map((page) => [/Net pay: (\S+)/.exec(page)[1], page.includes('Advance')])).toEqual([
    ['₹56,800.00', false],
    ['₹21,790.33', true],
    ['₹1,31,000.00', false],
  ]);
});

const p = (...content) => `<w:p>${content.join('')}</w:p>`;
const NUMBERED = '<w:pPr><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr></w:pPr>';
const LETTER = wordFile(
  p(NUMBERED, text('Pay '), field('MERGEFIELD Amount \\# ,0.00'), run('<w:footnoteReference w:id="1"/>')) +
    p('<w:pPr><w:pStyle w:val="Term"/></w:pPr>', text('Soon')) +
    paragraph('{{#if (gt Amount 1000)}}') +
    p(run('<w:br w:type="page"/>'), text('More')) +
    paragraph('{{/if}}') +
    '<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:footerReference w:type="default" r:id="footer1"/></w:sectPr>',
  {
    header1: paragraph('To {{Name}}'),
    footer1: p(field('PAGE', text('9')), text(' of '), field('NUMPAGES', text('9'))),
    footnotes: `<w:footnote w:type="separator" w:id="-1"><w:p/></w:footnote><w:footnote w:type="continuationSeparator" w:id="0"><w:p/></w:footnote><w:footnote w:id="1">${paragraph('For {{Name}}')}</w:footnote>`,
    styles: `<w:style w:type="paragraph" w:styleId="Term"><w:name w:val="Term"/>${NUMBERED}</w:style>`,
    numbering:
      '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
  },
);

test.each(['all.docx', 'all.pdf'])(
  'in %s, each letter has its own header, list, note and page numbers',
  (output) => {
    const path = folderWith({ 't.docx': LETTER, 'd.csv': 'Name,Amount\nA,125000\nB,500\nC,2.5 lakh\n' });
    const pages = pagesOf(path('t.docx'), path('d.csv'), output);
    // The raised mark of a footnote may be read apart from its line.
    expect(pages.map((page) => page.replace(/(?<=\.00) ?1|1 ?(?=For)/g, ''))).toEqual([
      'To A 1. Pay 1,25,000.00 2. Soon For A 1 of 2',
      'To A More 2 of 2',
      'To B 1. Pay 500.00 2. Soon For B 1 of 1',
      'To C 1. Pay 2,50,000.00 2. Soon For C 1 of 2',
      'To C More 2 of 2',
    ]);
  },
);

test("in one PDF, each page has its own document's margins, and a picture is stored once", () => {
  const path = folderWith({
    't.html': `<style>@page { @bottom-center { content: "{{Name}} " counter(page) "/" counter(pages) } }</style>
      <img src="logo.png" width="50"><a href="#end">{{inr Amount}}</a><p id="end" style="break-before: page">End</p>`,
    'logo.png': readFileSync(inProject('docs/invoice.png')),
    'd.csv': 'Name,Amount\nA,5\nB,6\n',
  });
  inr(['render', 't.html', 'd.csv', '-o', 'all.pdf'], { cwd: path() });
  expect(textsOfPages(path('all.pdf'))).toEqual(['₹5.00 A 1/2', 'End A 2/2', '₹6.00 B 1/2', 'End B 2/2']);
  const images = execFileSync('pdfimages', ['-list', path('all.pdf')], { encoding: 'utf8' }).match(
    /.* image .*/g,
  );
  const objects = images.map((line) => line.trim().split(/ +/)[10]);
  expect(objects).toEqual([objects[0], objects[0]]);
});

test('short letters in one HTML file take a page each', () => {
  const path = folderWith({ 't.tmpl': '<p>Dear {{Name}}</p>', 'd.csv': 'Name,Amount\nA,5\nB,6\n' });
  expect(pagesOf(path('t.tmpl'), path('d.csv'), 'all.html')).toEqual(['Dear A', 'Dear B']);
});

test('the example invoice breaks no figure, in crores and over several pages', () => {
  const header = 'Invoice,Date,Customer,Address,GSTIN,Place of Supply,Item,HSN,Qty,Unit,Rate,Disc %,GST %\n';
  const line = (item) =>
    `ET-1,05/12/2026,A,Pune,,Maharashtra (27),${item},84139190,1250,NOS,"9,599.32",2%,18%\n`;
  const path = folderWith({
    'd.csv': header + Array.from({ length: 40 }, (_, index) => line(`Pump ${index}`)).join(''),
  });
  const pages = pagesOf(example('gst-register/invoice.docx'), path('d.csv'), 'a.pdf', '--group', 'Invoice');
  expect(
    pages
      .join()
      .match(/84139190 1250 NOS 9,599\.32 2,39,983\.00 1,17,59,167\.00 10,58,325\.03 10,58,325\.03/g),
  ).toHaveLength(40);
  expect(pages.join()).toContain('47,03,66,680.00 4,23,33,001.20 4,23,33,001.20');
  expect(pages.at(-1)).toMatch(/₹55,50,32,682\.00 .* Authorised signatory .* Page (\d) of \1$/);
});

test.each(['ods', 'fods', 'xls'])(
  "a workbook that LibreOffice saved as .%s keeps its columns' formats",
  async (type) => {
    const rows = [['Code', 'Balance', 'Tax'], ...Array.from({ length: 5 }, () => [37, 125000, 0.18])];
    const book = await workbookOf(rows, (sheet) => {
      for (const [index, code] of ['"EMP-"0000', '#,##0.00" Dr"', '0%'].entries())
        sheet.getColumn(index + 1).numFmt = code;
    });
    const [record] = await readSheet(saveAs(folderWith({ 'a.xlsx': book })('a.xlsx'), type));
    expect([record.shown, record.amounts]).toEqual([
      { Code: 'EMP-0037', Balance: '1,25,000.00 Dr', Tax: '18%' },
      { Balance: '-125000' },
    ]);
  },
);
