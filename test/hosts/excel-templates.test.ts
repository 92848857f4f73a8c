// Excel templates, as LibreOffice works out and prints what is filled from them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inr } from '../support/command.js';
import { excelTemplate, storedRows } from '../support/excel.js';
import { fixture, folderWith, inProject } from '../support/files.js';
import { printedPages, saveAs, textsOfPages } from '../support/libreoffice.js';
import { expectSoundExcel, fillExcel } from '../support/merge.js';
import { edited } from '../support/workbooks.js';

const INVOICES = [fixture('invoice-template.xlsx'), fixture('invoice-register.xlsx'), '--group', 'Invoice'];
const FIRST = expect.stringMatching(
  /Invoice ET-01 Date 05-Dec-2026 .* Chair 20 ₹6,249\.50 ₹1,24,990\.00 .* =Cloth & <lining> .* Total ₹1,61,656\.00 Rupees One Lakh Sixty-One Thousand Six Hundred Fifty-Six Only Signature$/,
);
const SECOND = expect.stringMatching(/ET-02 .* Total ₹3,400\.00 Rupees Three Thousand Four Hundred Only/);

/** Gives the paths of the run's folder. */
function render(output, ...words) {
  const path = folderWith();
  const { status, stderr } = inr(['render', ...words, '-o', path(output)]);
  expect([status, stderr.includes('Warning')], stderr).toEqual([0, false]);
  return path;
}

function pagesOf(path) {
  if (path.endsWith('.xlsx')) expectSoundExcel(readFileSync(path));
  return textsOfPages(path.endsWith('.pdf') ? path : saveAs(path, 'pdf'));
}

/** LibreOffice trusts a stored result, and works out a formula that has none. */
function withoutResults(xlsx, edit = (xml) => xml) {
  const bare = edited(xlsx, {
    'xl/worksheets/sheet1.xml': (xml) => edit(xml.replace(/(?<=<\/f>)<v>[^<]*<\/v>/g, '')),
  });
  return folderWith({ 'bare.xlsx': bare })('bare.xlsx');
}

test('a workbook for each invoice shows its total in lakhs and in words', () => {
  const path = render('{{Invoice}}.xlsx', ...INVOICES);
  expect(['ET-01.xlsx', 'ET-02.xlsx'].map((name) => pagesOf(path(name)))).toEqual([[FIRST], [SECOND]]);
});

test.each(['all.pdf', 'all.xlsx'])('%s has each invoice on a page of its own', (output) => {
  expect(pagesOf(render(output, ...INVOICES)(output))).toEqual([FIRST, SECOND]);
});

test('the grouping and the words follow an edit', () => {
  const xlsx = readFileSync(render('{{Invoice}}.xlsx', ...INVOICES)('ET-01.xlsx'));
  const [page] = printedPages(withoutResults(xlsx, (xml) => xml.replace('<v>20</v>', '<v>2000</v>')));
  expect(page.text).toMatch(
    /₹1,24,99,000\.00 .* ₹1,25,35,666\.00 Rupees One Crore Twenty-Five Lakh Thirty-Five/,
  );
});

test('the example gives the totals of the engine, within the state and outside it', () => {
  const files = ['invoice.xlsx', 'register.csv'].map((name) => inProject(`examples/gst-register/${name}`));
  expect(pagesOf(render('all.pdf', ...files, '--group', 'Invoice', '--strict')('all.pdf'))).toEqual([
    expect.stringMatching(
      /CGST SGST .* Round off -₹0\.30 Invoice total ₹1,88,439\.00 In words: Rupees One Lakh Eighty-Eight .* ET-0201 Page 1 of 1$/,
    ),
    expect.stringMatching(
      /Taxable value ₹66,634\.00 IGST ₹7,751\.70 Round off ₹0\.30 Invoice total ₹74,386\.00/,
    ),
    expect.stringMatching(/Not registered under GST.*Invoice total ₹14,749\.00/),
  ]);
});

