import { wordsFormula } from 'inr-format/spreadsheet';
import { expect, test } from 'vitest';
import { fixture, folderWith } from '../../support/files.js';
import { runInr } from '../../support/run-command.js';

test.each([
  ['format -500', '-₹500.00'],
  ['format 1234567 --compact --decimals=0 --compactStyle=long', '₹12 Lakh'],
  ['format --compact 150000', '₹1.5L'],
  ['format -₹5 --currency-sign accounting', '(₹5.00)'],
  ['format 2.5 lakh --no-use-grouping --json', '"₹250000.00"'],
  ['format 100 200 --decimals 0', '₹100\n₹200'],
  ['parse paid INR 1,23,000/- today --tolerant --json', '123000'],
  ['parse ₹9,00,71,99,25,47,40,993.25', '9007199254740993.25'],
  ['words One Lakh Five Thousand', '105000'],
  ['words 2 --words cheque', 'Rupees Two Only'],
  ['words 2 --words cheque --currency-word INR', 'INR Two Only'],
  ['words 2 --words cheque --currency-word=', 'Two Only'],
  ['words 2 --locale hi', 'दो रुपये'],
  ['expand 2.5Cr', '25000000'],
  [
    'breakdown 1234.5 --json',
    '{"sign":1,"crore":0,"lakh":0,"thousand":1,"hundred":2,"remainder":34,"paise":50}',
  ],
  ['gst add -100 --rate=18 --precision=2 --roundingMode=nearest', 'total: -118\ntax: -18'],
  ['gst split 118 --rate 18% --json', '{"base":100,"tax":18}'],
  [
    'gst breakup 100 --rate 18 --inter-state --json',
    '{"taxable":100,"cgst":0,"sgst":0,"igst":18,"cess":0,"tax":18,"total":118}',
  ],
  ['charges 100 --list=GST:0.18,Cess:0.01', 'base: 100\ntotal: 119\ntotalCharges: 19\nGST: 18\nCess: 1'],
  ['spell 2026 --rule-set %roman-upper', 'MMXXVI'],
  ['spell -1.5 --locale de', 'minus eins Komma fünf'],
])('inr %s', async (line, output) => {
  expect(await runInr(line.split(' '))).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
});

