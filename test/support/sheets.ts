import { readFileSync } from 'node:fs';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { folderWith } from './files.js';
import { expectSoundZip } from './zip.js';

/** The amounts of each amount column, in the records of a file. */
export async function columnsOf(input, options = {}) {
  const columns = {};
  for (const { amounts } of await readSheet(input, options)) {
    for (const [name, decimal] of Object.entries(amounts))
      (columns[name] ??= []).push(...(decimal ? [Number(decimal)] : []));
  }
  return columns;
}

export const read = (content, options = {}) => columnsOf(Buffer.from(content), options);

/** Formats a file with this content, and gives the path of the result. */
export async function convert(content, name, options = {}) {
  const path = folderWith({ input: content });
  await formatSheet(path('input'), path(name), options);
  if (/\.xls[xm]$/.test(name)) expectSoundZip(readFileSync(path(name)));
  return path(name);
}

/** The notes of a run, one a line. */
export async function notesOf(content, options = {}) {
  const notes = [];
  await convert(content, 'out.xlsx', { ...options, onNote: (note) => notes.push(note) });
  return notes.join('\n');
}

export const csv = (...lines) => Buffer.from(lines.join('\n'));

/** The numbers of the rows that are records. */
export async function rowsOf(input, options = {}) {
  return (await readSheet(input, options)).map(({ row }) => row);
}
