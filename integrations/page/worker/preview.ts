import { toINR } from 'inr-format';
import { quote } from '../../../src/errors.js';
import { columnLetters, describePlace } from '../../sheets/read/cells/address.js';
import { cellAt, type Row, type Sheet } from '../../sheets/read/cells/sheet.js';
import { openBook } from '../../sheets/read/open-book.js';
import type { Note } from '../../sheets/notes.js';
import type { ReadBook } from '../../sheets/layout/read-book.js';
import { type Header, headingOf } from '../../sheets/layout/headers/header.js';
import type { CellAmount } from '../../sheets/records/read-cell.js';
import { isHeaderAt } from '../../sheets/records/amount-reader.js';
import { Conversion } from '../../sheets/write/conversion.js';
import type { Preview, PreviewCell, PreviewRow, SheetJob, Tell } from '../jobs.js';
import { collectRemarks, delimiterOf, openInput, sourceOfInput, toRemark } from './open-input.js';

const DATA_ROWS = 30;
const MAX_TITLE_ROWS = 40;
const MAX_SHOWN_COLUMNS = 60;
const MAX_UNREADABLE_ROWS = 20;
const MAX_CELL_LENGTH = 200;

/** Tells the first rows early, and then looks through the rest for cells that cannot be read. */
export async function preview(job: SheetJob, tell: Tell<Preview>): Promise<Preview> {
  const { report, end } = collectRemarks();
  let book: ReadBook;
  try {
    book = await openInput({ ...job, read: { ...job.read, skipUnreadable: true } }, tell, report);
  } catch (error) {
    const problem = toRemark(error);
    if (!problem.option) throw error;
    return { ...(await rawPreview(job)), problem };
  }

  const skipped: Extract<Note, { kind: 'skipped' }>[] = [];
  let count = 0;
  let shown: Preview | undefined;
  for (const reading of book.readings) {
    const request = { kinds: job.add, format: { locale: job.locale }, isLive: false };
    const conversion = new Conversion(reading, request, (note) => {
      if (note.kind !== 'skipped') report(note);
      else if (count++ < MAX_UNREADABLE_ROWS) skipped.push(note);
    });
    const own = shown ? undefined : (shown = describeBook(book, conversion));
    const lastShown = reading.main.header.bottom + DATA_ROWS;
    let isTold = !own;
    for await (const rows of conversion.rows()) {
      for (const row of rows) {
        const isShown =
          own && row.number <= lastShown && row.number > reading.main.header.top - MAX_TITLE_ROWS;
        const known = skipped.length;
        const { amounts, added } = isShown
          ? conversion.convert(row)
          : { amounts: conversion.reader.read(row), added: [] };
        if (!own || (!isShown && skipped.length === known) || row.cells.length === 0) continue;
        const cells = own.columns.map(({ index }): PreviewCell => {
          const cell = cellAt(row, index);
          const amount = amounts.find((one) => one && one.cell === cell);
          if (amount) return { text: asFormatted(amount), kind: 'amount' };
          const isUnreadable = skipped.slice(known).some(({ place }) => place.column === cell?.column);
          return {
            text: cell?.text.slice(0, MAX_CELL_LENGTH) ?? '',
            ...(isUnreadable && { kind: 'unreadable' }),
          };
        });
        cells.push(
          ...Array.from({ length: own.addedCount }, (_, place) => ({
            text: added[place]?.text ?? '',
            kind: 'added' as const,
          })),
        );
        const isHeader = conversion.reader.cursors.some((cursor) => isHeaderAt(cursor, row));
        own.rows.push({ number: row.number, isHeader, cells });
      }
      if (own && !isTold && (rows[rows.length - 1]?.number ?? 0) >= lastShown) {
        isTold = true;
        tell.early({ ...own, remarks: end() });
      }
    }
    conversion.reader.finish();
  }
  const [first] = skipped;
  return {
    ...(shown as Preview),
    remarks: end(),
    unreadable: { count, first: first ? `${describePlace(first.place)} has ${quote(first.source)}` : '' },
  };
}

function describeBook({ sheets }: ReadBook, { reading, added }: Conversion): Preview {
  const { sheet, main, strips, extent, slots: columns } = reading;
  const headerOver = (index: number): Header =>
    (strips.find(({ right }) => index <= right)?.tables[0] ?? main).header;
  const isAmount = (index: number): boolean => columns.some((column) => column.index === index);
  const used = [...extent.lastRows.keys()].filter((index) => index in extent.lastRows);
  return {
    sheets: namesOf(sheets),
    sheet: sheet.name,
    headerRow: main.header.namingRow,
    isText: sheet.delimiter !== undefined,
    columns: used
      .filter((index, place) => place < MAX_SHOWN_COLUMNS || isAmount(index))
      .map((index) => ({
        index,
        letter: columnLetters(index),
        name: headingOf(headerOver(index), index).name,
        isAmount: isAmount(index),
      })),
    addedCount: added.length,
    rows: [],
    rowCount: extent.rows,
    remarks: [],
    ...(columns.length === 0 && { problem: { text: 'No column of amounts was found.', option: 'columns' } }),
  };
}

/** As a workbook shows it. Figures in lakhs get no ₹. */
function asFormatted({ inCell, power, column: { ledger } }: CellAmount): string {
  return toINR(inCell, { ledger, ...(power !== 0 && { style: 'decimal', decimals: power < 0 ? 0 : 2 }) });
}

/** The cells as they are, for a sheet that waits for an answer. */
async function rawPreview(job: SheetJob): Promise<Preview> {
  const { sheets } = await openBook(
    sourceOfInput(job.input),
    { delimiter: delimiterOf(job) },
    () => undefined,
  );
  const wanted =
    sheets.find(({ name }) => name === job.read.sheet) ?? sheets.find(({ isHidden }) => !isHidden);
  const sheet = (wanted ?? sheets[0]) as Sheet;
  const rows: Row[] = [];
  for await (const batch of sheet.rows())
    if (rows.push(...batch.slice(0, MAX_TITLE_ROWS)) >= MAX_TITLE_ROWS) break;
  const shown = rows.slice(0, MAX_TITLE_ROWS);
  const used = [...new Set(shown.flatMap(({ cells }) => cells.map(({ column }) => column)))]
    .sort((a, b) => a - b)
    .slice(0, MAX_SHOWN_COLUMNS);
  const toRow = (row: Row): PreviewRow => ({
    number: row.number,
    isHeader: row.number === job.read.header,
    cells: used.map((index) => ({ text: cellAt(row, index)?.text.slice(0, MAX_CELL_LENGTH) ?? '' })),
  });
  return {
    sheets: namesOf(sheets),
    isText: sheet.delimiter !== undefined,
    columns: used.map((index) => ({
      index,
      letter: columnLetters(index),
      name: columnLetters(index),
      isAmount: false,
    })),
    addedCount: 0,
    rows: shown.map(toRow),
    remarks: [],
  };
}

function namesOf(sheets: readonly Sheet[]): string[] {
  return sheets.flatMap(({ name }) => name ?? []);
}
