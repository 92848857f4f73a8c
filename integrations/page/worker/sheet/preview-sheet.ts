import { quote } from '../../../../src/errors.js';
import type { Note } from '../../../sheets/notes.js';
import type { Book } from '../../../sheets/read/book.js';
import type { BookChanges } from '../../../sheets/write/changes.js';
import type { DataFile } from '../../files/corrections.js';
import type { JobReporter } from '../../jobs/jobs.js';
import { type Remark, remarkOfError } from '../../jobs/remark.js';
import {
  type CheckedFile,
  type Finding,
  type FindingKind,
  type FindingList,
  FINDINGS_PER_PAGE,
  type Preview,
  type PreviewJob,
} from '../../jobs/sheet-jobs.js';
import { openOnce } from '../files/open-file.js';
import { fitsSavedLayout } from '../files/read-sheet.js';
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

/** Sends one page of rows as an early result, and then checks every ticked sheet to its end. */
export async function previewSheet(job: PreviewJob, reporter: JobReporter<Preview>): Promise<Preview> {
  const { file, output, position } = job;
  const { book, notes } = await openOnce(file, reporter.progress);
  const sheets = await readEverySheet(book, file);
  const restated = await lastRestated.get([file, output.restate], () => tryRestating(book, sheets, job));

  const { corrected, tab } = chooseShown(sheets, position.sheet);
  const { reading, sheet, problem } = corrected;
  const request = tab.isTicked ? toWriteRequest(output, restated.changes) : undefined;
  const page = reading ? await makeGridPage(book, reading, request, position.fromRow) : EMPTY_PAGE;
  const shown = { ...tab, isText: sheet.delimiter !== undefined, problem, page };
  const tabs = sheets.map((one) => one.tab);
  reporter.early({ tabs, shown });

  const surveys: SheetSurvey[] = [];
  for (const one of sheets) {
    if (one.tab.isTicked) surveys.push(await surveySheet(one.corrected));
  }
  const shownSurvey = await surveySheet(corrected);

  // If the saved layout fits no sheet, that blocks the download. If it fits only some, the others are doubts.
  const mismatches = listLayoutMismatches(sheets, file);
  const uselessLayout = findUselessLayout(sheets, mismatches);
  const doubtsAboutFile = [...listUnreadSheets(sheets), ...(uselessLayout ? [] : mismatches)];
  const undecided = surveys.find((survey) => survey.undecided)?.undecided;

  const findingsOf = (kind: FindingKind): Finding[] => surveys.flatMap(({ findings }) => findings[kind]);
  const { findingsFrom } = position;
  const checked: CheckedFile = {
    summary: shownSurvey.summary,
    proofs: shownSurvey.proofs,
    remarks: [...remarksOfNotes(notes), ...shownSurvey.remarks],
    findings: {
      unreadable: pageOfFindings(findingsOf('unreadable'), findingsFrom.unreadable),
      break: pageOfFindings(findingsOf('break'), findingsFrom.break),
      doubt: pageOfFindings([...doubtsAboutFile, ...findingsOf('doubt')], findingsFrom.doubt),
    },
    restating: restated.remarks,
    hasRefusedCells: surveys.some(({ hasRefusedCells }) => hasRefusedCells),
    obstacle: uselessLayout ?? undecided ?? restated.problem,
  };
  return { tabs, shown, checked };
}

/** The named sheet, or else the first that is ticked, or else the first that is visible and can be read. */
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
  return { count: all.length, from, items: all.slice(from, from + FINDINGS_PER_PAGE) };
}

/**
 * The sheets that could not be read, such as damaged ones, which would otherwise stay unconverted without a warning.
 * An empty sheet is not worth one, and the problem of a file's only sheet is shown in place of its rows.
 */
function listUnreadSheets(sheets: readonly TickedSheet[]): Finding[] {
  if (sheets.length <= 1) return [];
  return sheets.flatMap(({ corrected: { name, problem, isEmpty } }) =>
    problem && !isEmpty ? [{ ...problem, sheet: name }] : [],
  );
}

function listLayoutMismatches(sheets: readonly TickedSheet[], { saved }: DataFile): Finding[] {
  return sheets.flatMap(({ corrected: { name, layoutMismatch }, tab }) => {
    if (layoutMismatch === undefined || !tab.hasAmounts) return [];
    return [{ text: `The saved layout ${quote(saved?.name)} does not fit. ${layoutMismatch}`, sheet: name }];
  });
}

/** A saved layout must fit at least one sheet, as it must on the command line. */
function findUselessLayout(
  sheets: readonly TickedSheet[],
  mismatches: readonly Finding[],
): Finding | undefined {
  const [first] = mismatches;
  if (!first || sheets.some(({ corrected }) => fitsSavedLayout(corrected))) return undefined;
  return { text: `${first.text} Remove the layout to go on without it.` };
}
