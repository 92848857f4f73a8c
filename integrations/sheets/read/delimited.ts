// Reads CSV and other delimited text as a sheet, one piece of the file at a time.
import Papa from 'papaparse';
import { fault } from '../../../src/errors.js';
import { MAX_COLUMNS } from './cells/address.js';
import { type Cell, type Extent, makeCell, type Row, ROWS_OF_FOOT, type Sheet } from './cells/sheet.js';
import type { Report } from '../notes.js';
import type { Text } from './decode-text.js';
import { skimDelimited } from './skim.js';

/** In a tie, the earlier delimiter wins. The comma comes last, since amounts have commas too. */
const DELIMITERS = ['~|~', '\t', ';', '|', '^', '~', ','];
const MAX_RECORD_LENGTH = 2 ** 20;
/** A file of more bytes than this is marked `isHuge`. */
const HUGE_SIZE = 3 * 2 ** 20;
const LINES_TO_JUDGE = 200;

/** Matches "Rent     25,000.00". */
const FIGURE_AFTER_SPACES = /\S {2,}(₹|rs\.?)? ?[-(]?\d[\d,.]*\)?( |$|[cd]r)/i;
/** Matches a character that separates columns. The commas in "1,25,000" and in "Mills, Pune" do not match. */
const SEPARATOR = /[\t;|^~]|,"|",|(?<!\d),(?! \p{L})|\d,(?!\d{2,3}\b| \S)/u;
/** Matches a first line such as "sep=;", which tells Excel the delimiter. */
const DELIMITER_LINE = /^"?sep=([^\r\n"])"?[^\S\r\n]*[\r\n]/i;
const LINE_END = /\r\n?|\n/;
/** Matches `"Mills, Pune"`, unless a letter or a digit comes just before it, as in `12" pipe`. */
const QUOTED_TEXT = /(?<![\p{L}\p{N}])"[^"]*"/gu;
/** Matches CRLF and CR, but not a CR at the very end, which may be the first half of a CRLF. */
const CR_LINE_END = /\r\n|\r(?!$)/g;
/** Matches the control characters, other than tabs, at the end of a text. */
const TRAILING_CONTROLS = /(?<![^\P{Cc}\t])[^\P{Cc}\t]+$/u;

interface Records {
  records: string[][];
  /** The start of a last record whose quotation mark is not closed yet. */
  unfinished: string;
}

/** `given` is the delimiter that the user chose, if any. */
export function openDelimited(text: Text, given: string | undefined, report: Report): Sheet {
  const [, declared] = DELIMITER_LINE.exec(text.start) ?? [];
  const stated = given ?? declared;
  if (!stated && isAlignedBySpaces(text.start))
    throw fault(
      'unsupported-file',
      'The file is text whose columns are lined up with spaces. Export the data as .xlsx or .csv.',
    );

  const delimiter = stated ?? detectDelimiter(text.start);
  if (!stated && delimiter !== ',') report({ kind: 'delimiter', delimiter });

  const hasDelimiterLine = declared !== undefined;
  const canSkim = delimiter.length === 1 && !hasDelimiterLine;
  return {
    name: undefined,
    isHuge: text.size > HUGE_SIZE,
    delimiter,
    rows: () => readDelimitedRows(text, delimiter, hasDelimiterLine),
    ...(canSkim && { skim: () => measure(text, delimiter) }),
  };
}

async function measure(text: Text, delimiter: string): Promise<Extent> {
  const { end, ...extent } = await skimDelimited(text, delimiter);
  const lines = end.trimEnd().split(LINE_END).slice(-ROWS_OF_FOOT);
  // Each line is split alone, since the first may begin inside a quotation.
  const split = splitter(delimiter);
  const records = lines.flatMap((line) => split(`${line}\n`).records);
  // The row numbers of the foot are never used, so all get the last one.
  return { ...extent, foot: records.map((fields) => toRow(fields, extent.rows)) };
}

/** Whether most lines with digits are lined up with spaces, as in a printed report or in text copied from a PDF. */
function isAlignedBySpaces(start: string): boolean {
  const lines = start.split(LINE_END, LINES_TO_JUDGE).filter((line) => /\d/.test(line));
  const aligned = lines.filter((line) => FIGURE_AFTER_SPACES.test(line) && !SEPARATOR.test(line));
  return aligned.length * 2 > lines.length;
}

/** Picks the delimiter that splits the first lines most evenly, or the comma if none splits them at all. */
function detectDelimiter(start: string): string {
  const sample = `${start.split(LINE_END, LINES_TO_JUDGE).join('\n')}\n`;
  // Quoted text is emptied first, so that no delimiter inside it is counted.
  const lines = sample.replace(QUOTED_TEXT, '""').split(/\n+/);
  const scores = DELIMITERS.map((delimiter) => ({ delimiter, score: scoreDelimiter(lines, delimiter) }));
  const [best] = scores.sort((a, b) => b.score - a.score);
  return best?.score ? best.delimiter : ',';
}

