import Papa from 'papaparse';
import { fault } from '../../../src/errors.js';
import { MAX_COLUMNS } from './cells/address.js';
import { type Cell, type Extent, makeCell, type Row, ROWS_OF_FOOT, type Sheet } from './cells/sheet.js';
import type { Report } from '../notes.js';
import type { Text } from './decode-text.js';
import { skimDelimited } from './skim.js';

/** The earlier wins a tie. Commas come last, as amounts have them too. */
const DELIMITERS = ['~|~', '\t', ';', '|', '^', '~', ','];
const MAX_RECORD_LENGTH = 2 ** 20;
const HUGE_SIZE = 3 * 2 ** 20;
const LINES_TO_JUDGE = 200;

/** Matches "Rent     25,000.00". */
const FIGURE_AFTER_SPACES = /\S {2,}(₹|rs\.?)? ?[-(]?\d[\d,.]*\)?( |$|[cd]r)/i;
/** A sign that separates columns. A comma within "1,25,000" or in "Mills, Pune" does not. */
const SEPARATOR = /[\t;|^~]|,"|",|(?<!\d),(?! \p{L})|\d,(?!\d{2,3}\b| \S)/u;

interface Records {
  records: string[][];
  /** The start of a record whose quotation mark is not closed yet. */
  open: string;
}

export function openDelimited(text: Text, given: string | undefined, report: Report): Sheet {
  const [, declared] = /^"?sep=([^\r\n"])"?[^\S\r\n]*[\r\n]/i.exec(text.start) ?? [];
  if (!(given ?? declared) && isAlignedBySpaces(text.start))
    throw fault(
      'unsupported-file',
      'The file is text whose columns are lined up with spaces. Export the data as .xlsx or .csv.',
    );
  const delimiter = given ?? declared ?? detectDelimiter(text.start);
  if (!(given ?? declared) && delimiter !== ',') report({ kind: 'delimiter', delimiter });
  return {
    name: undefined,
    isHuge: text.size > HUGE_SIZE,
    delimiter,
    rows: () => readDelimitedRows(text, delimiter, declared !== undefined),
    ...(delimiter.length === 1 && !declared && { skim: () => measure(text, delimiter) }),
  };
}

async function measure(text: Text, delimiter: string): Promise<Extent> {
  const { end, ...extent } = await skimDelimited(text, delimiter);
  const lines = end
    .trimEnd()
    .split(/\r\n?|\n/)
    .slice(-ROWS_OF_FOOT);
  // Each line is split alone, since the first may begin inside a quotation. Nothing needs their numbers.
  const split = splitter(delimiter);
  const records = lines.flatMap((line) => split(`${line}\n`).records);
  return { ...extent, foot: records.map((fields) => toRow(fields, extent.rows)) };
}

/** A printed report, or text copied from a PDF. Its only commas are those of its amounts and sentences. */
function isAlignedBySpaces(start: string): boolean {
  const lines = start.split(/\r\n?|\n/, LINES_TO_JUDGE).filter((line) => /\d/.test(line));
  const aligned = lines.filter((line) => FIGURE_AFTER_SPACES.test(line) && !SEPARATOR.test(line));
  return aligned.length * 2 > lines.length;
}

/** The delimiter that gives the most rows of one width, and the most that are as wide as the row before. */
function detectDelimiter(start: string): string {
  const lines = `${start.split(/\r\n?|\n/, LINES_TO_JUDGE).join('\n')}\n`;
  // Under a wrong delimiter, the quotation marks would not hide what stands between them.
  const unquoted = lines.replace(/(?<![\p{L}\p{N}])"[^"]*"/gu, '""');
  const scores = DELIMITERS.map((delimiter) => {
    const widths = unquoted.split(/\n+/).map((line) => line.split(delimiter).length);
    const counts = new Map<number, number>();
    for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
    const repeats = widths.filter((width, index) => width > 1 && width === widths[index - 1]);
    return { delimiter, score: Math.max(0, ...counts.values()) + repeats.length };
  });
  const [best] = scores.sort((a, b) => b.score - a.score);
  return best?.score ? best.delimiter : ',';
}

