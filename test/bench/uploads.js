// How long an upload of each kind keeps a server from answering anyone else.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { utils, write } from '@e965/xlsx';
import { formatSheet } from 'inr-format/workbook';
import { HEADER, salesRows } from './sales-files.js';

const ROWS = 20_000;
const TYPES = {
  CSV: 'csv',
  '.xlsx': 'xlsx',
  'Web page': 'html',
  '.xls': 'biff8',
  '.xlsb': 'xlsb',
  '.ods': 'ods',
  'XML spreadsheet': 'xlml',
};

const book = utils.book_new(utils.aoa_to_sheet([HEADER, ...salesRows(ROWS - 1)]));
console.log('| 20,000 rows as | MB, unpacked | Seconds | Longest pause, s |\n|---|--:|--:|--:|');
for (const [name, bookType] of Object.entries(TYPES)) {
  const bytes = write(book, { type: 'buffer', bookType, bookSST: true });
  const runs = [];
  for (let round = 0; round < 3; round++) {
    const delay = monitorEventLoopDelay();
    delay.enable();
    await setTimeout(30);
    const start = performance.now();
    await formatSheet(bytes, new Writable({ write: (piece, encoding, done) => done() }), {
      type: 'xlsx',
      add: ['words'],
    });
    const seconds = (performance.now() - start) / 1000;
    await setTimeout(30);
    delay.disable();
    runs.push({ seconds, pause: delay.max / 1e9 });
  }
  const { seconds, pause } = runs.sort((a, b) => a.pause - b.pause)[1];
  console.log(
    `| ${name} | ${(bytes.length / 1e6).toFixed(1)} | ${seconds.toFixed(1)} | ${pause.toFixed(1)} |`,
  );
}