/** Counts the lines that have the commonest number of fields, plus those that have as many as the line before. */
function scoreDelimiter(lines: readonly string[], delimiter: string): number {
  const widths = lines.map((line) => line.split(delimiter).length);
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const repeats = widths.filter((width, index) => width > 1 && width === widths[index - 1]);
  return Math.max(0, ...counts.values()) + repeats.length;
}

async function* readDelimitedRows(
  text: Text,
  delimiter: string,
  skipsFirstLine: boolean,
): AsyncGenerator<Row[]> {
  const split = splitter(delimiter);
  // The text that has been read, but is no whole record yet.
  let pending = '';
  // A skipped first line is row 0.
  let lastNumber = skipsFirstLine ? -1 : 0;

  function toRows({ records }: Records): Row[] {
    const rows: Row[] = [];
    for (const fields of records) {
      lastNumber++;
      const row = toRow(fields, lastNumber);
      if (lastNumber > 0) rows.push(row);
    }
    return rows;
  }

  for await (const piece of text.pieces()) {
    pending += piece;
    if (pending.includes('\r')) pending = pending.replace(CR_LINE_END, '\n');
    const end = pending.lastIndexOf('\n') + 1;
    const found = split(pending.slice(0, end));
    pending = found.unfinished + pending.slice(end);
    yield toRows(found);
    if (pending.length > MAX_RECORD_LENGTH) throw tooLong(lastNumber + 1);
  }

  // Old programs end a file with Ctrl-Z, or pad it with NULs.
  const hasText = /[^\p{Cc}]/u.test(pending);
  const found = split(hasText ? `${pending.replace(TRAILING_CONTROLS, '')}\n` : '');
  yield toRows(found);
  if (found.unfinished) {
    throw fault(
      'damaged-file',
      `Row ${lastNumber + 1} opens a quotation mark that is never closed. Mend it, or export the file again.`,
    );
  }
}

/**
 * Gives a function that splits whole lines into records.
 *
 * Papa Parse misreads two faults of real files: after `"12" pipe` it reads on into the next rows, and it splits
 * ` "1,000"` at the comma because of the leading space. Lines with either fault are quoted properly and parsed again.
 */
function splitter(delimiter: string): (lines: string) => Records {
  const escaped = delimiter.replace(/[^\w\s]/g, '\\$&');
  // Matches `"12" pipe`, and captures `12` and ` pipe`. It also matches a field whose quotes are never closed.
  const quotedField = new RegExp(
    `(?<=^|\n|${escaped}) *"([^"]*(?:""[^"]*)*)(?:"(?!")(.*?)(?=${escaped}|\n)|$)`,
    'g',
  );
  // Matches the `, "` of `Rent, "1,000"`.
  const paddedQuote = new RegExp(`(^|\n|${escaped}) +"`);

  return (lines) => {
    const found = parseLines(lines, delimiter);
    if (!found.hasStrayQuote && !paddedQuote.test(lines)) return found;
    return parseLines(lines.replace(quotedField, requote), delimiter);
  };
}

/** Quotes a field properly. `after` is the text after its closing quotation mark, or `undefined` if it has no such mark. */
function requote(field: string, inner: string, after: string | undefined): string {
  if (after === undefined) return `"${inner}`;
  return after.trim() === '' ? `"${inner}"` : `"${field.replaceAll('"', '""')}"`;
}

function parseLines(lines: string, delimiter: string): Records & { hasStrayQuote: boolean } {
  // Papa Parse drops U+FEFF at the start of its text, which here may be the middle of a file. An empty first line
  // prevents that, and is dropped again below.
  const { data, errors } = Papa.parse<string[]>(`\n${lines}`, { delimiter, newline: '\n' });
  // The last record is empty, since the text ends in a line end, unless a quotation mark is still open. Then it holds
  // the line ends of the unfinished record.
  const unfinishedLines = (data.at(-1) ?? []).join('').split('\n').length - 1;
  return {
    records: data.slice(1, -1),
    unfinished: lastLines(lines, unfinishedLines),
    hasStrayQuote: errors.some(({ code }) => code === 'InvalidQuotes'),
  };
}

/** The last `count` lines of a text in which every line has its line end. */
function lastLines(lines: string, count: number): string {
  if (count === 0) return '';
  const last = lines.split('\n').slice(-count - 1, -1);
  return `${last.join('\n')}\n`;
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
  // Papa Parse keeps this array alive for a while. Emptying it lets the garbage collector free the fields early.
  fields.length = 0;
  return row;
}

function tooLong(row: number): Error {
  return fault(
    'too-large',
    `Row ${row} is over 1 MiB. Look for a quotation mark that is never closed, or save the file as .xlsx.`,
  );
}
