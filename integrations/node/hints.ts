import { describeNote } from '../sheets/describe-note.js';
import { limitNotes, type Note, type Report, type Setting } from '../sheets/notes.js';

/** What follows a note, and what follows a refusal. */
const HINTS: Record<Setting, [change: string, remedy: string]> = {
  sheet: ['--sheet chooses another.', 'Name one with --sheet.'],
  header: ['--header chooses another table.', 'Give its row with --header.'],
  columns: ['--column chooses others.', 'Name one with --column.'],
  unit: ['--unit overrides this.', 'Say which with --unit: rupee, thousand, lakh or crore.'],
  ledger: [
    '--ledger changes this.',
    'Give the positive side with --ledger credit or --ledger debit, or --ledger none for crores.',
  ],
  decimalSeparator: [
    '--decimal-separator overrides this.',
    'Say which sign is the decimal one with --decimal-separator.',
  ],
  delimiter: ['--delimiter overrides this.', 'Name it with --delimiter.'],
  skipUnreadable: [
    '--skip-unreadable leaves such cells as they are.',
    'Mend the cell, or leave it as it is with --skip-unreadable.',
  ],
};

function toSentence(note: Note): string {
  const [fact, setting] = describeNote(note);
  return setting ? `${fact} ${HINTS[setting][0]}` : fact;
}

/** Runs work on a sheet, and gives its notes and refusals in the words of the command's flags. */
export async function withFlagHints<Result>(
  onNote: ((note: string) => void) | undefined,
  work: (report: Report) => Promise<Result>,
): Promise<Result> {
  const notes = limitNotes((note) => onNote?.(toSentence(note)));
  try {
    return await work(notes.report);
  } catch (error) {
    if (error instanceof Error && 'setting' in error)
      error.message += ` ${HINTS[error.setting as Setting][1]}`;
    throw error;
  } finally {
    notes.end();
  }
}
