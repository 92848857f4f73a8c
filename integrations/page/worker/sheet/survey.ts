// Reads a sheet to its end, and gathers the arithmetic that holds in it and all that the user should look at.
import { quote } from '../../../../src/errors.js';
import { memoizeByObject } from '../../../../src/memoize.js';
import { countTrueTotals, describeFinding, describeShare } from '../../../sheets/describe-note.js';
import type { Reading } from '../../../sheets/layout/sheet-reader.js';
import type { Table } from '../../../sheets/layout/table.js';
import { type DoubtNote, isDoubt, type Note } from '../../../sheets/notes.js';
import { counted, listColumns } from '../../../sheets/phrases.js';
import { cellAddress } from '../../../sheets/read/cells/address.js';
import { AmountReader } from '../../../sheets/records/amount-reader.js';
import type { Remark } from '../../jobs/remark.js';
import type { Finding, FindingKind } from '../../jobs/sheet-jobs.js';
import { findUnclearLines } from '../files/pasted-lines.js';
import type { CorrectedSheet } from '../files/read-sheet.js';
import { remarksOfNotes } from '../remarks-of-notes.js';

/** One sheet's share of a `CheckedFile`, which describes these fields. */
export interface SheetSurvey {
  summary: string;
  proofs: string[];
  remarks: Remark[];
  findings: Record<FindingKind, Finding[]>;
  hasRefusedCells: boolean;
  /** A question that no guess can settle. */
  undecided: Finding | undefined;
}

type Doubt = DoubtNote | Extract<Note, { kind: 'sideless' }>;

const MAX_PROOFS = 6;
/** The kinds of note that need no remark, because the grid or the findings show them. */
const SHOWN_ELSEWHERE: Note['kind'][] = ['read', 'sheet', 'break', 'skipped', 'sideless'];

export const surveySheet = memoizeByObject(async (corrected: CorrectedSheet): Promise<SheetSurvey> => {
  const { reading, name: sheet } = corrected;
  const notes = [...corrected.notes];
  const { unreadable, hasRefusedCells } = await readAllRows(reading, notes);

  const tables = reading?.strips.flatMap((strip) => strip.tables) ?? [];
  const doubts = reading?.doubts ?? [];
  const undecided = doubts.find(({ kind }) => kind === 'undecided');
  const guesses = [
    ...doubts.filter((doubt) => doubt !== undecided),
    ...notes.filter((note) => note.kind === 'sideless'),
  ];
  const unclear = corrected.isPasted ? await findUnclearLines(corrected.sheet) : [];

  const notesToRemark = notes.filter((note) => !SHOWN_ELSEWHERE.includes(note.kind) && !isDoubt(note));
  const inSheet = (finding: Finding): Finding => ({ ...finding, sheet });
  return {
    summary: summarise(tables),
    proofs: [...new Set(tables.flatMap(listProofs))].slice(0, MAX_PROOFS),
    remarks: remarksOfNotes(notesToRemark),
    findings: {
      unreadable: unreadable.map(inSheet),
      break: tables.flatMap(listBreaks).map(inSheet),
      doubt: [...unclear, ...tables.flatMap(listUnitClashes), ...guesses.map(findingOfDoubt)].map(inSheet),
    },
    hasRefusedCells,
    undecided: undecided && inSheet(findingOfDoubt(undecided)),
  };
});

/** Reads the amounts of every row, and adds to `notes` whatever is noted on the way. */
async function readAllRows(
  reading: Reading | undefined,
  notes: Note[],
): Promise<{ unreadable: Finding[]; hasRefusedCells: boolean }> {
  const unreadable: Finding[] = [];
  let hasRefusedCells = false;
  if (!reading) return { unreadable, hasRefusedCells };
  const reader = new AmountReader(reading, (note) => {
    if (note.kind === 'skipped') hasRefusedCells = true;
    else notes.push(note);
  });
  for await (const rows of reading.rows((note) => notes.push(note))) {
    for (const row of rows) {
      reader.read(row);
      for (const { place, source } of reader.takeUnreadable()) {
        const text = `${cellAddress(place)} has ${quote(source)}.`;
        unreadable.push({ text, row: place.row, column: place.column });
      }
    }
  }
  reader.finish();
  return { unreadable, hasRefusedCells };
}

function summarise(all: readonly Table[]): string {
  const tables = all.filter(({ amounts }) => amounts.length > 0);
  const [main] = tables;
  if (!main) return 'No column of amounts was found. Click the heading of a column to make it one.';
  const count = tables.reduce((sum, { entries }) => sum + entries, 0);
  const entries = counted(count, ['entry', 'entries']);
  if (tables.length > 1) return `${entries} in ${tables.length} tables.`;
  return `${entries}, with ${counted(main.amounts.length, ['column', 'columns'])} of amounts.`;
}

/**
 * Whether a check adds up columns that are read in different units. A check uses the figures as they are written,
 * so it then proves nothing.
 */
function mixesUnits({ kind, columns }: Table['checks'][number], { amounts }: Table): boolean {
  const powers = amounts
    .filter(({ index }) => columns.some((column) => column.index === index))
    .map(({ power }) => power);
  return kind !== 'product' && new Set(powers).size > 1;
}

function listUnitClashes(table: Table): Finding[] {
  return table.checks
    .filter((check) => mixesUnits(check, table))
    .map(({ columns }) => ({
      text: `${listColumns(columns)} add up only if they are in one unit, and they are read in different units.`,
      column: columns[0]?.index,
    }));
}

function listProofs(table: Table): string[] {
  const { checks } = table;
  const proofs = checks
    .filter((check) => check.kind !== 'total' && check.holds > 0 && !mixesUnits(check, table))
    .map((check) => {
      const subject = check.kind === 'balance' ? 'The balance' : check.rule;
      return `${subject} holds on ${describeShare(check)}.`;
    });
  const totals = countTrueTotals(checks);
  if (totals > 0) proofs.push(`${counted(totals, ['total adds up', 'totals add up'])}.`);
  return proofs;
}

function listBreaks({ checks }: Table): Finding[] {
  const findings = checks.flatMap(({ kind, rule, columns, breaks, broken }) => {
    const column = columns[0]?.index;
    const listed = breaks.map((found) => {
      const [text] = describeFinding({ kind: 'break', check: kind, rule, ...found });
      return { text, row: found.row, column };
    });
    // `broken` counts all the rows on which the check fails, and `breaks` lists only the first of them.
    if (broken <= breaks.length) return listed;
    const more = counted(broken - breaks.length, ['later row', 'later rows']);
    return [...listed, { text: `${rule} also fails on ${more}.`, row: breaks.at(-1)?.row ?? 0, column }];
  });
  return findings.sort((a, b) => a.row - b.row);
}

function findingOfDoubt(doubt: Doubt): Finding {
  const [text, option] = describeFinding(doubt);
  return { text, option, row: 'row' in doubt ? doubt.row : undefined, column: firstColumnOf(doubt) };
}

function firstColumnOf(doubt: Doubt): number | undefined {
  if ('column' in doubt) return doubt.column.index;
  return 'columns' in doubt ? doubt.columns?.[0]?.index : undefined;
}
