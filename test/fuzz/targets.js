import { FILE_TARGETS } from './file-targets.js';
import { HOST_TARGETS } from './host-targets.js';
import { invoices } from './invoice-target.js';
import { tables } from './table-target.js';
import { TEXT_TARGETS } from './text-targets.js';
import { excelTemplates } from './excel-target.js';
import { wordTemplates } from './word-target.js';
import { WORLD_TARGETS } from './world-targets.js';

/** Each has `input(random)`, and `run(input, random, folder)`, which may throw only our own errors. */
export const TARGETS = {
  ...TEXT_TARGETS,
  ...WORLD_TARGETS,
  invoices,
  ...HOST_TARGETS,
  ...FILE_TARGETS,
  tables,
  docx: wordTemplates,
  'xlsx-template': excelTemplates,
};
