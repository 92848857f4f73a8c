// Which documents a sheet gives, and what the run says of them.
import { expect, test } from 'vitest';
import { render } from '../../support/merge.js';
import { workbookOf } from '../../support/workbooks.js';

const BILLS = `Customer Name,Invoice,Due Date,Amount Due
Sample Mills,ET-01,05/12/2026,"1,25,000.00"
Demo Stores,ET-02,12/12/2026,"48,250.50"
SAMPLE  MILLS,ET-03,18/01/2027,"2,50,000.00"
Trial Textiles,ET-04,20/12/2026,0.00
Test Foods,ET-05,21/12/2026,-500.00
Mock Metals,ET-06,22/12/2026,
`;

const REGISTER = `Invoice,Customer,State,Item,HSN,Qty,Rate,Disc %,GST %
ET-01,Sample Mills,Goa,Chair,9401,20 Nos,"6,249.50",,18%
,,,Cloth,5208,2,333.00,10,5%
ET-02,Demo Stores,Assam,Lamp,9405,4,850.00,,12%
,,,Shade,9405,1,100.00,,12%
`;

const run = (template, data, ...flags) => render({ 't.txt': `${template}\n`, d: data }, ...flags);
async function lines(...given) {
  const { status, stdout, stderr } = await run(...given);
  expect(status, stderr).toBe(0);
  return stdout.trimEnd().split('\n');
}

test('a group has its rows, and the fields on which they agree', async () => {
  const template =
    '{{Customer Name}}:{{#each rows}} {{@number}}. {{Invoice}}{{/each}} {{inr (inrSum rows "Amount Due")}}';
  expect(await lines(template, BILLS, '--group', 'customer name', '--where', 'Amount Due > 0')).toEqual([
    'Sample Mills: 1. ET-01 2. ET-03 ₹3,75,000.00',
    'Demo Stores: 1. ET-02 ₹48,250.50',
  ]);
});

test.each(['{{inr Amount Due}}', '{{Amount Due}}', '{{#if Amount Due}}x{{/if}}'])(
  'a field on which rows differ is reported for %s, and stops a strict run',
  async (template) => {
    const flags = ['--group', 'Customer Name', '--where', 'Amount Due > 0'];
    const { stdout, stderr } = await run(template, BILLS, ...flags);
    expect([stdout.split('\n')[0], stderr]).toEqual([
      '',
      expect.stringMatching(/"Amount Due" is left empty in 1 group/),
    ]);
    expect(await run(template, BILLS, ...flags, '--strict')).toMatchObject({ status: 1, stdout: '' });
  },
);

test('a field on which rows differ is not reported where no tag uses it', async () => {
  expect((await run('{{Customer Name}}', BILLS, '--group', 'Customer Name')).stderr).not.toContain('Warning');
});

test.each([
  [['Amount Due >= 1,25,000'], '01 03'],
  [['Amount Due<1 lakh', 'Amount Due != 0'], '02 05'],
  [['[Amount Due] <= 0'], '04 05'],
  [['Amount Due ='], '06'],
  [['customer name = "sample mills"'], '01 03'],
  [['Due Date > 21/12/2026'], '03 06'],
  [['Due Date = 2026-12-05'], '01'],
  [['Invoice >= ET-05'], '05 06'],
])('--where %j keeps %s', async (conditions, kept) => {
  const flags = conditions.flatMap((condition) => ['--where', condition]);
  expect((await lines('{{Invoice}}', BILLS, ...flags)).join(' ').replaceAll('ET-', '')).toBe(kept);
});

test('a condition may name a column that has a sign in it', async () => {
  expect(
    await lines('{{Party}}', 'Party,Due > 90 days\nA,5.00\nB,0.00', '--where', 'Due > 90 days > 0'),
  ).toEqual(['A']);
});

test.each([
  [['--where', 'Amount Due'], 2, /needs a column, one of/],
  [['--where', 'Amont Due > 0'], 1, /Did you mean "Amount Due"/],
  [['--where', 'Amount Due > 1 crore'], 1, /No row of d meets/],
  [['--where', 'Due Date > soon'], 1, /"soon" is not a date/],
  [['--where', 'Amount Due => 5'], 2, /one of = != > >= < <=/],
  [['--where', 'Invoice != ET-01 and Amount Due > 0'], 2, /has two in it/],
  [['--group', 'Invoice', '--group', 'Due Date'], 2, /takes one column/],
  [['-o', 'out/'], 2, /is a folder/],
  [['--group', 'Customer'], 1, /Did you mean "Customer Name"/],
  [['--group', 'Invoice', '--table'], 2, /Give one of them/],
])('%j is refused', async (flags, status, cause) => {
  expect(await run('{{Invoice}}', BILLS, ...flags)).toMatchObject({
    status,
    stderr: expect.stringMatching(cause),
  });
});

