import { fault } from '../../src/errors.js';
import { realPath } from '../node/real-path.js';
import { inspectFile } from '../node/sheet-files.js';
import { writeWhole } from '../node/write-whole.js';
import { counted } from '../sheets/phrases.js';
import { type Inspection, toInspection } from '../sheets/inspect/inspection.js';
import { toReadableJson } from '../sheets/inspect/readable-json.js';
import { toSavedLayout } from '../sheets/inspect/to-layout.js';
import { describeInspection } from './describe-inspection.js';
import { print } from './each-amount.js';
import { printNote } from './long-run.js';
import { asFlag, runOnSheet, type SheetFlags } from './sheet-run.js';

/** The work of `inr inspect`. */
export async function inspect(
  file: string,
  given: SheetFlags,
  { json, strict }: Record<string, unknown>,
): Promise<void> {
  const { output } = given;
  if (output !== undefined && !/\.json$/i.test(output))
    throw fault('invalid-option', `A layout is JSON, so the output ${output} must end in .json`);
  if (output !== undefined && realPath(output) === realPath(file))
    throw fault('same-file', `The layout would replace ${file}`);

  const { sheets, notes } = await runOnSheet(given, (options) =>
    inspectFile(file, { ...options, onNote: undefined }, asFlag),
  );
  const inspection = toInspection(sheets);
  await print(json ? toReadableJson(inspection) : describeInspection(sheets, notes));
  if (output !== undefined) {
    await writeWhole(output, [toReadableJson(toSavedLayout(sheets.map(({ reading }) => reading)))]);
    printNote(`Wrote ${output}. Correct it where it is wrong, and give it to --layout.`);
  }
  if (strict) refuseFindings(inspection);
}

function refuseFindings({ checks, doubts, unreadable }: Inspection): void {
  const breaks = checks.reduce((sum, check) => sum + check.breaks.length, 0);
  if (breaks + doubts.length + unreadable.count === 0) return;
  const findings = [
    counted(breaks, ['break', 'breaks']),
    counted(doubts.length, ['doubt', 'doubts']),
    counted(unreadable.count, ['cell that is no amount', 'cells that are no amounts']),
  ];
  throw fault(breaks > 0 ? 'does-not-add-up' : 'ambiguous', `The file has ${findings.join(', ')}.`);
}
