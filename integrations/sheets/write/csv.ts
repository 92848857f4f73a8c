import { sheetError } from '../errors.js';
import { classify } from '../read/cells/classify.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';
import type { ReadBook } from '../layout/read-book.js';
import { type AddedCell, amountAt, Conversion, type ConvertedRow, type WriteRequest } from './conversion.js';

export interface Dialect {
  /** Default: the input's, if a spreadsheet would know it. */
  delimiter?: string | undefined;
  /** Whether to write a file for a spreadsheet to open, with a byte-order mark and CRLF line ends. */
  isFile: boolean;
  /** Replaces a row's cells with the texts to write. By default the cells' values are written. */
  show?: (converted: ConvertedRow) => Row;
}

const KNOWN_DELIMITERS = [',', ';', '\t', '|'];
const MAX_EMPTY_FIELDS = 200_000_000;
const PIECE_LENGTH = 2 ** 18;
/** Matches text that a spreadsheet may run as a formula, such as "=1+1", "+91" and "@SUM(A1)". */
const RUNS_AS_FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Matches harmless text such as "--", "-12.5%" and "+500", but not a phone number such as "+919800000000". */
const COMPUTES_NOTHING = /^(?:[-\s]*|\s*(?!\+\d{10})[-+][\d.,]+\s*%?\s*)$/;

/** Writes the sheets with their added columns. If there are several, each follows a line with its name. */
export async function* writeCsv(
  readings: ReadBook['readings'],
  request: WriteRequest,
  dialect: Dialect,
): AsyncGenerator<string> {
  const lineEnd = dialect.isFile ? '\r\n' : '\n';
  // What goes before the next sheet's first row: the byte-order mark or a blank line, and any name.
  let prefix = dialect.isFile ? '\ufeff' : '';
  for (const reading of readings) {
    const { sheet } = reading;
    const conversion = new Conversion(reading, request, reading.report);
    checkEmptyFields(conversion);
    const delimiter = dialect.delimiter ?? KNOWN_DELIMITERS.find((known) => known === sheet.delimiter) ?? ',';
    const writer = new LineWriter(conversion, delimiter, dialect.show);
    if (readings.length > 1) prefix += writer.quote(guard(makeCell(0, sheet.name ?? ''))) + lineEnd;

    let lastNumber = 0;
    for await (const rows of conversion.rows()) {
      let text = prefix;
      for (const row of rows) {
        // The reader of a workbook skips empty rows, so their line ends are written here.
        text += lineEnd.repeat(row.number - lastNumber - 1) + writer.write(row) + lineEnd;
        lastNumber = row.number;
        if (text.length < PIECE_LENGTH) continue;
        yield text;
        text = '';
      }
      yield text;
      prefix = '';
    }
    conversion.reader.finish();
    prefix = lineEnd;
  }
}

/** A few cells that lie far apart in a workbook would make a huge CSV file of nothing but delimiters. */
function checkEmptyFields({ reading: { sheet, extent }, added }: Conversion): void {
  const fields = extent.rows * (extent.lastRows.length + added.length);
  if (fields - extent.cells <= MAX_EMPTY_FIELDS) return;
  throw sheetError(
    'too-large',
    `As CSV the sheet would have over ${MAX_EMPTY_FIELDS} empty fields. Write .xlsx instead.`,
    { sheet: sheet.name },
  );
}

/** Writes straight from the cells that exist. A CSV library would want an array of every field. */
class LineWriter {
  private readonly needsQuotes: RegExp;
  /** Matches text that may need quotation marks or a guard. Most text needs neither, and takes only this one test. */
  private readonly needsCare: RegExp;
  private readonly width: number;

  constructor(
    private readonly conversion: Conversion,
    private readonly delimiter: string,
    private readonly show: Dialect['show'],
  ) {
    this.needsQuotes = new RegExp(`["\r\n${delimiter}]`);
    this.needsCare = new RegExp(`${RUNS_AS_FORMULA.source}|${this.needsQuotes.source}`);
    this.width = conversion.reading.extent.lastRows.length;
  }

  write(source: Row): string {
    const { delimiter, conversion } = this;
    const converted = conversion.convert(source);
    const { added } = converted;
    const row = this.show?.(converted) ?? converted.row;
    if (row.cells.length === 0 && (row.fields ?? 0) <= 1) return '';

    let line = '';
    let column = 0;
    for (const cell of row.cells) {
      // The next column is the usual case, and needs no `repeat`.
      line += cell.column === column + 1 ? delimiter : delimiter.repeat(cell.column - column);
      if (this.needsCare.test(cell.text)) {
        const isAmount = amountAt(converted, cell.column) !== undefined;
        line += this.quote(isAmount ? cell.text : guard(cell));
      } else line += cell.text;
      column = cell.column;
    }
    line += delimiter.repeat(this.width - 1 - column);

    for (let place = 0; place < conversion.added.length; place++) {
      const text = added[place]?.text ?? '';
      line += delimiter + (this.needsCare.test(text) ? this.quote(guardAdded(added[place])) : text);
    }
    return line;
  }

  quote(text: string): string {
    return this.needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}

/**
 * The text of an added cell, guarded against running as a formula. A heading needs that, since it starts with text from
 * the input. A signed amount is left as it is.
 */
export function guardAdded(cell: AddedCell | undefined): string {
  const { text = '', amount } = cell ?? {};
  if (!RUNS_AS_FORMULA.test(text)) return text;
  const isSignedAmount = amount !== undefined && /^[-+]/.test(text);
  return isSignedAmount ? text : `'${text}`;
}

/** Puts an apostrophe before text that a spreadsheet would compute, such as "=1+1" or "+91-22-5550100". */
function guard(cell: Cell): string {
  const { text } = cell;
  if (!RUNS_AS_FORMULA.test(text) || COMPUTES_NOTHING.test(text)) return text;
  const isNegativeNumber =
    /^\s*-/.test(text) && (cell.number !== undefined || classify(cell).kind === 'amount');
  return isNegativeNumber ? text : `'${text}`;
}