test('a line without a number belongs to the invoice above, also for --where', async () => {
  const template = '{{Invoice}} {{Customer}}{{#each rows}} {{Item}}{{/each}}';
  const grouped = (...flags) => lines(template, REGISTER, '--group', 'Invoice', ...flags);
  expect(await grouped()).toEqual(['ET-01 Sample Mills Chair Cloth', 'ET-02 Demo Stores Lamp Shade']);
  expect(await grouped('--where', 'Customer = Demo Stores')).toEqual(['ET-02 Demo Stores Lamp Shade']);
  expect(await grouped('--where', 'Item != Lamp')).toContain('ET-02 Demo Stores Shade');
});

test('merged cells make a group', async () => {
  const rows = [
    ['Party', 'Bill', 'Amount'],
    ['A', 'x', 5],
    [null, 'y', 7],
    ['B', 'z', 9],
  ];
  const book = await workbookOf(rows, (sheet) => sheet.mergeCells('A2:A3'));
  expect(await lines('{{Party}} {{inrSum rows "Amount"}}', book, '--group', 'Party')).toEqual([
    'A 12',
    'B 9',
  ]);
});

test('the run counts missing, zero and negative amounts, and only those that a document has', async () => {
  expect((await run('{{inr Amount Due}}', BILLS)).stderr).toContain(
    '"Amount Due" is missing in 1 row (row 7), zero in 1 row (row 5), negative in 1 row (row 6). If',
  );
  expect((await run('{{#if (gt [Amount Due] 0)}}{{Amount Due}}{{/if}}', BILLS)).stderr).not.toContain('zero');
});

test('the run counts the rows that a filter hides', async () => {
  const book = await workbookOf(
    [
      ['Party', 'Amount'],
      ['A', 5],
      ['B', 7],
    ],
    (sheet) => (sheet.getRow(3).hidden = true),
  );
  expect(await run('{{Party}}', book)).toMatchObject({
    stdout: 'A\nB\n',
    stderr: expect.stringMatching(/filter, and still merged: 1 row \(row 3\)/),
  });
});

const LEDGER = 'Party,Balance\nA,"5,000.00 Dr"\nB,200.00 Cr\n';

test.each([
  ['{{inrWords Balance}}', []],
  ['{{inrSum rows "Balance"}}', ['--group', 'Party']],
  ['{{Party}}', ['--where', 'Balance > 0']],
])('Dr balances in %s get a warning that names the flag', async (template, flags) => {
  expect((await run(template, LEDGER, ...flags)).stderr).toMatch(
    /Warning: "Balance" has a Dr.*--ledger debit/,
  );
  expect((await run(template, LEDGER, ...flags, '--ledger', 'debit')).stderr).not.toContain('Warning');
});

test.each([
  ['{{inr Extra}}', ['--column', 'Grant'], /"Extra" is no amount column.*--column "Extra"/],
  ['{{Name}}', ['--where', 'Grant > 1'], /compared with 1 rupees/],
])('a table of lakhs warns of %s with %j', async (template, flags, warning) => {
  expect((await run(template, '(Rs. in lakhs)\nName,Grant,Extra\nA,1.50,2.25\n', ...flags)).stderr).toMatch(
    warning,
  );
});

const COLUMNS = 'price="Rate" quantity="Qty" rate="GST %"';
const invoices = (options, inside, data = REGISTER) =>
  run(`{{#with (inrInvoice rows ${options})}}${inside}{{/with}}`, data, '--group', 'Invoice');

test.each([
  [
    COLUMNS,
    '{{Invoice}} {{inr cgst}} {{inr total}}',
    'ET-01 ₹11,265.75 ₹1,48,188.00\nET-02 ₹210.00 ₹3,920.00\n',
  ],
  [`${COLUMNS} interState=(ne State "Goa")`, '{{cgst}} {{igst}}', '11265.75 0\n0 420\n'],
  [`${COLUMNS} discountRate="Disc %"`, '{{discount}}', '66.6\n0\n'],
  [
    `${COLUMNS} discount=100 hsn="HSN"`,
    '{{#each byHsn}}{{hsn}}={{taxable}} {{/each}}',
    '5208=665.47 9401=124890.53 \n9405=3400 \n',
  ],
  [
    'price="Rate" rate=5',
    '{{#each lines}}{{Item}} {{Qty}} {{cgstRate}};{{/each}}',
    'Chair 20 Nos 2.5;Cloth 2 2.5;\nLamp 4 2.5;Shade 1 2.5;\n',
  ],
])('an invoice of rows with %s', async (options, inside, stdout) => {
  const result = await invoices(options, inside);
  expect(result.stdout, result.stderr).toBe(stdout);
});

