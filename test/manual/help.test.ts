import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inr, shell } from '../support/command.js';
import { folderWith, inProject } from '../support/files.js';
import { workbookOf } from '../support/workbooks.js';

test.each([
  'format',
  'parse',
  'words',
  'expand',
  'spell',
  'breakdown',
  'gst',
  'gst add',
  'gst split',
  'gst breakup',
  'charges',
  'sheet',
  'inspect',
  'render',
  'page',
  'gst invoice',
  'apps-script',
])('inr %s --help has examples that run', async (name) => {
  const [, examples] = inr([...name.split(' '), '--help']).stdout.split('Examples:\n');
  expect(examples).toContain(`  inr ${name}`);
  const copy = (path) => readFileSync(inProject(path));
  const folder = folderWith({
    'statement.xls': copy('test/fixtures/savings.xls'),
    'card.csv': copy('test/fixtures/card.csv'),
    'budget.xlsx': await workbookOf([['Budget'], [5]]),
    'sales.xlsx': await workbookOf([['Amount'], [5]]),
    'report.html': '<<inr (inrSum rows "Amount")>>',
    'reminder.txt': copy('examples/reminder/reminder.txt'),
    'reminder.docx': copy('examples/reminder/reminder.docx'),
    'invoice.json': copy('examples/invoice/invoice.json'),
    'dues.csv': copy('examples/reminder/dues.csv'),
  });
  for (const line of examples.trim().split('\n'))
    expect(shell(line, folder()), line).toMatchObject({ status: 0 });
});
