import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/files.js';
import { render } from '../../support/merge.js';
import { runInr } from '../../support/run-command.js';

test.each([
  [
    'JSON, escaped',
    { 't.html': '{{n}} <<inr a>>', 'd.json': '{"n": "A & B", "a": 5}' },
    [],
    'A &amp; B ₹5.00',
  ],
  [
    'JSON, into text',
    { 't.txt': '{{n}} {{inr a}}', 'd.json': '\ufeff{"n": "A & B", "a": 5}' },
    ['--decimals', '0'],
    'A & B ₹5',
  ],
  [
    'JSON with more digits than a number',
    { 't.md': '{{inr a}}', d: '{"a": 9007199254740993.25}' },
    [],
    '₹9,00,71,99,25,47,40,993.25',
  ],
  [
    'a row at a time',
    { 't.txt': '{{No}} {{inr Amount}}', 'd.csv': 'No,Amount\n007,5\n008,NA\n' },
    ['--fallback', 'nil'],
    '007 ₹5.00\n008 nil\n',
  ],
  [
    'a table',
    { 't.txt': '{{inr (inrSum rows "Amount")}}', 'd.csv': 'No,Amount\n1,0.1\n2,0.2\nTotal,0.3\n' },
    ['--table'],
    '₹0.30',
  ],
  [
    'a sheet in lakhs',
    { 't.txt': '{{inr Grant}}', 'd.csv': '(Rs. in lakhs)\nName,Grant\nA,1.50\n' },
    [],
    '₹1,50,000.00',
  ],
  [
    'a ledger',
    { 't.txt': '{{inr Balance}}', 'd.csv': 'Name,Balance\nA,5 Cr\nB,6 Dr\n' },
    [],
    '₹5.00\n-₹6.00\n',
  ],
  [
    'decimal commas',
    { 't.txt': '{{inr Amount}}', 'd.csv': 'Name;Amount\nA;1.234\nB;1.234,5\n' },
    [],
    '₹1,234.00\n₹1,234.50\n',
  ],
])('renders %s', async (_, files, flags, stdout) => {
  expect(await render(files, ...flags)).toMatchObject({ status: 0, stdout });
});

test("a row's text never leaves the folder", async () => {
  const data = 'Name,Amount\n../../a,1\n/b/c,2\nCON,3\nx\\y,4\n';
  expect((await render({ 't.txt': '{{Amount}}', 'd.csv': data }, '-o', 'out/{{Name}}.txt')).written).toEqual({
    'out/__.._a.txt': '1',
    'out/_b_c.txt': '2',
    'out/_CON.txt': '3',
    'out/x_y.txt': '4',
  });
});

test.each([
  ['two rows with one name', 'Name,Amount\nA,1\na,2\n', 'out/{{Name}}.txt', /row 2 and row 3/],
  ['a mistyped column', 'Name,Amount\nA,1\n', 'out/{{Nmae}}.txt', /empty name/],
  ['the name of an input', 'Name,Amount\nt,1\n', '{{Name}}.txt', /the input t\.txt/],
  ['an unreadable amount', 'Name,Amount\nA,1\nB,soon\n', 'out/{{Name}}.txt', /row 3.*soon/],
])('%s stops the run before any file is written', async (_, data, pattern, cause) => {
  const { status, stderr, written } = await render(
    { 't.txt': '{{inr Amount}}', 'd.csv': data },
    '-o',
    pattern,
  );
  expect([status, stderr, written]).toEqual([1, expect.stringMatching(cause), {}]);
});

