import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { printOffice } from '../../integrations/node/pdf/print-office.js';
import { COMMAND, inr } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';
import { serve } from '../support/server.js';
import { paragraph, table, wordFile } from '../support/word.js';

const DUES = inProject('examples/reminder/dues.csv');
const textOf = (pdf) =>
  execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
/** The words of each page of one line, as they stand from its left to its right. */
function pagesFromTheLeft(pdf) {
  const pages = execFileSync('pdftotext', ['-bbox', pdf, '-'], { encoding: 'utf8' }).split('<page ').slice(1);
  return pages.map((page) =>
    Array.from(page.matchAll(/xMin="([\d.]+)"[^>]*>([^<]*)/g))
      .sort((a, b) => a[1] - b[1])
      .map(([, , word]) => word.replace(/\p{Cf}/gu, ''))
      .join(''),
  );
}
const picture = (text) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40"><text y="20">${text}</text></svg>`;

test.each(['reminder.docx', 'reminder.txt'])(
  '%s gives a PDF for each row, and leaves nothing else',
  (name) => {
    const path = folderWith();
    mkdirSync(path('tmp'));
    const command = [
      'render',
      inProject(`examples/reminder/${name}`),
      DUES,
      '-o',
      path('out/{{Invoice}}.pdf'),
    ];
    expect(inr(command, { env: { ...process.env, TMPDIR: path('tmp') } }).status).toBe(0);
    expect([readdirSync(path('out')).length, readdirSync(path('tmp'))]).toEqual([3, []]);
    expect(textOf(path('out/ET-0107.pdf'))).toMatch(/Demo Stores.*₹48,250\.50/);
    expect(textOf(path('out/ET-0112.pdf'))).toMatch(/Model & Sons.*Rupees Two Lakh Fifty Thousand Only/);
  },
);

test("Writer shows a table's repeated rows", () => {
  const body =
    table(['{{#each rows}}{{Invoice}}', '{{inr Amount}}{{/each}}']) +
    paragraph('{{inr (inrSum rows "Amount")}}');
  const path = folderWith({ 't.docx': wordFile(body) });
  inr(['render', path('t.docx'), DUES, '--table', '-o', path('t.pdf')]);
  expect(textOf(path('t.pdf')).trim()).toBe(
    'ET-0101 ₹1,25,000.00 ET-0107 ₹48,250.50 ET-0112 ₹2,50,000.00 ₹4,23,250.50',
  );
});

test("a page loads the template's own files, and nothing that a value names", async () => {
  const requests = [];
  const get = await serve(
    express().use((request, response) => response.send(String(requests.push(request.url)))),
  );
  const { url } = await get('/');
  const path = folderWith({
    't.html': `<link rel="stylesheet" href="css/a.css"><p>{{{markup}}} <<inr a>></p><img src="logo.svg"><img src="{{file}}">
      <img src="{{url}}"><iframe src="{{file}}"></iframe><script>document.write('RAN')</script>
      <meta http-equiv="refresh" content="0; url={{url}}">`,
    'css/a.css': '@import "b.css";',
    'css/b.css': 'p::after { content: " STYLED" }',
    'logo.svg': picture('LOGO'),
    'other.svg': picture('OTHER'),
    'd.json': JSON.stringify({ a: 5, markup: '<b>x</b>', file: 'other.svg', url }),
  });
  const { stderr } = await promisify(execFile)(
    process.execPath,
    [COMMAND, 'render', 't.html', 'd.json', '-o', 't.pdf'],
    { cwd: path() },
  );
  expect(textOf(path('t.pdf')).trim()).toBe('<b>x</b> ₹5.00 STYLED LOGO');
  expect([requests, stderr]).toEqual([['/'], expect.stringContaining('other.svg is left out')]);
});

test('a page finds its pictures however their addresses are spelt', () => {
  const names = ['GST 18%', 'R&D', 'set', 'file', 'style', '18%ad', 'बिल'];
  const path = folderWith(
    Object.fromEntries(names.map((name, index) => [`${name}.svg`, picture(`P${index}`)])),
  );
  const address = (name) => pathToFileURL(path(name)).href;
  writeFileSync(
    path('t.html'),
    `{{a}} <img src="GST 18%.svg"><img src="R&amp;D.svg"><img srcset="set.svg 1x, other.svg 9x">
     <img src="${address('file.svg')}"><p style="content: url(&quot;${address('style.svg')}&quot;)"></p>
     <img src="18%ad.svg"><img src="बिल.svg"><img src="gone%.svg">`,
  );
  writeFileSync(path('d.json'), '{"a": 1}');
  const { stderr } = inr(['render', 't.html', 'd.json', '-o', 't.pdf'], { cwd: path() });
  expect(textOf(path('t.pdf')).match(/P\d/g).sort()).toEqual(names.map((_, index) => `P${index}`));
  expect(stderr.match(/\S+ is left out/g)).toEqual([`${path('gone%.svg')} is left out`]);
});

