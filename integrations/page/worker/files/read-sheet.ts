// Lays out one sheet as the user has corrected it. No sheet's settings reach another.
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
import { type Remark, remarkOfError } from '../../jobs/remark.js';
import { LastResult } from '../last-result.js';
import { nameOfSheet } from './open-file.js';
import { optionsForPasted } from './pasted-layout.js';
import { stateCorrections } from './state-corrections.js';

export interface CorrectedSheet {
  sheet: Sheet;
  /** That of a text file's sheet is empty. */
  name: string;
  /** A sheet has either a reading or a problem. The reading passes over the cells that it cannot read. */
  reading?: Reading;
  problem?: Remark;
  isEmpty?: boolean;
  isPasted?: boolean | undefined;
  /** What was guessed in its first rows. */
  notes: Note[];
  /** Why the saved layout does not serve this sheet. */
  misfit?: string;
}

type Options = SheetChoice & TableOptions;

interface LaidOut {
  reading: Reading;
  notes: Note[];
}

const lastReadingOf = memoizeByObject<Sheet, LastResult<CorrectedSheet>>(() => new LastResult());

export function readCorrected(book: Book, sheet: Sheet, file: DataFile): Promise<CorrectedSheet> {
  const name = nameOfSheet(sheet);
  const corrections = correctionsOf(file, name);
  const given = [{ ...corrections, isTicked: undefined, unsent: undefined }, file.saved];
  return lastReadingOf(sheet).get(given, async () => {
    try {
      return {
        sheet,
        name,
        isPasted: file.input.isPasted,
        ...(await layOutSheet(book, sheet, file, corrections)),
      };
    } catch (error) {
      const isEmpty = codeOf(error) === 'no-column' && optionOf(error) === undefined;
      return { sheet, name, notes: [], problem: remarkOfError(error), isEmpty };
    }
  });
}

/** The first reading finds the tables. A second one has the user's clicks, which name those tables. */
async function layOutSheet(
  book: Book,
  sheet: Sheet,
  { input, saved }: DataFile,
  corrections: SheetCorrections,
): Promise<LaidOut & { misfit?: string }> {
  const { header, unit, ledger, decimalSeparator, columns, rows, ends } = corrections;
  const options: Options = {
    sheet: sheet.name,
    header,
    unit,
    ledger,
    decimalSeparator,
    skipUnreadable: true,
  };
  const first = await layOutFirst(book, { ...options, layout: saved?.layout }, input.isPasted === true);
  if (columns.length + rows.length + ends.length === 0) return first;

  await readToEnd(first.reading);
  // The unit of the whole sheet would win over that of one column, so each column then states its own.
  const statesUnits = unit !== undefined && columns.some((column) => column.unit);
  const stated = stateCorrections(first.reading, corrections, saved?.layout, statesUnits);
  const layout = { sheets: [stated] };
  const second = await layOut(book, {
    ...options,
    header: undefined,
    unit: statesUnits ? undefined : unit,
    layout,
  });
  return { ...first, ...second };
}

async function layOutFirst(
  book: Book,
  options: Options,
  isPasted: boolean,
): Promise<LaidOut & { misfit?: string }> {
  if (options.layout) {
    try {
      return await layOut(book, options);
    } catch (error) {
      if (optionOf(error) !== 'layout' && optionOf(error) !== 'sheet') throw error;
      return {
        ...(await layOutFirst(book, { ...options, layout: undefined }, isPasted)),
        misfit: messageOf(error),
      };
    }
  }
  const found = await layOut(book, options);
  const better = isPasted ? await optionsForPasted(found.reading) : undefined;
  return better ? layOut(book, { ...options, ...better, header: options.header ?? better.header }) : found;
}

async function layOut(book: Book, options: Options): Promise<LaidOut> {
  const notes: Note[] = [];
  const { readings } = await layOutBook(book, options, 'inspect', (note) => notes.push(note));
  return { reading: readings[0] as Reading, notes };
}

/** The later tables of a long sheet are found only as it is read. */
async function readToEnd(reading: Reading): Promise<void> {
  const batches = reading.rows(() => undefined);
  while (!(await batches.next()).done);
}