test.each([
  ['price="Rate"', REGISTER, /it has no rate/],
  ['price="Rat" rate=18', REGISTER, /Did you mean "Rate"/],
  ['price=Rate rate=18', REGISTER, /Write price="Rate"/],
  ['price="Rate" rate=18 discount=[Disc %]', REGISTER, /Write discount="Disc %"/],
  [`${COLUMNS} interState="State"`, REGISTER, /without quotation marks/],
  ['', REGISTER, /it has no price/],
  [`${COLUMNS} interState=(ne State "Goa")`, REGISTER.replace('Assam', ''), /"State" is blank/],
  ['price="Rate" qty="Qty" rate=18', REGISTER, /qty.*quantity/],
  [COLUMNS, REGISTER.replace('100.00', ''), /row 5: its price is missing/],
  [COLUMNS, REGISTER.replace('20 Nos', 'twenty'), /row 2: its quantity "twenty" is not a number/],
  [COLUMNS, REGISTER.replace('5%', '0.05'), /rate of row 3 is in percent/],
])('an invoice with %s is refused: %#', async (options, data, cause) => {
  expect(await invoices(options, '{{total}}', data)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
  });
});

const RECEIPTS =
  'Party,Ref,Status,Balance\nA,1,Paid,1000.00\nA,2,Due,-400.00\nB,3,Due,700.00\nB,4,Due,700.00\n,5,Due,\n';

test.each([
  [
    'an amount that a group has twice',
    '{{inr Balance}}',
    ['--where', 'Party = B'],
    /"Balance" is given once.*inrSum/,
  ],
  [
    'a receipt that a condition leaves out',
    '{{Party}}',
    ['--where', 'Balance > 0'],
    /negative in 1 row \(row 3\).*!= 0/,
  ],
  [
    'a blank that a condition leaves out',
    '{{Party}}',
    ['--where', 'Balance > 0'],
    /no "Balance": 1 row \(row 6\)/,
  ],
  [
    'a name that may be forgotten',
    '{{Party}}',
    [],
    /"Party" is blank in 1 row \(row 6\), which went to the group above/,
  ],
  [
    'a mistyped value',
    '{{Party}}',
    ['--where', 'Status != Payd'],
    /No row has "Payd" in "Status". There is "Paid", "Due"/,
  ],
  ["a single brace in a file's name", '{{Party}}', ['-o', '{Party}.txt'], /Write {{Party}}/],
])('the run tells of %s', async (_, template, flags, note) => {
  expect((await run(template, RECEIPTS, '--group', 'Party', ...flags)).stderr).toMatch(note);
});

test.each([
  ['a statement', '{{inrSum rows "Balance"}}', RECEIPTS, ['--group', 'Party']],
  ['a pay slip', '{{inr Pay}} {{inr TDS}}', 'Name,Pay,TDS\nA,500.00,0.00\nB,900.00,90.00', []],
  ["a ledger's debtors", '{{Balance}}', LEDGER, []],
])('no advice is given to leave out the zero or negative rows of %s', async (_, template, data, flags) => {
  const { stderr } = await run(template, data, ...flags);
  expect(stderr).toMatch(/is (missing.*)?(zero|negative) in/);
  expect(stderr).not.toContain('--where');
});

test('a value that only some first lines have is not taken for the lines below them', async () => {
  const data = 'Party,Bill,Status,Amount\nA,1,Paid,100.00\n,2,,200.00\nB,3,,300.00\n,4,,400.00\n';
  expect(
    await run('{{Party}} {{inrSum rows "Amount"}}', data, '--group', 'Party', '--where', 'Status != Paid'),
  ).toMatchObject({
    stdout: 'A 200\nB 700\n',
    stderr: expect.stringMatching(/Warning: "Status" is blank in 1 row \(row 3\)/),
  });
});

