// Word letters from a CSV file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { duesCsv } from '../support/dues.js';
import { inProject, inScratch, race } from './processes.js';

const TEMPLATE = inProject('examples/reminder/reminder.docx');
const command = (output) => [inProject('dist/cli.js'), 'render', TEMPLATE, 'dues.csv', '-o', output];
const script = (tool) => [inProject('test/bench/letters-job.js'), tool, TEMPLATE];

await inScratch((folder) => {
  console.log('| Word letters | Tool | Seconds | Peak MB |\n|---|---|--:|--:|');
  writeFileSync(join(folder, 'dues.csv'), duesCsv(1000));
  race(folder, '1,000 files', 1000, {
    '`inr render`': command('out/{{Invoice}}.docx'),
    '`renderDocument`': script('inr-format'),
    docxtemplater: script('docxtemplater'),
  });
  writeFileSync(join(folder, 'dues.csv'), duesCsv(10_000));
  race(folder, '10,000 in one file', 1, { '`inr render`': command('out/all.docx') });
});
