import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import express from 'express';
import { expect, test } from 'vitest';
import { COMMAND, inr } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';
import { serve } from '../support/server.js';
import { paragraph, table, wordFile } from '../support/word.js';

const DUES = inProject('examples/reminder/dues.csv');
const textOf = (pdf) =>
  execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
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
