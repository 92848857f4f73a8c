// The built command as a process: its streams, signals and exit codes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { COMMAND, inr, shell } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';

test.each([
  ['format 5', 0, '₹5.00\n', /^$/],
  ['parse soon', 1, '', /soon/],
  ['format 5 --compcat', 2, '', /compcat/],
])('inr %s exits with %i', (line, status, stdout, stderr) => {
  expect(inr(line.split(' '))).toEqual({ status, stdout, stderr: expect.stringMatching(stderr) });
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

test('inr apps-script prints the script', () => {
  expect(inr(['apps-script']).stdout).toBe(readFileSync(inProject('dist/apps-script.gs'), 'utf8'));
});

test('Ctrl-C in a mail merge leaves only whole files', async () => {
  const rows = Array.from({ length: 5000 }, (_, index) => `n${index},5\n`).join('');
  const path = folderWith({ 't.txt': `${'x'.repeat(1e4)}{{Amount}}`, 'd.csv': `Name,Amount\n${rows}` });
  const run = spawn(process.execPath, [COMMAND, 'render', 't.txt', 'd.csv', '-o', 'out/{{Name}}.txt'], {
    cwd: path(),
  });
  await expect.poll(() => existsSync(path('out/n0.txt')), { timeout: 60_000, interval: 5 }).toBe(true);
  run.kill('SIGINT');
  expect((await once(run, 'close'))[0]).toBe(130);
  const written = readdirSync(path('out')).map((name) =>
    [name.endsWith('.txt'), readFileSync(path(`out/${name}`)).length].join(),
  );
  expect([...new Set(written)]).toEqual(['true,10001']);
});

test('without a printer, no PDF is written', () => {
  const path = folderWith({ 't.html': '{{Name}}', 'd.csv': 'Name,Amount\nA,5\n' });
  expect(
    inr(['render', 't.html', 'd.csv', '-o', 'x.pdf'], { cwd: path(), env: { CHROMIUM: 'nowhere' } }).stderr,
  ).toContain('CHROMIUM names nowhere');
  expect(existsSync(path('x.pdf'))).toBe(false);
});

test('a file that finds no room is named, and nothing is left of it', () => {
  const path = folderWith({ 'in.csv': `Item,Amount\n${'Tea,500\n'.repeat(5000)}` });
  const { status, output } = shell("trap '' XFSZ; ulimit -f 8; inr sheet in.csv -o out.csv", path());
  expect([status, readdirSync(path())]).toEqual([1, ['in.csv']]);
  expect(output).toContain('There is no room to write out.csv');
});
