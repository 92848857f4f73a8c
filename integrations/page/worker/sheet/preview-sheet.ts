import { quote } from '../../../../src/errors.js';
import type { Note } from '../../../sheets/notes.js';
import type { Book } from '../../../sheets/read/book.js';
import type { BookChanges } from '../../../sheets/write/changes.js';
import type { DataFile } from '../../files/corrections.js';
import type { Teller } from '../../jobs/jobs.js';
import { type Remark, remarkOfError } from '../../jobs/remark.js';
import {
  type CheckedFile,
  type Finding,
  type FindingKind,
  type FindingList,
  FINDINGS_A_PAGE,
  type Preview,
  type PreviewJob,
} from '../../jobs/sheet-jobs.js';
import { openOnce } from '../files/open-file.js';
import { LastResult } from '../last-result.js';
import { EMPTY_PAGE, makeGridPage } from './grid-page.js';
import { remarksOfNotes } from '../remarks-of-notes.js';
import { type SheetSurvey, surveySheet } from './survey.js';
import {
  bookOfTicked,
  readEverySheet,
  restateTicked,
  type TickedSheet,
  toWriteRequest,
} from './ticked-sheets.js';

interface Restated {
  changes?: BookChanges | undefined;
  remarks: Remark[];
  problem?: Remark;
}

const lastRestated = new LastResult<Restated>();

/** Tells one page of rows early, and then looks through every ticked sheet. */
export async function previewSheet(job: PreviewJob, tell: Teller<Preview>): Promise<Preview> {
  const { file, output, position } = job;
  const { book, notes } = await openOnce(file, tell.progress);
  const sheets = await readEverySheet(book, file);
  const restated = await lastRestated.get([file, output.restate], () => tryRestating(book, sheets, job));

  const { corrected, tab } = chooseShown(sheets, position.sheet);
  const { reading, sheet, problem } = corrected;
  const request = tab.isTicked ? toWriteRequest(output, restated.changes) : undefined;
  const page = reading ? await makeGridPage(book, reading, request, position.fromRow) : EMPTY_PAGE;
  const shown = { ...tab, isText: sheet.delimiter !== undefined, problem, page };
  const tabs = sheets.map((one) => one.tab);
  tell.early({ tabs, shown });

  const surveys: SheetSurvey[] = [];
  for (const one of sheets) if (one.tab.isTicked) surveys.push(await surveySheet(one.corrected));
  const own = await surveySheet(corrected);
  const misfits = listMisfits(sheets, file);
  const uselessLayout = findUselessLayout(sheets, misfits);
  const listOf = (kind: FindingKind, others: Finding[] = []): FindingList =>
    pageOfFindings(
      [...others, ...surveys.flatMap(({ findings }) => findings[kind])],
      position.findingsFrom[kind],
    );
  const checked: CheckedFile = {
    summary: own.summary,
    proofs: own.proofs,
    remarks: [...remarksOfNotes(notes), ...own.remarks],
    findings: {
      unreadable: listOf('unreadable'),
      break: listOf('break'),
      doubt: listOf('doubt', [...listUnread(sheets), ...(uselessLayout ? [] : misfits)]),
    },
    restating: restated.remarks,
    hasRefusedCells: surveys.some(({ hasRefusedCells }) => hasRefusedCells),
    obstacle: uselessLayout ?? surveys.find(({ undecided }) => undecided)?.undecided ?? restated.problem,
  };
  return { tabs, shown, checked };
}

function chooseShown(sheets: readonly TickedSheet[], name: string | undefined): TickedSheet {
  return (
    sheets.find(({ tab }) => tab.name === name) ??
    sheets.find(({ tab }) => tab.isTicked) ??
    sheets.find(({ tab, corrected }) => !tab.isHidden && corrected.reading) ??
    (sheets[0] as TickedSheet)
  );
}

async function tryRestating(
  book: Book,
  sheets: readonly TickedSheet[],
  { output }: PreviewJob,
): Promise<Restated> {
  const notes: Note[] = [];
  const ticked = bookOfTicked(book, sheets, () => undefined);
  try {
    const changes = await restateTicked(ticked, output, (note) => notes.push(note));
    return { changes, remarks: remarksOfNotes(notes) };
  } catch (error) {
    return { remarks: [], problem: remarkOfError(error) };
  }
}

function pageOfFindings(all: readonly Finding[], wanted = 0): FindingList {
  const from = wanted < all.length ? wanted : 0;
  return { count: all.length, from, items: all.slice(from, from + FINDINGS_A_PAGE) };
}

/** An empty sheet is ordinary. One that is damaged or too large would otherwise go unconverted without a word. */
function listUnread(sheets: readonly TickedSheet[]): Finding[] {
  return sheets.flatMap(({ corrected: { name, problem, isEmpty } }) =>
    problem && !isEmpty && sheets.length > 1 ? [{ ...problem, sheet: name }] : [],
  );
}

function listMisfits(sheets: readonly TickedSheet[], { saved }: DataFile): Finding[] {
  return sheets.flatMap(({ corrected: { name, misfit }, tab }) =>
    misfit !== undefined && tab.hasAmounts
      ? [{ text: `The saved layout ${quote(saved?.name)} does not fit. ${misfit}`, sheet: name }]
      : [],
  );
}

/** As with the command, a saved layout must serve at least one sheet. */
function findUselessLayout(sheets: readonly TickedSheet[], [first]: readonly Finding[]): Finding | undefined {
  const isUsed = sheets.some(({ corrected: { reading, misfit } }) => reading && misfit === undefined);
  return isUsed || !first ? undefined : { text: `${first.text} Remove the layout to go on without it.` };
}
