import { describeFinding } from './describe-note.js';
import { sheetError } from './errors.js';
import { isDoubt, type Report } from './notes.js';

/** Wraps `report` so that it throws at an `undecided` note. With `isStrict`, it throws at any doubt or broken check too. */
export function stopAtDoubts(report: Report, sheet: string | undefined, isStrict = false): Report {
  return (note) => {
    const stops = note.kind === 'undecided' || (isStrict && (isDoubt(note) || note.kind === 'break'));
    if (!stops) {
      report(note);
      return;
    }
    const [message, option] = describeFinding(note);
    throw sheetError(note.kind === 'break' ? 'does-not-add-up' : 'ambiguous', message, { sheet, option });
  };
}
