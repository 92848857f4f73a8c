import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { COMMAND, inr, shell } from '../../support/command.js';
import { fixture, folderWith, inProject } from '../../support/files.js';
import { workbookOf } from '../../support/workbooks.js';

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
])('inr %s', (line, output) => {
  expect(inr(line.split(' '))).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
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
])('inr %s exits with %i', (line, status, cause) => {
  const result = inr(line.split(' '));
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  'format',
  'parse',
  'words',
  'expand',
  'spell',
  'breakdown',
  'gst',
  'gst add',
  'gst split',
  'gst breakup',
  'charges',
  'sheet',
  'render',
  'page',
  'gst invoice',
  'apps-script',
])('inr %s --help has examples that run', async (name) => {
  const [, examples] = inr([...name.split(' '), '--help']).stdout.split('Examples:\n');
  expect(examples).toContain(`  inr ${name}`);
  const copy = (path) => readFileSync(inProject(path));
  const folder = folderWith({
    'statement.xls': copy('test/fixtures/savings.xls'),
    'card.csv': copy('test/fixtures/card.csv'),
    'budget.xlsx': await workbookOf([['Budget'], [5]]),
    'sales.xlsx': await workbookOf([['Amount'], [5]]),
    'report.html': '<<inr (inrSum rows "Amount")>>',
    'reminder.txt': copy('examples/reminder/reminder.txt'),
    'reminder.docx': copy('examples/reminder/reminder.docx'),
    'invoice.json': copy('examples/invoice/invoice.json'),
    'dues.csv': copy('examples/reminder/dues.csv'),
  });
  for (const line of examples.trim().split('\n'))
    expect(shell(line, folder()), line).toMatchObject({ status: 0 });
});

test('reads standard input line by line, and names a bad line', () => {
  expect(inr(['format'], { input: '\ufeff5\r\n\r\n2 lakh\nsoon\n' })).toEqual({
    status: 1,
    stdout: '₹5.00\n\n₹2,00,000.00\n',
    stderr: expect.stringMatching(/line 4: .*soon/),
  });
});

test.each([
  ['format', () => []],
  ['sheet', (path) => [path, '--column', 'A', '--unit', 'rupee']],
])('inr %s ends quietly on a closed pipe', async (name, argumentsFor) => {
  const lines = '12345\n'.repeat(200_000);
  const child = spawn(process.execPath, [
    COMMAND,
    name,
    ...argumentsFor(folderWith({ a: `Amount\n${lines}` })('a')),
  ]);
  child.stdin.on('error', () => undefined).end(lines);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('inr sheet writes CSV to stdout and its guesses to stderr', () => {
  expect(
    inr(['sheet', fixture('sales-semicolon.csv'), '--add', 'number', '--add', 'compact', '--locale', 'hi']),
  ).toEqual({
    status: 0,
    stdout: expect.stringContaining(',"1.234.567,50",1234567.5,₹12.34 लाख\n'),
    stderr: expect.stringContaining('inr: Amount columns: "Amount" (G)'),
  });
});

test('an interrupted inr sheet leaves the earlier output, and nothing else', async () => {
  const path = folderWith({ 'in.csv': `Item,Amount\n${'A,5\n'.repeat(500_000)}`, 'out.xlsx': 'earlier' });
  const child = spawn(process.execPath, [COMMAND, 'sheet', path('in.csv'), '-o', path('out.xlsx')]);
  await vi.waitUntil(() => readdirSync(path()).length > 2, { timeout: 30_000, interval: 10 });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect([readdirSync(path()), readFileSync(path('out.xlsx'), 'utf8')]).toEqual([
    ['in.csv', 'out.xlsx'],
    'earlier',
  ]);
});

test('a closed pipe leaves no copy of piped data behind', () => {
  const path = folderWith({ 'in.csv': `Amount\n${'12345\n'.repeat(200_000)}`, 'tmp/kept': '' });
  const { output } = shell('export TMPDIR=$PWD/tmp; cat in.csv | inr sheet /dev/stdin | head -n 1', path());
  expect([output, readdirSync(path('tmp'))]).toEqual([expect.stringContaining('Amount (figures)'), ['kept']]);
});

test('inr sheet --help has the common flags first, and the rest in groups', () => {
  expect(inr(['sheet', '--help']).stdout).toMatch(
    /--add[^]*guess is wrong[^]*--unit[^]*Rarely needed[^]*--rounding-mode/,
  );
});

test('inr apps-script prints the script', () => {
  expect(inr(['apps-script']).stdout).toBe(readFileSync(inProject('dist/apps-script.gs'), 'utf8'));
});

test('a locale that is not built in needs --world', () => {
  expect(inr(['format', '5', '--locale', 'de'])).toMatchObject({
    stdout: '₹5.00\n',
    stderr: expect.stringContaining('--world'),
  });
  expect(inr(['words', '2', '--locale', 'de', '--currency', 'EUR', '--world'])).toMatchObject({
    stdout: 'zwei Euro\n',
    stderr: '',
  });
  expect(inr(['parse', '1.234,5 €', '--locale', 'de', '--currency', 'EUR', '--world']).stdout).toBe(
    '1234.5\n',
  );
});
