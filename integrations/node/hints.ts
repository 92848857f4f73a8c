import { setMessage } from '../adapter/errors.js';
import { describeNote } from '../sheets/describe-note.js';
import { optionOf, type SheetOption } from '../sheets/errors.js';
import { limitNotes, type Report } from '../sheets/notes.js';
import type { Description } from '../sheets/phrases.js';

/** How a user sets an option, perhaps to one value: by a flag in the command, and by its name in a program. */
export type NameOption = (option: SheetOption | 'allSheets', value?: string) => string;

interface Hint {
  /** Follows a note about a guess. */
  change: string;
  /** Follows an error, unless its own message has the way out. */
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

/** A note's sentence, and how to change what it says. */
export function withHint([fact, option]: Description, nameOption: NameOption): string {
  return option ? `${fact} ${hintsFor(nameOption)[option].change}` : fact;
}

/** Runs work on a sheet. A note or an error that an option would settle gets that option's hint at its end. */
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
