import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { COMMAND } from '../support/command.js';
import { duesCsv } from '../support/dues.js';
import { folderWith, inProject } from '../support/files.js';
import { bareWorkbook, edited, workbookOf } from '../support/workbooks.js';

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

  test('10,000 letters in one Word file, each with a footer of its own', () => {
    const path = folderWith({ 'dues.csv': duesCsv(10_000) });
    const job = [
      'render',
      inProject('examples/reminder/reminder.docx'),
      path('dues.csv'),
      '-o',
      path('all.docx'),
    ];
    const { stderr } = spawnSync(process.execPath, ['--max-old-space-size=256', COMMAND, ...job], {
      encoding: 'utf8',
    });
    expect(stderr).toContain('Wrote 1 file of 10,000 documents.');
  });
});
