import { excelBills } from './excel-bill-target.js';
import { excelTemplates } from './excel-target.js';
import { FILE_TARGETS } from './file-targets.js';
import { HOST_TARGETS } from './host-targets.js';
import { invoices } from './invoice-target.js';
import { LAYOUT_TARGETS } from './layout-targets.js';
import { mergeFields } from './merge-field-target.js';
import { tables } from './table-target.js';
import { TEXT_TARGETS } from './text-targets.js';
import { wordTemplates } from './word-target.js';
import { WORLD_TARGETS } from './world-targets.js';
import { writtenSheets } from './write-sheet-target.js';

/**
 * A target has:
 * - `input(random)`, which gives text or bytes.
 * - `run(input, random, folder)`, which may throw only our own errors.
 * - `isAlwaysValid`, if every input is a good one. Then our own errors are faults too.
 * - `shareOfRuns`, if it is slow. With 0.1, `--runs 2000` gives it 200 inputs.
 */
export const TARGETS = {
  ...TEXT_TARGETS,
  ...WORLD_TARGETS,
  invoices,
  ...HOST_TARGETS,
  ...FILE_TARGETS,
  tables,
  ...LAYOUT_TARGETS,
  'write-sheet': writtenSheets,
  docx: wordTemplates,
  'merge-fields': mergeFields,
  'xlsx-template': excelTemplates,
  'xlsx-bills': excelBills,
};
