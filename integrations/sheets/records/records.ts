import { columnLetters } from '../read/cells/address.js';
import { cellAt, type Row } from '../read/cells/sheet.js';
import type { Report } from '../notes.js';
import { sheetError } from '../errors.js';
import type { ReadBook } from '../layout/read-book.js';
import { AmountReader, type RowAmounts } from '../layout/rows/amount-reader.js';
import { headingOf, isSameHeader } from '../layout/headers/header.js';
import { RecordFilter } from '../layout/rows/record-filter.js';
import type { Reading } from '../layout/understand.js';

export interface SheetRecord {
  /** The row's number in the sheet. */
  row: number;
  /** The sheet's name, where several are read. */
  sheet?: string;
  /** The text of its cells, by header. */
  fields: Record<string, string>;
  /** For each amount column, the exact plain decimal in rupees, or `null` where the cell has none. */
  amounts: Record<string, string | null>;
}

/** A data row of the main table. */
export interface Entry {
  reading: Reading;
  row: Row;
  amounts: RowAmounts;
  /** The name of each column's field. */
  names: ReadonlyMap<number, string>;
}

/** In a wider sheet, an empty column gives no field. */
const MAX_DENSE_COLUMNS = 256;
const MAX_FIELDS = 20_000_000;

/** The rows of each sheet's main table, without titles, blank rows, totals and footers. */
export async function mapEntries<Result>(
  { readings }: ReadBook,
  convert: (entry: Entry) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const reading of readings) {
    const { sheet, header, survey, report } = reading;
    const names = fieldNames(reading, report);
    const [reader, filter] = [new AmountReader(reading, report), new RecordFilter(header, report)];
    const others = new Set(
      reading.sections.filter(
        (section) =>
          !isSameHeader(section.header, header) ||
          (reading.columns.length > 0 && !section.columns.some(Boolean)),
      ),
    );
    for (const { firstRow } of others) report({ kind: 'table-left-out', row: firstRow });
    for await (const rows of sheet.rows()) {
      for (const row of rows) {
        const section = reader.sectionAt(row.number);
        if (!section || others.has(section) || survey.headerRows.has(row.number)) continue;
        const amounts = reader.read(row);
        if (!reader.isNotMoney && filter.accepts(row, amounts))
          results.push(convert({ reading, row, amounts, names }));
      }
    }
    reader.finish();
  }
  return results;
}

export function toRecord({ reading, row, amounts, names }: Entry): SheetRecord {
  return {
    row: row.number,
    fields: Object.fromEntries(
      Array.from(names, ([column, name]) => [name, cellAt(row, column)?.text.trim() ?? '']),
    ),
    amounts: Object.fromEntries(
      reading.columns.map(({ index, name }, slot) => [
        names.get(index) ?? name,
        amounts[slot]?.decimal ?? null,
      ]),
    ),
  };
}

function fieldNames({ sheet, header, survey }: Reading, report: Report): Map<number, string> {
  if (header.top === 0)
    throw sheetError('no-column', 'No header row was found. Add one that names the columns.', {
      sheet: sheet.name,
      option: 'header',
    });
  const columns = [...survey.lastRows.keys()].filter(
    (column) => survey.lastRows.length <= MAX_DENSE_COLUMNS || column in survey.lastRows,
  );
  if (columns.length > MAX_DENSE_COLUMNS && columns.length * survey.rows > MAX_FIELDS)
    throw sheetError(
      'too-large',
      `The records would have over ${MAX_FIELDS} fields. Delete the columns that are not needed.`,
      { sheet: sheet.name },
    );
  const taken = new Set<string>();
  return new Map(
    columns.map((index) => {
      const { name } = headingOf(header, index);
      const field = taken.has(name) ? `${name} ${columnLetters(index)}` : name;
      if (field !== name) report({ kind: 'renamed', column: { index, name }, field });
      taken.add(field);
      return [index, field];
    }),
  );
}
