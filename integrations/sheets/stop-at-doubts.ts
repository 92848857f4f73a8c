import { describeFinding } from './describe-note.js';
import { sheetError } from './errors.js';
import { isDoubt, type Report } from './notes.js';

/** Passes notes on, but throws at what no guess can settle, and under `strict` at any doubt or break. */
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
