import { sheetError } from '../errors.js';
import { classify } from '../read/cells/classify.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';
import type { ReadBook } from '../layout/read-book.js';
import { type AddedCell, Conversion, type ConvertedRow, type WriteRequest } from './conversion.js';

export interface Dialect {
  /** Default: the input's, if a spreadsheet would know it. */
  delimiter?: string | undefined;
  /** For a spreadsheet to open: a byte-order mark, and CRLF. */
  isFile: boolean;
  /** Gives a row the texts to write. Default: what its cells hold. */
  show?: (converted: ConvertedRow) => Row;
}

const KNOWN_DELIMITERS = [',', ';', '\t', '|'];
const MAX_EMPTY_FIELDS = 200_000_000;
const PIECE_LENGTH = 2 ** 18;
const RUNS_AS_FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Dashes, or one signed figure that is too short for a phone number. */
const COMPUTES_NOTHING = /^(?:[-\s]*|\s*(?!\+\d{10})[-+][\d.,]+\s*%?\s*)$/;

/** The sheets with their added columns. Where there are several, each stands under its name. */
export async function* writeCsv(
  readings: ReadBook['readings'],
  request: WriteRequest,
  dialect: Dialect,
): AsyncGenerator<string> {
  const lineEnd = dialect.isFile ? '\r\n' : '\n';
  let start = dialect.isFile ? '\ufeff' : '';
  for (const reading of readings) {
    const { sheet, extent } = reading;
    const conversion = new Conversion(reading, request, reading.report);
    if (extent.rows * (extent.lastRows.length + conversion.added.length) - extent.cells > MAX_EMPTY_FIELDS)
      throw sheetError(
        'too-large',
        `As CSV the sheet would have over ${MAX_EMPTY_FIELDS} empty fields. Write .xlsx instead.`,
        { sheet: sheet.name },
      );
    const delimiter = dialect.delimiter ?? KNOWN_DELIMITERS.find((known) => known === sheet.delimiter) ?? ',';
    const writer = new LineWriter(conversion, delimiter, dialect.show);
    if (readings.length > 1) start += writer.quote(guard(makeCell(0, sheet.name ?? ''))) + lineEnd;
    let lastNumber = 0;
    for await (const rows of conversion.rows()) {
      let text = start;
      for (const row of rows) {
        // A workbook leaves out its empty rows.
        text += lineEnd.repeat(row.number - lastNumber - 1) + writer.write(row) + lineEnd;
        lastNumber = row.number;
        if (text.length < PIECE_LENGTH) continue;
        yield text;
        text = '';
      }
      yield text;
      start = '';
    }
    conversion.reader.finish();
    start = lineEnd;
  }
}

/** Writes straight from the cells that exist. A CSV library would want an array of every field. */
class LineWriter {
  private readonly needsQuotes: RegExp;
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
    const { amounts, added } = converted;
    const row = this.show?.(converted) ?? converted.row;
    if (row.cells.length === 0 && (row.fields ?? 0) <= 1) return '';
    let [line, column] = ['', 0];
    for (const cell of row.cells) {
      line += cell.column === column + 1 ? delimiter : delimiter.repeat(cell.column - column);
      line += this.needsCare.test(cell.text)
        ? this.quote(amounts.some((amount) => amount?.column.index === cell.column) ? cell.text : guard(cell))
        : cell.text;
      column = cell.column;
    }
    line += delimiter.repeat(this.width - 1 - column);
    for (let place = 0; place < conversion.added.length; place++)
      line += delimiter + this.quote(guardAdded(added[place]));
    return line;
  }

  quote(text: string): string {
    return this.needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}

/** The text of an added cell. Its heading starts with the user's own text, which must not run as a formula. */
export function guardAdded(cell: AddedCell | undefined): string {
  const { text = '', amount } = cell ?? {};
  const isRisky = RUNS_AS_FORMULA.test(text) && !(amount && /^[-+]/.test(text));
  return isRisky ? `'${text}` : text;
}

/** Marks text that a spreadsheet would compute, such as "=1+1" or "+91-22-5550100", but not a negative amount. */
function guard(cell: Cell): string {
  const { text } = cell;
  const isSafe =
    !RUNS_AS_FORMULA.test(text) ||
    COMPUTES_NOTHING.test(text) ||
    (/^\s*-/.test(text) && (cell.number !== undefined || classify(cell).kind === 'amount'));
  return isSafe ? text : `'${text}`;
}
