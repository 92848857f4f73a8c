import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { formatSheet, readSheet } from 'inr-format/workbook';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../../support/command.js';
import { fixture, folderWith } from '../../support/files.js';
import { convert } from '../../support/sheets.js';
import { bareWorkbook, edited, workbookOf } from '../../support/workbooks.js';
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

describe('under a heap of 256 MB', () => {
  function farCells() {
    const row = (number) =>
      `<row r="${number}"><c r="A${number}"><v>${number}.25</v></c><c r="XFD${number}" t="b"><v>1</v></c></row>`;
    return bareWorkbook(
      `<sheetData>${Array.from({ length: 20_000 }, (_, index) => row(index + 1)).join('')}</sheetData>`,
    );
  }
  async function manyStyles() {
    const style =
      '<xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyFont="1"><alignment wrapText="1"/></xf>';
    return edited(await workbookOf([['Amount'], [5]]), {
      'xl/styles.xml': (xml) => xml.replace('</cellXfs>', `${style.repeat(300_000)}$&`),
    });
  }
  const wideRows = () => `Amount\n${`5${','.repeat(16_000)}x\n`.repeat(500)}`;

  test.each([
    ['cells out at XFD', farCells, 'out.xlsx', 0, /Amount columns/],
    ['cells out at XFD, as CSV', farCells, 'out.csv', 1, /empty fields/],
    ['30 MB of styles', manyStyles, 'out.xlsx', 0, /Amount columns/],
    ['very wide rows', wideRows, 'out.xlsx', 0, /Amount columns/],
  ])('%s', async (_, content, output, status, message) => {
    const path = folderWith({ input: await content() });
    const words = [
      '--max-old-space-size=256',
      COMMAND,
      'sheet',
      path('input'),
      '--add',
      'words',
      '-o',
      path(output),
    ];
    expect(spawnSync(process.execPath, words, { encoding: 'utf8' })).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });
});

test('a workbook of the first release reads back, and is written as a sound archive', async () => {
  const amountsOf = async (input) => (await readSheet(input)).map(({ amounts }) => amounts);
  const mended = await convert(readFileSync(fixture('first-release.xlsx')), 'out.xlsx');
  expect(await amountsOf(mended)).toEqual(await amountsOf(fixture('report.xlsx')));
});
