import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { renderDocument } from 'inr-format/documents';
import { expect } from 'vitest';
import { excelFaults } from './excel-faults.js';
import { folderWith } from './files.js';
import { runInr } from './run-command.js';
import { wordFaults } from './word-faults.js';
import { expectSoundZip } from './zip.js';

/** Runs `inr render` on a template and its data, in that order, and gives the text of each file that it wrote too. */
export async function render(files, ...flags) {
  const path = folderWith(files);
  const result = await runInr(['render', ...Object.keys(files), ...flags], { cwd: path() });
  const written = readdirSync(path(), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !(entry.name in files))
    .map(({ parentPath, name }) => [
      `${parentPath}/${name}`.slice(path().length + 1),
      readFileSync(`${parentPath}/${name}`, 'utf8'),
    ]);
  return { ...result, written: Object.fromEntries(written) };
}

export function expectSoundWord(docx) {
  expectSoundZip(docx);
  expect(wordFaults(docx)).toEqual([]);
}

/** Fills a Word template from CSV text, or from an object as JSON. Whatever it writes must be sound. */
export async function mergeWord(template, data, { output = 'out.docx', flags = [] } = {}) {
  const [name, content] = typeof data === 'string' ? ['d.csv', data] : ['d.json', JSON.stringify(data)];
  const path = folderWith({ 't.docx': template, [name]: content });
  const result = await runInr(['render', 't.docx', name, '-o', output, ...flags], { cwd: path() });
  const docx = existsSync(path(output)) ? readFileSync(path(output)) : undefined;
  if (docx) expectSoundWord(docx);
  return { ...result, docx };
}

export function expectSoundExcel(xlsx) {
  expectSoundZip(xlsx);
  expect(excelFaults(xlsx)).toEqual([]);
}

/** Fills an Excel template from an object. Whatever it writes must be sound. */
export async function fillExcel(template, data, options = {}) {
  const notes = [];
  const onNote = (note) => notes.push(note.replace('Warning: The template: ', ''));
  const xlsx = Buffer.from(await renderDocument(await template, data, { onNote, ...options }));
  expectSoundExcel(xlsx);
  return { xlsx, notes };
}

/** The same by the command, from CSV text or from the bytes of a workbook. */
export async function mergeExcel(template, data, flags = [], output = 'out.xlsx') {
  const name = typeof data === 'string' ? 'd.csv' : 'd.xlsx';
  const path = folderWith({ 't.xlsx': await template, [name]: data });
  const result = await runInr(['render', 't.xlsx', name, '-o', output, ...flags], { cwd: path() });
  const xlsx = existsSync(path(output)) ? readFileSync(path(output)) : undefined;
  if (xlsx) expectSoundExcel(xlsx);
  return { ...result, xlsx, files: readdirSync(path()) };
}