async function* readDelimitedRows(
  text: Text,
  delimiter: string,
  skipsFirstLine: boolean,
): AsyncGenerator<Row[]> {
  const split = splitter(delimiter);
  let [held, number] = ['', skipsFirstLine ? -1 : 0];
  const toRows = ({ records }: Records): Row[] =>
    records.map((fields) => toRow(fields, ++number)).filter((row) => row.number > 0);

  for await (const piece of text.pieces()) {
    // A CR at the very end may be half of a CRLF.
    held += piece;
    if (held.includes('\r')) held = held.replace(/\r\n|\r(?!$)/g, '\n');
    const end = held.lastIndexOf('\n') + 1;
    const found = split(held.slice(0, end));
    held = found.open + held.slice(end);
    yield toRows(found);
    if (held.length > MAX_RECORD_LENGTH) throw tooLong(number + 1);
  }
  // Old programs end a file with Ctrl-Z, or pad it with NULs.
  const rest = /[^\p{Cc}]/u.test(held) ? held.replace(/(?<![^\P{Cc}\t])[^\P{Cc}\t]+$/u, '') : '';
  const found = split(rest && `${rest}\n`);
  yield toRows(found);
  if (found.open) {
    throw fault(
      'damaged-file',
      `Row ${number + 1} opens a quotation mark that is never closed. Mend it, or export the file again.`,
    );
  }
}

/** Splits whole lines into records. */
function splitter(delimiter: string): (lines: string) => Records {
  const between = delimiter.replace(/[^\w\s]/g, '\\$&');
  // A field in quotes with what follows them, or one that is still open where the lines end.
  const quotedField = new RegExp(
    `(?<=^|\n|${between}) *"([^"]*(?:""[^"]*)*)(?:"(?!")(.*?)(?=${between}|\n)|$)`,
    'g',
  );
  const paddedQuote = new RegExp(`(^|\n|${between}) +"`);
  // Papa Parse reads on into the next rows after `"12" pipe`, and splits ` "1,000"` at its comma.
  function requote(field: string, inner: string, after: string | undefined): string {
    if (after === undefined) return `"${inner}`;
    return after.trim() === '' ? `"${inner}"` : `"${field.replaceAll('"', '""')}"`;
  }
  return (lines) => {
    const found = parseLines(lines, delimiter);
    return found.hasStrayQuote || paddedQuote.test(lines)
      ? parseLines(lines.replace(quotedField, requote), delimiter)
      : found;
  };
}

function parseLines(lines: string, delimiter: string): Records & { hasStrayQuote: boolean } {
  // Papa Parse drops U+FEFF at the start of its text, which here may be the middle of a file. An empty line guards it.
  const { data, errors } = Papa.parse<string[]>(`\n${lines}`, { delimiter, newline: '\n' });
  // The last record is the nothing that follows the last line end, or it is open and has line ends within it.
  const openLines = (data.at(-1) ?? []).join('').split('\n').length - 1;
  return {
    records: data.slice(1, -1),
    open: lastLines(lines, openLines),
    hasStrayQuote: errors.some(({ code }) => code === 'InvalidQuotes'),
  };
}

/** The last `count` lines of a text in which every line has its line end. */
function lastLines(lines: string, count: number): string {
  return count === 0
    ? ''
    : `${lines
        .split('\n')
        .slice(-count - 1, -1)
        .join('\n')}\n`;
}

function toRow(fields: string[], number: number): Row {
  const cells: Cell[] = [];
  let length = fields.length;
  for (let column = 0; column < fields.length; column++) {
    const text = fields[column] as string;
    if (text !== '') cells.push(makeCell(column, text));
    length += text.length;
  }
  if (length > MAX_RECORD_LENGTH) throw tooLong(number);
  if ((cells.at(-1)?.column ?? 0) >= MAX_COLUMNS) {
    throw fault(
      'too-large',
      `Row ${number} has ${fields.length} cells, and a sheet at most ${MAX_COLUMNS}. Look at the file's line ends.`,
    );
  }
  const row = { number, cells, fields: fields.length };
  // Papa Parse's own objects outlive the call, and would keep every field from being collected young.
  fields.length = 0;
  return row;
}

function tooLong(row: number): Error {
  return fault(
    'too-large',
    `Row ${row} is over 1 MiB. Look for a quotation mark that is never closed, or save the file as .xlsx.`,
  );
}
