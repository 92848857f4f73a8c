// Collects questions about rows and documents that the user may not mean to send, such as hidden rows. There is one
// question of each kind, and the user must answer them all before anything is sent.
import type { SheetRow } from '../../../documents/data/sheet-row.js';
import { counted, listSome } from '../../../sheets/phrases.js';
import type { Answers, Question, QuestionKind } from '../../jobs/letter-jobs.js';
import { type ColumnUsage, listRowQuestions } from './row-questions.js';

/** Everywhere that one kind of question applies. */
interface Occurrences {
  /** What follows the count, such as "hidden in the sheet" in "2 rows hidden in the sheet". */
  fact: string;
  /** Each row's number, or each document's name. */
  places: string[];
}

const MAX_ROWS_LISTED = 10;
const MAX_DOCUMENTS_LISTED = 5;
const ABOUT_DOCUMENTS: QuestionKind[] = ['unaddressed', 'stateless', 'mismatch', 'nothing-due'];

/** Until a question is answered, the preview keeps the rows or documents that it is about. */
export class Questions {
  private readonly general: Question[] = [];
  private readonly found = new Map<QuestionKind, Occurrences>();

  constructor(private readonly answers: Answers) {}

  /** Asks about the documents as a whole. */
  ask(kind: QuestionKind, text: string): void {
    this.general.push({ kind, text });
  }

  /** Records that a question applies to this row or document, and returns whether it is still to be sent. */
  askWhetherToKeep(kind: QuestionKind, fact: string, place: string): boolean {
    const occurrences = this.found.get(kind) ?? { fact, places: [] };
    occurrences.places.push(place);
    this.found.set(kind, occurrences);
    return (this.answers[kind] ?? 'keep') === 'keep';
  }

  /** Records the questions about a row, and returns whether it is still to be sent. */
  askWhetherToKeepRow(row: SheetRow, usage: ColumnUsage): boolean {
    for (const { kind, fact } of listRowQuestions(row, usage)) {
      // Once an answer leaves the row out, the later questions about it do not matter.
      if (!this.askWhetherToKeep(kind, fact, String(row.place.row))) return false;
    }
    return true;
  }

  list(): Question[] {
    const ofPlaces = Array.from(this.found, ([kind, occurrences]) => ({
      kind,
      text: describePlaces(kind, occurrences),
    }));
    return [...this.general, ...ofPlaces];
  }
}

/** Such as "2 rows hidden in the sheet: rows 5, 9." */
function describePlaces(kind: QuestionKind, { fact, places }: Occurrences): string {
  const { length } = places;
  if (ABOUT_DOCUMENTS.includes(kind)) {
    const names = listSome(places.slice(0, MAX_DOCUMENTS_LISTED), length);
    return `${counted(length, ['document', 'documents'])} ${fact}: ${names}.`;
  }
  const numbers = listSome(places.slice(0, MAX_ROWS_LISTED), length);
  return `${counted(length, ['row', 'rows'])} ${fact}: ${length === 1 ? 'row' : 'rows'} ${numbers}.`;
}
