// Rows and documents that may or may not be meant to go out. The user settles each kind before anything is sent.
import { quote } from '../../../../src/errors.js';
import { isMissing } from '../../../documents/data/compare.js';
import { decimalIn } from '../../../documents/data/figures.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import { counted, listSome } from '../../../sheets/phrases.js';
import type { LetterChoices, Question, QuestionKind } from '../../jobs/letter-jobs.js';
import type { DocumentKind } from '../../ready/fields.js';

interface Finding {
  /** What follows the count, as in "2 rows hidden in the sheet". */
  fact: string;
  /** Each row's number, or each document's name. */
  places: string[];
}

/** What the questions about a row go by. */
export interface RowSubjects {
  kind: DocumentKind;
  amountColumn: string | undefined;
  groupColumn: string | undefined;
}

const MAX_ROWS_LISTED = 10;
const MAX_DOCUMENTS_LISTED = 5;
const ABOUT_DOCUMENTS: QuestionKind[] = ['unaddressed', 'stateless', 'mismatch', 'nothing-due'];
const VOID = /^(cancell?ed|void|bounced|failed|reversed|refund(ed)?|cancel)$/i;
/** The words by which a cell says that its row is done with. A row that is paid still gets a receipt. */
const CLOSED_WORDS: Record<DocumentKind, RegExp | undefined> = {
  statement: new RegExp(`^(fully )?(paid|settled|cleared|received)( in full| on .*)?$|${VOID.source}`, 'i'),
  invoice: VOID,
  receipt: new RegExp(`^(unpaid|pending|not paid)$|${VOID.source}`, 'i'),
  own: undefined,
};

/** Gathers the questions as rows and documents pass. Until one is answered, the preview keeps what it is about. */
export class Questions {
  private readonly found = new Map<QuestionKind, Finding>();

  constructor(private readonly answers: LetterChoices['answers']) {}

  /** Notes that the question applies at this place, and says whether that place is still to be sent. */
  keeps(kind: QuestionKind, fact: string, place: string): boolean {
    const finding = this.found.get(kind) ?? { fact, places: [] };
    finding.places.push(place);
    this.found.set(kind, finding);
    return (this.answers[kind] ?? 'keep') === 'keep';
  }

  keepsRow(row: SheetRow, subjects: RowSubjects): boolean {
    return listFacts(row, subjects).every(([kind, fact]) => this.keeps(kind, fact, String(row.place.row)));
  }

  list(): Question[] {
    return Array.from(this.found, ([kind, { fact, places }]) => {
      const isOfDocuments = ABOUT_DOCUMENTS.includes(kind);
      const count = counted(places.length, isOfDocuments ? ['document', 'documents'] : ['row', 'rows']);
      const start = isOfDocuments ? '' : `${places.length === 1 ? 'row' : 'rows'} `;
      return {
        kind,
        text: `${count} ${fact}: ${start}${listSome(places.slice(0, isOfDocuments ? MAX_DOCUMENTS_LISTED : MAX_ROWS_LISTED), places.length)}.`,
      };
    });
  }
}

function listFacts(
  { values, isHidden }: SheetRow,
  { kind, amountColumn, groupColumn }: RowSubjects,
): [QuestionKind, string][] {
  const facts: [QuestionKind, string][] = [];
  if (isHidden) facts.push(['hidden', 'hidden in the sheet, as by a filter']);
  if (groupColumn !== undefined && isBlank(values[groupColumn]))
    facts.push(['nameless', `with no ${quote(groupColumn)}`]);
  const closed = Object.entries(values).find(([, value]) => CLOSED_WORDS[kind]?.test(String(value)));
  if (closed)
    facts.push(['closed', `marked ${quote(String(closed[1]))} or the like, under ${quote(closed[0])}`]);
  if (amountColumn === undefined) return facts;

  const amount = values[amountColumn];
  const units = decimalIn(amount)?.units;
  if (isMissing(amount)) facts.push(['blank', `where ${quote(amountColumn)} is blank`]);
  else if (units === 0n) facts.push(['zero', `where ${quote(amountColumn)} is zero`]);
  else if (units !== undefined && units < 0n)
    facts.push(['negative', `where ${quote(amountColumn)} is negative`]);
  return facts;
}
