// What `inr inspect` prints for a person: each table, why its columns and rows are what they are, and what adds up.
import { quote } from '../../src/errors.js';
import { withHint } from '../node/hints.js';
import { describeFinding, describeNote, describeShare } from '../sheets/describe-note.js';
import { counted, describeRows, grouped } from '../sheets/phrases.js';
import type { InspectedSheet } from '../sheets/inspect/inspection.js';
import type { CheckedRelation } from '../sheets/layout/checks/checked.js';
import type { Reading } from '../sheets/layout/sheet-reader.js';
import type { Column, RowRange, Table } from '../sheets/layout/table.js';
import { describeUnit } from '../sheets/layout/units/powers.js';
import type { Note } from '../sheets/notes.js';
import { cellAddress, columnLetters } from '../sheets/read/cells/address.js';
import { asFlag } from './sheet-run.js';

const MAX_LINES = 20;
const LONGEST_NAME = 32;
const NEXT_LINE = '\n  ';
/** The notes that say something about how the file is read which the rest of the report does not. */
const NOTES_TO_SHOW: Note['kind'][] = [
  'encoding',
  'stray-bytes',
  'delimiter',
  'delimiter-unused',
  'sheet',
  'sheet-left-out',
  'other-table',
  'unit',
  'layout-unused',
  'ledger',
  'crore',
  'sideless',
  'side-column',
  'decimal-comma',
  'question-mark',
];

export function describeInspection(sheets: readonly InspectedSheet[], notes: readonly Note[]): string {
  const shown = notes.filter(({ kind }) => NOTES_TO_SHOW.includes(kind));
  const blocks = [
    ...sheets.flatMap(describeSheet),
    section(
      'Notes',
      shown.map((note) => withHint(describeNote(note), asFlag)),
    ),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function describeSheet({ reading, unreadable }: InspectedSheet): string[] {
  const tables = reading.strips.flatMap((strip) => strip.tables);
  const cells = unreadable.first.map(({ place, source }) => `${cellAddress(place)}: ${quote(source)}`);
  const doubts = reading.doubts.map((doubt) => withHint(describeFinding(doubt), asFlag));
  return [
    ...tables.slice(0, MAX_LINES).flatMap((table) => describeTable(table, reading)),
    tables.length > MAX_LINES
      ? `There are ${tables.length - MAX_LINES} more tables, which --json lists.`
      : '',
    section('Doubts', doubts),
    section('Cells that should be amounts and are not', cells, unreadable.count),
  ];
}

function describeTable(table: Table, reading: Reading): string[] {
  const { header, entries, columns, checks } = table;
  const sheet = reading.sheet.name === undefined ? '' : `Sheet ${quote(reading.sheet.name)}: `;
  const what = table === reading.main ? 'The main table' : 'Another table';
  const place =
    header.top === 0
      ? 'no header'
      : `its header on ${describeRows([{ from: header.top, to: header.bottom }])}`;
  const proofs = describeProofs(checks);
  const columnLines = alignColumns(columns.map((column) => describeColumn(column, table)));
  return [
    `${sheet}${what} has ${place}, and ${counted(entries, ['entry', 'entries'])}.`,
    ['Columns', ...columnLines].join(NEXT_LINE),
    section('Rows that are not plain entries', describeRanges(table.rows)),
    section(
      'What adds up',
      proofs.length > 0 ? proofs : ['Nothing: it has no balance, total, sum or product that holds.'],
    ),
    section(
      'What does not add up',
      checks.flatMap(describeBreaks),
      checks.reduce((sum, { broken }) => sum + broken, 0),
    ),
  ];
}

function describeColumn({ index, name, role, reason }: Column, { amounts }: Table): string[] {
  const power = amounts.find((column) => column.index === index)?.power ?? 0;
  const roles = { amount: `amount in ${describeUnit(power)}`, side: 'side', other: 'other' };
  // Long headings often differ only at their ends.
  const half = LONGEST_NAME / 2;
  const short = name.length > LONGEST_NAME ? `${name.slice(0, half)}…${name.slice(1 - half)}` : name;
  const withoutControlCharacters = short.replace(/\p{Cc}/gu, ' ');
  return [columnLetters(index), withoutControlCharacters, roles[role], reason];
}

/** Rows of one role and reason share a line. */
function describeRanges(ranges: readonly RowRange[]): string[] {
  const byVerdict = new Map<string, RowRange[]>();
  for (const range of ranges) {
    const { role, power, reason, skippedColumn } = range;
    const unit = power === undefined ? '' : ` in ${describeUnit(power)}`;
    const isPlain = role === 'entry' && power === undefined;
    const verdict = isPlain
      ? `entry, with no amount in column ${columnLetters(skippedColumn ?? 0)}`
      : `${role}${unit}, since ${reason}`;
    const alike = byVerdict.get(verdict) ?? [];
    alike.push(range);
    byVerdict.set(verdict, alike);
  }
  return [...byVerdict].map(
    ([verdict, alike]) => `${describeRows(alike).replace(/^row/, 'Row')}: ${verdict}.`,
  );
}

function describeProofs(checks: readonly CheckedRelation[]): string[] {
  return checks
    .filter(({ holds }) => holds > 0)
    .map(
      (check) =>
        `${check.rule}, on ${check.kind === 'total' ? describeTotals(check) : describeShare(check)}.`,
    );
}

/** Turns "2 of 3 rows" into "2 of 3 total rows". */
function describeTotals(check: CheckedRelation): string {
  return describeShare(check).replace(/rows?$/, 'total $&');
}

function describeBreaks({ rule, breaks }: CheckedRelation): string[] {
  return breaks
    .slice(0, MAX_LINES)
    .map(
      ({ row, expected, found }) =>
        `Row ${row}: ${rule} gives ${grouped(expected)}, and the sheet has ${grouped(found)}.`,
    );
}

function alignColumns(rows: readonly string[][]): string[] {
  const widthOf = (place: number): number =>
    rows.reduce((most, cells) => Math.max(most, cells[place]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, place) => widthOf(place)) ?? [];
  return rows.map((cells) =>
    cells
      .map((cell, place) => cell.padEnd(widths[place] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** A title over its first lines, or '' if there are none. Give `count` where `lines` has only some of them. */
function section(title: string, lines: readonly string[], count = lines.length): string {
  const shown = lines.slice(0, MAX_LINES);
  if (shown.length === 0) return '';
  const rest = count > shown.length ? [`… and ${grouped(count - shown.length)} more`] : [];
  return [title, ...shown, ...rest].join(NEXT_LINE);
}