test.each([
  ['parse soon', 1, 'soon'],
  ['expand 500', 1, 'unit'],
  ['sheet missing.csv', 1, 'missing.csv'],
  ['format 5 --compcat', 2, 'compcat'],
  ['format 5 --decimals many', 2, 'decimals'],
  ['gst add 100', 2, '--rate'],
  ['gst add 100 --rate -5', 2, 'negative'],
  ['charges 100 --list GST', 2, 'pairs'],
  ['spell 5 --locale zu', 2, 'zu'],
  ['sheet a.csv -o a.pdf', 2, '.xlsx'],
  ['fromat 5', 2, 'format'],
])('inr %s exits with %i', async (line, status, cause) => {
  const result = await runInr(line.split(' '));
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('inr sheet writes CSV to stdout and its guesses to stderr', async () => {
  expect(
    await runInr([
      'sheet',
      fixture('sales-semicolon.csv'),
      '--add',
      'number',
      '--add',
      'compact',
      '--locale',
      'hi',
    ]),
  ).toEqual({
    status: 0,
    stdout: expect.stringContaining(',"1.234.567,50",1234567.5,₹12.34 लाख\n'),
    stderr: expect.stringContaining(
      'inr: Read 6 entries below the header on row 1. Amount columns: "Amount" (G)',
    ),
  });
});

test.each(['format', 'words', 'parse', 'sheet', 'inspect', 'render'])(
  'inr %s --help has a few flags, and --help-all has the rest',
  async (name) => {
    const flagsIn = ({ stdout }) => stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
    const few = flagsIn(await runInr([name, '--help']));
    const all = flagsIn(await runInr([name, '--help-all']));
    expect(few.length).toBeLessThanOrEqual(10);
    expect(few).toContain('--help-all');
    expect(all).toEqual(expect.arrayContaining(few));
    expect(all.length).toBeGreaterThan(few.length + 4);
  },
);

test.each([[[]], [['page']], [['gst', 'split']]])(
  '--help-all is the same as --help for inr %j',
  async (words) => {
    expect(await runInr([...words, '--help-all'])).toEqual(await runInr([...words, '--help']));
  },
);

test('a flag that the short help leaves out is still suggested for a typo', async () => {
  expect((await runInr(['format', '5', '--rounding-mod', 'up'])).stderr).toContain('--rounding-mode?');
});

/** Runs a line in which IN is a small sheet, and OUT a workbook to write. Gives the flags that are said to do nothing. */
async function unusedFlags(line) {
  const path = folderWith({
    'in.csv': 'Item,Amount\nTea,150000',
    'in.json': '{"a": 5}',
    't.txt': '{{inr a}}',
  });
  const files = { IN: path('in.csv'), OUT: path('out.xlsx'), JSON: path('in.json'), TEXT: path('t.txt') };
  const { status, stderr } = await runInr(line.split(' ').map((word) => files[word] ?? word));
  expect(status, stderr).toBe(0);
  return stderr.match(/--[\w-]+(?= has no effect)/g) ?? [];
}

test.each([
  ['sheet IN --compact -o OUT', ['--compact']],
  ['sheet IN --words --locale hi --no-hyphens -o OUT', ['--words', '--locale', '--no-hyphens']],
  ['sheet IN --notation compact -o OUT', ['--notation']],
  ['sheet IN --live -o OUT', ['--live']],
  ['sheet IN --words --add compact', ['--words']],
  ['sheet IN --add words --symbol Rs', ['--symbol']],
  ['sheet IN --add number --decimals 0 --unit lakh --ledger debit', ['--decimals']],
  ['sheet IN --in lakh --compact', ['--compact']],
  ['sheet IN --minor-units --unit lakh', ['--minor-units']],
  ['format 5 --letter-case upper --compact-min 0 --unit liter', ['--letter-case', '--compact-min', '--unit']],
  ['words 5 --compact --symbol Rs', ['--compact', '--symbol']],
  ['words 5.5 --compact --decimals 0', ['--compact', '--decimals']],
  ['words Five --only --locale en', ['--only']],
  ['sheet IN --in lakh --symbol Rs --rounding-mode trunc', ['--symbol', '--rounding-mode']],
  ['sheet IN --add lakh --compact-unit crore --compact=long', ['--compact-unit']],
  ['format 5 --style decimal --symbol X', ['--symbol']],
  ['spell --list --json', ['--json']],
  ['render TEXT JSON --table', ['--table']],
  ['sheet IN --compact', []],
  ['sheet IN --compact=long --add figures -o OUT', []],
  ['sheet IN --add words --symbol Rs --locale hi --live -o OUT', []],
  ['sheet IN --in lakh --decimals 1', []],
  ['format 5 --notation words --letter-case upper --no-compact', []],
])('inr %s says that these have no effect: %j', async (line, flags) => {
  expect(await unusedFlags(line)).toEqual(flags);
});

test.each(['sheet', 'inspect'])('inr %s says that a workbook has no use for a delimiter', async (name) => {
  const { stdout, stderr } = await runInr([name, fixture('savings.xls'), '--delimiter', ';']);
  expect(stdout + stderr).toContain('The delimiter has no effect here');
});

test('a flag with no effect is given with the way to get that effect', async () => {
  const path = folderWith({ 'in.csv': 'Item,Amount\nTea,150000' });
  expect((await runInr(['sheet', path('in.csv'), '--compact', '-o', path('out.xlsx')])).stderr).toContain(
    'inr: --compact has no effect here, since no amount is written in compact form. --add compact adds a column that it acts on.\n',
  );
});

test('a locale that is not built in needs --world', async () => {
  expect(await runInr(['format', '5', '--locale', 'de'])).toMatchObject({
    stdout: '₹5.00\n',
    stderr: expect.stringContaining('--world'),
  });
  expect(await runInr(['words', '2', '--locale', 'de', '--currency', 'EUR', '--world'])).toMatchObject({
    stdout: 'zwei Euro\n',
    stderr: '',
  });
  expect(
    (await runInr(['parse', '1.234,5 €', '--locale', 'de', '--currency', 'EUR', '--world'])).stdout,
  ).toBe('1234.5\n');
});

test.each([
  ['typo.csv', /B3.*leave it as it is with --skip-unreadable\.$/m],
  ['card-statement.csv', /with --ledger credit or --ledger debit, or --ledger none for crores\.$/m],
])('the error about %s names a flag', async (name, way) => {
  expect(await runInr(['sheet', fixture(name)])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(way),
  });
});

test('formula prints the words formula with its equals sign', async () => {
  const { stdout } = await runInr(['formula', 'F20', '--words=cheque', '--currency-word', 'INR']);
  expect(stdout).toBe(`=${wordsFormula('F20', { words: 'cheque', currencyWord: 'INR' })}\n`);
  expect(await runInr(['formula', '500'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a cell'),
  });
});

test('sheet --in restates, with --decimals', async () => {
  const { stdout } = await runInr(['sheet', fixture('balance-sheet.csv'), '--in', 'lakh', '--decimals', '1']);
  expect(stdout).toContain('Cash,3.4\nTotal,10.0\n');
});
