import { chmodSync, readFileSync, statSync } from 'node:fs';
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fixture, folderWith } from '../../support/files.js';
import { convert } from '../../support/sheets.js';
import { expectSoundZip } from '../../support/zip.js';

const UPLOAD = new TextEncoder().encode('Amount\n5\n');

test('bytes go in, and a workbook goes to a stream', async () => {
  const stream = new PassThrough();
  const [bytes] = await Promise.all([
    buffer(stream),
    formatSheet(UPLOAD, stream, { type: 'xlsx', add: ['words'] }).then(() => stream.end()),
  ]);
  expectSoundZip(bytes);
  expect((await readSheet(bytes))[0].fields).toEqual({ Amount: '5', 'Amount (words)': 'Five Rupees' });
});

test('a stream that is closed ends the run', async () => {
  const stream = new PassThrough({ highWaterMark: 1 });
  stream.once('readable', () => stream.destroy());
  await expect(formatSheet(UPLOAD, stream, { type: 'xlsx' })).rejects.toMatchObject({ code: 'EPIPE' });
});

test('a replaced file keeps its mode, and a read-only one is refused', async () => {
  const path = folderWith({ 'out.csv': 'earlier' })('out.csv');
  chmodSync(path, 0o444);
  await expect(formatSheet(UPLOAD, path)).rejects.toThrow(/read-only/);
  expect(readFileSync(path, 'utf8')).toBe('earlier');
  chmodSync(path, 0o666);
  await formatSheet(UPLOAD, path);
  expect(statSync(path).mode & 0o777).toBe(0o666);
});

// Only Windows would show the order of closing and renaming, so the real calls are watched.
test('the input is closed before the output replaces it', async () => {
  const path = folderWith({ 'a.csv': UPLOAD })('a.csv');
  const events = [];
  const { open, rename } = files;
  vi.spyOn(files, 'open').mockImplementation(async (name, ...rest) => {
    const file = await open(name, ...rest);
    if (name === path) file.once('close', () => events.push('closed'));
    return file;
  });
  vi.spyOn(files, 'rename').mockImplementation((...names) => {
    events.push('renamed');
    return rename(...names);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
  await formatSheet(path, path);
  expect(events).toEqual(['closed', 'renamed']);
});

test('a workbook of the first release reads back, and is written as a sound archive', async () => {
  const amountsOf = async (input) => (await readSheet(input)).map(({ amounts }) => amounts);
  const mended = await convert(readFileSync(fixture('first-release.xlsx')), 'out.xlsx');
  expect(await amountsOf(mended)).toEqual(await amountsOf(fixture('report.xlsx')));
});