test("a sheet's flag is not ignored on JSON", async () => {
  const path = folderWith({ 'a.txt': '{{inr a}}', 'a.json': '{"a": 5}' });
  expect(await runInr(['render', path('a.txt'), path('a.json'), '--unit', 'lakh'])).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test("a template's guessed encoding is reported", async () => {
  const path = folderWith({ 'a.txt': Buffer.from('Café {{inr a}}', 'latin1'), 'a.json': '{"a": 5}' });
  expect(await runInr(['render', path('a.txt'), path('a.json')])).toMatchObject({
    stdout: 'Café ₹5.00',
    stderr: expect.stringContaining('WINDOWS-1252'),
  });
});

test.each([
  ['under --ledger', 'Party,Total,CGST\nA,1180.00,37.14 Cr\n', ['--ledger', 'credit']],
  ['beside a Dr', 'Party,Total,CGST\nA,1180.00 Dr,37.14 Cr\n', []],
])('a Cr outside the amount columns is a credit %s', async (_, data, flags) => {
  const path = folderWith({ 'tax.txt': '<<inr CGST>>', 'data.csv': data });
  expect(
    (await runInr(['render', path('tax.txt'), path('data.csv'), '--column', 'Total', ...flags])).stdout,
  ).toBe('₹37.14');
});

const DUES = 'Name,Due Date,Amount\nA,1/2/2026,5\n';

test.each([
  ['{{Nmae}}', [], /{{Nmae}} on line 1: .* Did you mean "Name"/],
  ['\n{{#unless Name}}<<inr amount>>{{/unless}}', [], /<<inr amount>> on line 2: .* Did you mean "Amount"/],
  ['{{DueDate}}', [], /Did you mean "Due Date"/],
  ['{{#each rows}}{{Amt}}{{/each}}', ['--table'], /Did you mean "Amount"/],
  ['{{#each rows as |row|}}{{row.Amt}}{{/each}}', ['--table'], /Did you mean "Amount"/],
  ['{{inrSum rows "Amout"}}', ['--table'], /Did you mean "Amount"/],
  ['{{Name}}', ['--table'], /There is "rows"/],
  ['{{Due Dat}}', [], /Did you mean "Due Date"/],
  ['{{inr Amont (Rs.)}}', [], /no column is named "Amont \(Rs.\)"/],
  ['{{Total Amount}}', [], /no column is named "Total Amount"/],
  ['{{#each rows}}{{/each}}', [], /--group COLUMN, or from --table/],
  ['{{#with (inrGST Amount 18)}}{{inr cgts}}{{/with}}', [], /Did you mean "cgst"/],
  ['{{#with (inrGST Amount 18)}}{{Due Date}}{{/with}}', [], /write @root.\[Due Date\]/],
  ['{{inr Amount compact=long}}', [], /needs straight quotation marks: "long"/],
  ['{{@number}}', [], /within {{#each rows}}/],
  ['{{Name}} <<Due date>>', [], /<<Due date>> on line 1 is no tag.*Write {{Due Date}}/],
  ['{{Name}} {Amount}', [], /{Amount} on line 1 is no tag.*Write {{Amount}}/],
  ['Dear customer {{! to do }}', [], /has no tag/],
])('the unknown field of %j is reported, and stops a strict run', async (template, flags, note) => {
  const files = { 't.txt': template, 'd.csv': DUES };
  expect(await render(files, ...flags)).toMatchObject({ status: 0, stderr: expect.stringMatching(note) });
  expect(await render(files, ...flags, '--strict')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(note),
  });
});

test('the fields of a result are not taken for columns', async () => {
  const template = '{{#with (inrGST Amount 18)}}{{cgst}} {{../Name}} {{@root.[Due Date]}}{{/with}}';
  expect((await render({ 't.txt': template, 'd.csv': DUES }, '--strict')).stdout).toBe('0.45 A 1/2/2026');
});

test.each(['link.txt', 'folder/t.txt'])('an input is not replaced through a link, as %s', async (output) => {
  const path = folderWith({ 't.txt': '{{Name}}', 'd.csv': DUES });
  symlinkSync(path('t.txt'), path('link.txt'));
  symlinkSync(path(), path('folder'));
  expect((await runInr(['render', 't.txt', 'd.csv', '-o', output], { cwd: path() })).stderr).toContain(
    'the input t.txt',
  );
  expect(readFileSync(path('t.txt'), 'utf8')).toBe('{{Name}}');
});

const TWO = 'Name,Amount\nA,1\nB,2\n';

test('a name without tags gets all texts, each from a new page', async () => {
  const { written } = await render({ 't.txt': '{{Name}}', 'd.csv': TWO }, '-o', 'all.txt');
  expect(written).toEqual({ 'all.txt': 'A\n\fB' });
});

test.each([
  [
    '<!doctype html><html><head><title>{{Name}}</title></head><body class="a">{{Name}}</body></html>',
    '<!doctype html><html><head><title>A</title></head><body class="a">[A]\n[B]\n</body></html>',
  ],
  ['<style>p { margin: 0 }</style><p>{{Name}}', '<style>p { margin: 0 }</style>[<p>A]\n[<p>B]\n'],
  ['Dear {{Name}}', '[Dear A]\n[Dear B]\n'],
])('the pages of %s become one page', async (template, joined) => {
  const { written } = await render({ 't.html': template, 'd.csv': TWO }, '-o', 'all.html');
  expect(written['all.html'].replace(/<div[^>]*>/g, '[').replaceAll('</div>', ']')).toBe(joined);
  expect(written['all.html'].match(/break-before: page/g)).toHaveLength(1);
});

test("one HTML file is refused where it would show the first document's header on all", async () => {
  const template = '<style>@page { @top-left { content: "{{Name}}" } }</style>{{Amount}}';
  expect(await render({ 't.html': template, 'd.csv': TWO }, '-o', 'all.html')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Make a PDF'),
    written: {},
  });
});
