// Adds a hint to a note or an error about a sheet, which says what option would change or fix it.
import { setMessage } from '../adapter/errors.js';
import { describeNote } from '../sheets/describe-note.js';
import { optionOf, type SheetOption } from '../sheets/errors.js';
import { limitNotes, type Report } from '../sheets/notes.js';
import type { Description } from '../sheets/phrases.js';

/** Writes an option, perhaps with a value, as the user would type it: `--header 0`, or `options.header: 0`. */
export type NameOption = (option: SheetOption | 'allSheets', value?: string) => string;

interface Hint {
  /** The sentence that follows a note about a guess. */
  change: string;
  /** The sentence that follows an error. It is left out where the error's own message says what to do. */
  remedy?: string;
}

function hintsFor(name: NameOption): Record<SheetOption, Hint> {
  return {
    // An error about `sheet` lists the sheets to choose from.
    sheet: { change: `${name('sheet')} chooses another, and ${name('allSheets')} takes every one.` },
    header: {
      change: `${name('header')} chooses another table.`,
      remedy: `Give its row with ${name('header')}, or say that there is none with ${name('header', '0')}.`,
    },
    columns: {
      change: `${name('columns')} chooses others.`,
      remedy: `Name one with ${name('columns')}.`,
    },
    unit: {
      change: `${name('unit')} overrides this.`,
      remedy: `Say which with ${name('unit')}: rupee, thousand, lakh or crore.`,
    },
    ledger: {
      change: `${name('ledger')} changes this.`,
      remedy: `Give the positive side with ${name('ledger', 'credit')} or ${name('ledger', 'debit')}, or ${name('ledger', 'none')} for crores.`,
    },
    decimalSeparator: {
      change: `${name('decimalSeparator')} overrides this.`,
      remedy: `Say which sign is the decimal one with ${name('decimalSeparator')}.`,
    },
    delimiter: {
      change: `${name('delimiter')} overrides this.`,
      remedy: `Name it with ${name('delimiter')}.`,
    },
    // An error about a layout says what the layout and the file differ in.
    layout: { change: `${name('layout')} overrules this.` },
    limits: {
      change: `${name('limits')} changes this.`,
      remedy: `Split it, or allow more with ${name('limits')}.`,
    },
    skipUnreadable: {
      change: `${name('skipUnreadable')} leaves such cells as they are.`,
      remedy: `Mend the cell, or leave it as it is with ${name('skipUnreadable')}.`,
    },
  };
}

/** The sentence of a note, followed by the hint for its option if it has one. */
export function withHint([fact, option]: Description, nameOption: NameOption): string {
  return option ? `${fact} ${hintsFor(nameOption)[option].change}` : fact;
}

/** Runs work on a sheet, and adds the hints to the notes that it reports and to the error that it throws. */
export async function withHints<Result>(
  nameOption: NameOption,
  onNote: ((note: string) => void) | undefined,
  work: (report: Report) => Promise<Result>,
): Promise<Result> {
  const hints = hintsFor(nameOption);
  const notes = limitNotes((note) => onNote?.(withHint(describeNote(note), nameOption)));
  try {
    return await work(notes.report);
  } catch (error) {
    const option = optionOf(error);
    const remedy = option && hints[option].remedy;
    if (remedy && error instanceof Error) setMessage(error, `${error.message} ${remedy}`);
    throw error;
  } finally {
    notes.end();
  }
}