test.each(['reminder.docx', 'reminder.txt'])('%s is printed under a long TMPDIR', (name) => {
  const path = folderWith({ [`${'long'.repeat(40)}/kept`]: '' });
  const env = { ...process.env, TMPDIR: path('long'.repeat(40)) };
  const { status, stderr } = inr(
    ['render', inProject(`examples/reminder/${name}`), DUES, '-o', path('a.pdf')],
    { env },
  );
  expect([status, readdirSync(env.TMPDIR)], stderr).toEqual([0, ['kept']]);
});

test.each([
  ['t.html', '<p>{{Name}} {{inr Amount}} due</p>'],
  ['t.docx', wordFile(paragraph('{{Name}} {{inr Amount}} due'))],
])("in %s, a name's direction does not reach the amount after it", (name, template) => {
  const path = folderWith({ [name]: template, 'd.csv': 'Name,Amount\nA\u202eB,125\nاحمد,125\n' });
  inr(['render', name, 'd.csv', '-o', 't.pdf'], { cwd: path() });
  expect(pagesFromTheLeft(path('t.pdf'))).toEqual([
    'AB₹125.00due',
    expect.stringMatching(/^\p{sc=Arabic}+₹125\.00due$/u),
  ]);
});

/** LibreOffice itself, which gets this signal soon after its start. */
function troubledOffice(signal) {
  const script = `#!/bin/sh\n(sleep 0.2; kill -${signal} 0) &\nexec ${process.env.SOFFICE ?? 'soffice'} "$@"\n`;
  const path = folderWith({ soffice: script })('soffice');
  chmodSync(path, 0o755);
  return path;
}

test('a LibreOffice that dies is said to have stopped', () => {
  const path = folderWith();
  const env = { ...process.env, SOFFICE: troubledOffice('KILL') };
  const words = ['render', inProject('examples/reminder/reminder.docx'), DUES, '-o', path('a.pdf')];
  const { status, stderr } = inr(words, { env });
  expect([status, readdirSync(path())]).toEqual([1, []]);
  expect(stderr).toMatch(/LibreOffice stopped \(SIGKILL\) before it had printed the document of row 4/);
  expect(stderr).not.toMatch(/install/i);
});

test('a LibreOffice that hangs is stopped at the deadline', async () => {
  vi.stubEnv('SOFFICE', troubledOffice('STOP'));
  onTestFinished(() => vi.unstubAllEnvs());
  const jobs = [{ place: 'row 2', make: () => [wordFile(paragraph('x'))] }];
  await expect(
    printOffice('word', { jobs, signal: new AbortController().signal }, 1).next(),
  ).rejects.toMatchObject({
    code: 'print-failed',
    message: expect.stringContaining('row 2 within 1 seconds'),
  });
});

test('a second Ctrl-C leaves no letter behind', async () => {
  const rows = Array.from({ length: 150 }, (_, index) => `n${index},5\n`).join('');
  const path = folderWith({
    't.docx': wordFile(paragraph('{{Name}}')),
    'd.csv': `Name,Amount\n${rows}`,
    'tmp/kept': '',
  });
  const child = spawn(process.execPath, [COMMAND, 'render', 't.docx', 'd.csv', '-o', 'all.pdf'], {
    cwd: path(),
    env: { ...process.env, TMPDIR: path('tmp') },
  });
  const isPrinting = () => readdirSync(path('tmp')).some((name) => existsSync(path(`tmp/${name}/profile`)));
  await vi.waitUntil(isPrinting, { timeout: 60_000, interval: 10 });
  // Two of one signal may arrive as one.
  child.kill('SIGINT');
  child.kill('SIGTERM');
  await once(child, 'close');
  expect([readdirSync(path()).sort(), readdirSync(path('tmp'))]).toEqual([
    ['d.csv', 't.docx', 'tmp'],
    ['kept'],
  ]);
});

test.each([
  ['t.html', '<p dir="rtl">بل {{Bill}} فون {{Phone}} ہے</p>'],
  [
    't.docx',
    wordFile(paragraph('بل {{Bill}} فون {{Phone}} ہے').replace('<w:p>', '<w:p><w:pPr><w:bidi/></w:pPr>')),
  ],
])('in an Urdu letter, %s keeps the parts of a number in order', (name, template) => {
  const path = folderWith({
    [name]: template,
    'd.json': '{"Bill": "2026-27/101", "Phone": "+91 98200 12345"}',
  });
  inr(['render', name, 'd.json', '-o', 't.pdf'], { cwd: path() });
  expect(pagesFromTheLeft(path('t.pdf'))).toEqual([expect.stringMatching(/\+919820012345\D+2026-27\/101/)]);
});
