// Finds the layout of one sheet, with the user's corrections applied. Each sheet is laid out on its own, so the
// settings of one never affect another.
import { memoizeByObject } from '../../../../src/memoize.js';
import { codeOf, messageOf } from '../../../adapter/errors.js';
import { optionOf } from '../../../sheets/errors.js';
import type { SheetChoice, TableOptions } from '../../../sheets/layout/options.js';
import { layOutBook } from '../../../sheets/layout/read-book.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import type { Note } from '../../../sheets/notes.js';
import type { Book } from '../../../sheets/read/book.js';
import type { Sheet } from '../../../sheets/read/cells/sheet.js';
import { correctionsOf, type DataFile, type SheetCorrections } from '../../files/corrections.js';
import type { Input } from '../../files/input.js';
import { type Remark, remarkOfError } from '../../jobs/remark.js';
import { LastResult } from '../last-result.js';
import { nameOfSheet } from './open-file.js';
import { optionsForPasted } from './pasted-layout.js';
import { stateCorrections } from './state-corrections.js';

export interface CorrectedSheet {
  sheet: Sheet;
  /** The sheet's name, which is empty for a text file. */
  name: string;
  /** A sheet has either a `reading` or a `problem`. The reading skips the cells that it cannot read. */
  reading?: Reading;
  problem?: Remark;
  /** Whether the problem is only that the sheet is empty. */
  isEmpty?: boolean;
  isPasted?: boolean | undefined;
  /** What was guessed in its first rows. */
  notes: Note[];
  /** Why the saved layout does not fit this sheet, if it does not. The sheet is then read without it. */
  layoutMismatch?: string;
}

type Options = SheetChoice & TableOptions;

interface LaidOut extends Pick<CorrectedSheet, 'notes' | 'layoutMismatch'> {
  reading: Reading;
}

const lastReadingOf = memoizeByObject<Sheet, LastResult<CorrectedSheet>>(() => new LastResult());

export function readCorrected(book: Book, sheet: Sheet, file: DataFile): Promise<CorrectedSheet> {
  const name = nameOfSheet(sheet);
  const corrections = correctionsOf(file, name);
  // Ticking a sheet, or leaving a row out of the letters, does not change the layout.
  const cacheKey = [{ ...corrections, isTicked: undefined, unsent: undefined }, file.saved];
  return lastReadingOf(sheet).get(cacheKey, async () => {
    try {
      const laidOut = await layOutSheet(book, sheet, file, corrections);
      return { sheet, name, isPasted: file.input.isPasted, ...laidOut };
    } catch (error) {
      const isEmpty = codeOf(error) === 'no-column' && optionOf(error) === undefined;
      return { sheet, name, notes: [], problem: remarkOfError(error), isEmpty };
    }
  });
}

/** Whether the sheet could be read, and by the saved layout if there is one. */
export function fitsSavedLayout({ reading, layoutMismatch }: CorrectedSheet): boolean {
  return reading !== undefined && layoutMismatch === undefined;
}

/**
 * Reads a sheet once to find its tables. If the user has corrected any rows or columns, it reads the sheet a second
 * time with those corrections, since they refer to the tables of the first reading.
 */
async function layOutSheet(
  book: Book,
  sheet: Sheet,
  { input, saved }: DataFile,
  corrections: SheetCorrections,
): Promise<LaidOut> {
  const { header, unit, ledger, decimalSeparator, columns, rows, ends } = corrections;
  const options: Options = {
    sheet: sheet.name,
    header,
    unit,
    ledger,
    decimalSeparator,
    skipUnreadable: true,
  };
  const first = await layOutFirst(book, { ...options, layout: saved?.layout }, input);
  if (columns.length + rows.length + ends.length === 0) return first;

  await readToEnd(first.reading);
  // A unit for the whole sheet would override the unit of a single column. So if the user has given both, the
  // sheet's unit is stated on each of the other columns instead.
  const statesUnits = unit !== undefined && columns.some((column) => column.unit);
  const stated = stateCorrections(first.reading, corrections, {
    hasSavedLayout: saved !== undefined,
    statesUnits,
  });
  const layout = { sheets: [stated] };
  const second = await layOut(book, {
    ...options,
    header: undefined,
    unit: statesUnits ? undefined : unit,
    layout,
  });
  return { ...first, ...second };
}

/** The first reading: by the saved layout if there is one and it fits, and otherwise by guessing. */
async function layOutFirst(book: Book, options: Options, input: Input): Promise<LaidOut> {
  if (!options.layout) return guessLayout(book, options, input);
  try {
    return await layOut(book, options);
  } catch (error) {
    const isMismatch = optionOf(error) === 'layout' || optionOf(error) === 'sheet';
    if (!isMismatch) throw error;
    const guessed = await guessLayout(book, { ...options, layout: undefined }, input);
    return { ...guessed, layoutMismatch: messageOf(error) };
  }
}

async function guessLayout(book: Book, options: Options, { isPasted }: Input): Promise<LaidOut> {
  const guessed = await layOut(book, options);
  if (!isPasted) return guessed;

  const better = await optionsForPasted(guessed.reading);
  if (!better) return guessed;
  return layOut(book, { ...options, ...better, header: options.header ?? better.header });
}

async function layOut(book: Book, options: Options): Promise<LaidOut> {
  const notes: Note[] = [];
  const { readings } = await layOutBook(book, options, 'inspect', (note) => notes.push(note));
  return { reading: readings[0] as Reading, notes };
}

/** The later tables of a long sheet are found only as it is read. */
async function readToEnd(reading: Reading): Promise<void> {
  const batches = reading.rows(() => undefined);
  let batch = await batches.next();
  while (!batch.done) batch = await batches.next();
}
