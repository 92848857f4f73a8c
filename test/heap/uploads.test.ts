import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { folderWith, inProject } from '../support/files.js';
import { bareOds, odsCell, odsRow } from '../support/workbooks.js';

/** Reads the file twice at once, as for two uploads, and gives how each ended: a count of records, or an error's code. */
function readTwice(content) {
  const program = `
    import { readFileSync } from 'node:fs';
    import { readSheet } from 'inr-format/workbook';
    const results = await Promise.allSettled([1, 2].map(() => readSheet(readFileSync(process.argv[1]))));
    console.log(results.map(({ value, reason }) => value?.length ?? reason.code).join());`;
  const words = [
    '--max-old-space-size=512',
    '--input-type=module',
    '-e',
    program,
    folderWith({ content })('content'),
  ];
  return spawnSync(process.execPath, words, { cwd: inProject(''), encoding: 'utf8' }).stdout.trim();
}

describe('two uploads under a heap of 512 MB', () => {
  const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const wideHeader = `Amount${numbered(250, (index) => `,Note ${index}`).replaceAll('\n', '')}`;

  test.each([
    ['10 MB of short rows', () => `Item,Amount\n${'a,5\n'.repeat(2_500_000)}`, 'too-large'],
    ['short rows under a wide header', () => `${wideHeader}\n${'5.5\n'.repeat(2_500_000)}`, 'too-large'],
    [
      'as many rows as readSheet holds',
      () =>
        `Invoice,Date,Customer,Qty,Rate,Amount\n${numbered(370_000, (index) => `INV-${index},05/12/2026,Customer ${index},2,${index}.5,${index * 2 + 1}`)}`,
      370_000,
    ],
    [
      'an .ods file of repeats',
      () => bareOds(odsRow([odsCell(5.5)], 'table:number-rows-repeated="1000000"')),
      'too-large',
    ],
    ['a web page of empty rows', () => `<table>${'<tr>'.repeat(5_000_000)}`, 'too-large'],
  ])('of %s end alike', (_, content, outcome) => {
    expect(readTwice(content())).toBe(`${outcome},${outcome}`);
  });
});
