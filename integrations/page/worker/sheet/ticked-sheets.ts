// The sheets of a file, and which of them are converted. The preview and the download both start here.
import type { ReadBook } from '../../../sheets/layout/read-book.js';
import type { Report } from '../../../sheets/notes.js';
import type { Book } from '../../../sheets/read/book.js';
import { restateBook } from '../../../sheets/restate/restate-book.js';
import { toTarget } from '../../../sheets/restate/target.js';
import type { BookChanges } from '../../../sheets/write/changes.js';
import type { WriteRequest } from '../../../sheets/write/conversion.js';
import { correctionsOf, type DataFile } from '../../files/corrections.js';
import type { SheetOutput, SheetTab } from '../../jobs/sheet-jobs.js';
import { type CorrectedSheet, readCorrected } from '../files/read-sheet.js';

export interface TickedSheet {
  corrected: CorrectedSheet;
  tab: SheetTab;
}

export async function readEverySheet(book: Book, file: DataFile): Promise<TickedSheet[]> {
  const sheets: CorrectedSheet[] = [];
  for (const sheet of book.sheets) sheets.push(await readCorrected(book, sheet, file));
  const isLayoutUsed = sheets.some(({ reading, misfit }) => reading && misfit === undefined);
  return sheets.map((corrected) => {
    const { name, sheet, reading, misfit } = corrected;
    const hasAmounts = reading !== undefined && reading.slots.length > 0;
    const isHidden = sheet.isHidden === true;
    const isUsuallyTicked = !isHidden && (misfit === undefined || !isLayoutUsed);
    const isTicked = hasAmounts && (correctionsOf(file, name).isTicked ?? isUsuallyTicked);
    return { corrected, tab: { name, isTicked, hasAmounts, isHidden } };
  });
}

/** The book as the writers take it. */
export function bookOfTicked(book: Book, sheets: readonly TickedSheet[], report: Report): ReadBook {
  const readings = sheets.flatMap(({ corrected: { reading }, tab }) =>
    reading && tab.isTicked ? [{ ...reading, report }] : [],
  );
  return { ...book, readings };
}

/** The new figures and titles, where the amounts are to be shown in lakhs or the like. */
export async function restateTicked(
  book: ReadBook,
  { restate }: SheetOutput,
  report: Report,
): Promise<BookChanges | undefined> {
  const target = toTarget({ restate });
  return target && restateBook(book, target, true, report);
}

export function toWriteRequest(
  { add, locale, currencyWord }: SheetOutput,
  changes?: BookChanges,
): WriteRequest {
  return { kinds: add, format: { locale, currencyWord }, isLive: false, changes };
}
