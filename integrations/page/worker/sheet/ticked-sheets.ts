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
import { type CorrectedSheet, fitsSavedLayout, readCorrected } from '../files/read-sheet.js';

/** A sheet with its tab, which says whether it is ticked. */
export interface TickedSheet {
  corrected: CorrectedSheet;
  tab: SheetTab;
}

export async function readEverySheet(book: Book, file: DataFile): Promise<TickedSheet[]> {
  const sheets: CorrectedSheet[] = [];
  for (const sheet of book.sheets) sheets.push(await readCorrected(book, sheet, file));

  const isLayoutUsed = sheets.some(fitsSavedLayout);
  return sheets.map((corrected) => {
    const { name, sheet, reading, layoutMismatch } = corrected;
    const hasAmounts = reading !== undefined && reading.slots.length > 0;
    const isHidden = sheet.isHidden === true;
    // A sheet that the saved layout does not fit starts unticked, unless the layout fits no sheet at all.
    const isTickedByDefault = !isHidden && (layoutMismatch === undefined || !isLayoutUsed);
    const isTicked = hasAmounts && (correctionsOf(file, name).isTicked ?? isTickedByDefault);
    return { corrected, tab: { name, isTicked, hasAmounts, isHidden } };
  });
}

/** The book with the readings of the ticked sheets only, which is what the writers convert. */
export function bookOfTicked(book: Book, sheets: readonly TickedSheet[], report: Report): ReadBook {
  const readings = sheets.flatMap(({ corrected: { reading }, tab }) =>
    reading && tab.isTicked ? [{ ...reading, report }] : [],
  );
  return { ...book, readings };
}

/** The changed figures and titles, if the user wants the amounts restated in a unit such as lakhs. */
export async function restateTicked(
  book: ReadBook,
  { restate }: SheetOutput,
  report: Report,
): Promise<BookChanges | undefined> {
  const target = toTarget({ restate });
  if (!target) return undefined;
  const keepsFormulas = true;
  return restateBook(book, target, keepsFormulas, report);
}

export function toWriteRequest(
  { add, locale, currencyWord }: SheetOutput,
  changes?: BookChanges,
): WriteRequest {
  return { kinds: add, format: { locale, currencyWord }, isLive: false, changes };
}