test('the example counts a blank quantity as one, and warns of a blank price', () => {
  const run = (line) => {
    const header = 'Invoice,Date,Customer,Address,GSTIN,Place of Supply,Item,HSN,Qty,Unit,Rate,Disc %,GST %';
    const path = folderWith({ 'r.csv': `${header}\n1,05/12/2026,A,B,,Goa (30),Fitting,9987,${line},,18%\n` });
    const template = inProject('examples/gst-register/invoice.xlsx');
    const { stderr } = inr(['render', template, path('r.csv'), '--group', 'Invoice', '-o', path('out.pdf')]);
    return `${stderr} ${textsOfPages(path('out.pdf'))}`;
  };
  expect(run(',,5000')).toContain('Invoice total ₹5,900.00');
  expect(run('2,NOS,')).toMatch(/Warning: .* gives #N\/A[^]*Invoice total #N\/A/);
});

test('a PDF has the day first and lakh grouping, and leaves out a list that has no tags', async () => {
  const sheets = {
    Staff: [
      ['Asha', 1234567],
      ['Ravi', 5],
    ],
    Slip: [['{{Name}}', '=VLOOKUP(A1,Staff!A1:B2,2,0)', '{{Date}}']],
    Terms: [['Our terms', '{{! print }}']],
    Workings: [['{{Name}}']],
  };
  const template = await excelTemplate(sheets, (_, book) => {
    const slip = book.getWorksheet('Slip');
    for (const column of slip.columns) column.width = 15;
    slip.getCell('B1').numFmt = '#,##0.00';
    slip.getCell('C1').numFmt = 'mm-dd-yy';
    book.worksheets[0].pageSetup.printArea = 'A$1:C$2';
    Object.assign(book.worksheets[3], { state: 'hidden' }).pageSetup.printArea = 'A$1:A$1';
    book.worksheets[0].getCell('C1').value = { formula: 'Slip!A1' };
  });
  const path = folderWith({ 't.xlsx': template, 'd.json': '{"Name":"Asha","Date":"2026-12-05"}' });
  const { stderr } = inr(['render', path('t.xlsx'), path('d.json'), '-o', path('slip.pdf')]);
  expect(stderr).toContain('Not printed, since they have no tags: "Staff".');
  expect(pagesOf(path('slip.pdf'))).toEqual([
    expect.stringMatching(/^Asha 12,34,567\.00 05\/12\/(20)?26$/),
    'Our terms',
  ]);
});

test('with many long lines nothing is cut off, and the signature stays below them', async () => {
  const rows = Array.from({ length: 25 }, (_, index) => ({
    item: `A desk of teak with three drawers, number ${index}`,
    n: 9876543.21,
  }));
  const template = excelTemplate(
    [
      ['{{#each rows}}{{item}}', '{{inr n}}{{/each}}'],
      ['{{inrWords cell="B2"}}', '=SUM(B1)'],
    ],
    (sheet, book) => {
      sheet.getColumn(1).width = 20;
      sheet.getCell('B2').numFmt = '"₹"#,##0.00';
      sheet.addImage(book.addImage({ filename: inProject('docs/invoice.png'), extension: 'png' }), 'A4:A6');
    },
  );
  const path = folderWith({ 'long.xlsx': (await fillExcel(template, { rows })).xlsx })('long.xlsx');
  const pages = printedPages(path);
  const text = pages.map((page) => page.text).join(' ');
  expect([text.match(/three drawers, number \d+/g).length, text.match(/₹98,76,543\.21/g).length]).toEqual([
    25, 25,
  ]);
  expect(text).toContain('₹24,69,13,580.25');
  expect(text).toMatch(/Twenty-Four Crore .* Twenty-Five Paise/);
  const [, page] = /^ +(\d+) +0 image/m.exec(
    execFileSync('pdfimages', ['-list', saveAs(path, 'pdf')], { encoding: 'utf8' }),
  );
  expect([pages.length, Number(page)]).toEqual([2, 2]);
});

const FORMULAS =
  `A1*A2+A3/A4-A1% -A1+2 +B1 A5 A5+1 A5&"x" A1&B1 B3+1 0.1+0.2=0.3 0.3-0.1-0.2 1+2*3-4/8 1+1&2="22" A1<=A2 A1>A5 A5=FALSE A5="" B1="CHAIR" B1<>A1 B3=18
  SUM(A:A) SUM(A1:B5,2) SUM(A1,B1) SUM(0.1,0.2,-0.3) PRODUCT(A1:A2) PRODUCT(B1:B2) MIN(A1:A5) MAX(B1:B2) AVERAGE(A1:A5) COUNT(A1:B5) COUNTA(A1:B5)
  SUBTOTAL(9,A1:A4) SUBTOTAL(109,A1:A4) SUMIF(B1:B2,"desk",A1:A2) SUMIF(A1:A4,3) SUMPRODUCT(A1:A2,A3:A4) SUMPRODUCT(A1:A2,B1:B2)
  SUMPRODUCT(A1:A2*A3:A4/2) SUMPRODUCT((B1:B2="desk")*A1:A2) SUMPRODUCT(--(A1:A90>0)) SUM(100000.1,-100000,-0.1)=0 IFERROR(A5,1)&"" ISNUMBER(B3) ISNUMBER(1/0)
  ROUND(1.005,2) ROUND(-2.5,0) ROUND(A1,-2) ROUND(4162.5*2.5%,2) ROUND(600000000.47*18%,2) ROUND((8200.3-8099.8)*9%,2)
  ROUNDUP(-1.001,2) ROUNDUP(0.1*3,1) ROUNDDOWN(A1,0) INT(-1.5) INT(4.35*100) ABS(A3)
  IF(A5,1,2) IF(A2>5,1) IF(TRUE,A5,1) IFERROR(1/A5,"none") IFERROR(B1*2,7) IFERROR(NA(),A5) AND(A2,A2>1) OR(FALSE,0) NOT(A2) ISBLANK(A5) ISBLANK(B1)
  N(A1) N(A5) N(B1) N(A2*2) LEFT(B1,2) LEFT(A1) CONCATENATE(B1,A2) ROW() ROW(A4) ROWS(A1:A4) INDEX(A1:A4,2) VLOOKUP("DESK",B1:C2,2,FALSE) VLOOKUP(15,C1:C3,1) IFERROR(VLOOKUP(1,C1:C3,1,0),"")`.split(
    /\s+/,
  );

test('each result that is stored is the one that LibreOffice works out', async () => {
  const inputs = [['{{a}}', 'Chair', 0], [3, 'Desk', 10], [-7.25, '18', 20], [8], []];
  const rows = FORMULAS.map((formula, index) => [
    ...[0, 1, 2].map((column) => inputs[index]?.[column] ?? null),
    `=${formula}`,
  ]);
  const { xlsx, notes } = await fillExcel(excelTemplate(rows), { a: 1250.55 });
  const resultsIn = (bytes) =>
    storedRows(bytes).map(([, , , result], index) => [
      FORMULAS[index],
      typeof result === 'string' ? result : +Number(result).toPrecision(15),
    ]);
  expect(notes).toEqual([expect.stringContaining('compares a number with the text "18"')]);
  expect(resultsIn(xlsx)).toEqual(resultsIn(readFileSync(saveAs(withoutResults(xlsx), 'xlsx'))));
});