test('a merged cell holds for each of its rows, and is added up once', async () => {
  const rows = [
    ['Zone', 'Party', 'Boxes', 'Amount'],
    ['North', 'A', 3, 5],
    [null, 'B', null, 7],
    ['South', 'C', 4, 9],
  ];
  const book = await workbookOf(rows, (sheet) => ['A2:A3', 'C2:C3'].map((area) => sheet.mergeCells(area)));
  expect(await lines('{{Zone}} {{Party}}', book, '--where', 'Zone = North')).toEqual(['North A', 'North B']);
  expect(await lines('{{inrSum rows "Boxes"}}', book, '--table')).toEqual(['7']);
});

test('days that show as one month agree', async () => {
  const rows = [
    ['Party', 'Month', 'Amount'],
    ['A', new Date('2026-04-01'), 5],
    ['A', new Date('2026-04-09'), 7],
  ];
  const book = await workbookOf(rows, (sheet) => (sheet.getColumn(2).numFmt = 'mmm-yy'));
  expect(await lines('{{Month}}', book, '--group', 'Party')).toEqual(['Apr-26']);
});

test.each([
  ['Code = 07', 'Code,Amount\n7,1.00\n70,2.00', ['1.00']],
  ['Code = 2K', 'Code,Amount\n2K,1.00\n2000,2.00', ['1.00']],
  ['Amount > 100 Cr', 'Party,Amount\nA,5.00 Dr\nB,200.00 Cr', ['200.00 Cr']],
])('--where %j compares codes and credits rightly', async (condition, data, kept) => {
  expect(await lines('{{Amount}}', data, '--column', 'Amount', '--where', condition)).toEqual(kept);
});

test.each([
  [
    '{{inr Basic}}',
    'Name,Basic,Days,Basic\nA,30000,15,15000',
    /"Basic" heads several columns, and a tag.*"Basic D"/,
  ],
  ['{{#if (gt Grant 2)}}x{{/if}}', '(Rs. in lakhs)\nName,Grant\nA,1.50', /compared with 2 rupees/],
])('%s gets a warning where it may be misread', async (template, data, warning) => {
  expect((await run(template, data)).stderr).toMatch(warning);
});

test.each([
  [`${COLUMNS} discount="Disc %"`, REGISTER, /discountRate="Disc %"/],
  ['price="Rate" rate=18', REGISTER, /Give it quantity="Qty"/],
  ['price="Amount" quantity="Qty" rate=18', REGISTER.replace('Rate', 'Amount'), /multiplies "Amount"/],
])('an invoice with %s gets a warning', async (options, data, warning) => {
  expect((await invoices(options, '{{total}}', data)).stderr).toMatch(warning);
});

test('a merged discount is taken off once', async () => {
  const rows = [
    ['Bill', 'Rate', 'Less'],
    ['A', 1000, 100],
    ['A', 2000, null],
    ['B', 500, 0],
  ];
  const book = await workbookOf(rows, (sheet) => sheet.mergeCells('C2:C3'));
  const invoice = '{{#with (inrInvoice rows price="Rate" rate=0 discount="Less")}}{{total}}{{/with}}';
  expect(await lines(invoice, book, '--column', 'Rate', '--group', 'Bill')).toEqual(['2900', '500']);
  expect((await run('{{inr Less}}', book, '--column', 'Rate')).stderr).toMatch(/"Less" is merged.*row 3/);
});

const NUMBERED =
  'Bill,Date,Item,Amount,Total\nA,01/04/2026,x,100.00,300.00\nA,,y,200.00,300.00\nB,02/04/2026,z,50.00,50.00\n';

test("a date on the first line holds for the later ones, also where they repeat the invoice's number", async () => {
  expect(
    await lines('{{inrSum rows "Amount"}}', NUMBERED, '--group', 'Bill', '--where', 'Date = 01/04/2026'),
  ).toEqual(['300']);
});

test("a condition on an invoice's total keeps all of its lines", async () => {
  const data = 'Bill,Item,Amount,Gross\nA,x,100.00,300.00\n,y,200.00,\nB,z,50.00,50.00\n';
  expect(await lines('{{inrSum rows "Amount"}}', data, '--group', 'Bill', '--where', 'Gross > 99')).toEqual([
    '300',
  ]);
});

test("a total that every line repeats is its group's, with no warning", async () => {
  const { stdout, stderr } = await run('{{inr Total}}', NUMBERED, '--group', 'Bill');
  expect([stdout, stderr.includes('given once')]).toEqual(['₹300.00\n₹50.00\n', false]);
});

test('a blank among names in no order gets a warning', async () => {
  const data = 'Party,Amount\nA,1.00\nB,2.00\nA,3.00\n,4.00\nB,5.00\n';
  expect((await run('{{Party}}', data, '--group', 'Party')).stderr).toContain('went to the group above');
});
