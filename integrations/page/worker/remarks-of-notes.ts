import { quote } from '../../../src/errors.js';
import { describeFinding } from '../../sheets/describe-note.js';
import { limitNotes, type Note } from '../../sheets/notes.js';
import type { Remark } from '../jobs/remark.js';

/** Puts notes into words for the user. Only the first few notes of each kind are kept. */
export function remarksOfNotes(notes: readonly Note[]): Remark[] {
  const remarks: Remark[] = [];
  const { report, end } = limitNotes((note) => {
    const [text, option] = describeFinding(note);
    remarks.push({ text: note.sheet === undefined ? text : `Sheet ${quote(note.sheet)}: ${text}`, option });
  });
  notes.forEach(report);
  end();
  return remarks;
}
