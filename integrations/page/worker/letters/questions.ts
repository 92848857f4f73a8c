// Rows and documents that may or may not be meant to go out. The user settles each kind before anything is sent.
import { quote } from '../../../../src/errors.js';
import { isMissing } from '../../../documents/data/compare.js';
import { decimalIn } from '../../../documents/data/figures.js';
import { isBlank, type SheetRow } from '../../../documents/data/sheet-row.js';
import { counted, listSome } from '../../../sheets/phrases.js';
import type { Answers, Question, QuestionKind } from '../../jobs/letter-jobs.js';
import { type DocumentKind, type FieldColumns, WHOLE_RATE } from '../../ready/fields.js';
import { signOfCell } from './payments.js';

interface Finding {
  /** What follows the count, as in "2 rows hidden in the sheet". */
  fact: string;
  /** Each row's number, or each document's name. */
  places: string[];
}

/** What the questions about a row go by. */
export interface RowSubjects {
  kind: DocumentKind;
  chosen: FieldColumns;
  amountColumn: string | undefined;
  groupColumn: string | undefined;
  signOfPayments: number;
}

const MAX_ROWS_LISTED = 10;
const MAX_DOCUMENTS_LISTED = 5;
const ABOUT_DOCUMENTS: QuestionKind[] = ['unaddressed', 'stateless', 'mismatch', 'nothing-due'];
const VOID = [
  'cancel',
  'canceled',
  'cancelled',
  'void',
  'bounced',
  'failed',
  'reversed',
  'refund',
  'refunded',
];
const SETTLED = ['paid', 'settled', 'cleared'];
/** The words by which a cell says that its row is done with. A row that is paid still gets a receipt. */
const CLOSED_WORDS: Record<DocumentKind, string[]> = {
  statement: [...SETTLED, 'received', ...VOID],
  invoice: VOID,
  receipt: ['unpaid', 'pending', 'not paid', ...VOID],
  own: [...SETTLED, ...VOID],
};
/** Matches what stands around such a word in "fully paid", "paid in full" and "paid on 5 May". */
const AROUND_CLOSED_WORD = /^fully | in full$| on .*$/g;

/** Gathers the questions as rows and documents pass. Until one is answered, the preview keeps what it is about. */
export class Questions {
  private readonly general: Question[] = [];
  private readonly found = new Map<QuestionKind, Finding>();

  constructor(private readonly answers: Answers) {}

  /** Asks about the documents as a whole. */
  ask(kind: QuestionKind, text: string): void {
    this.general.push({ kind, text });
  }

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
    const ofPlaces = Array.from(this.found, ([kind, finding]) => ({
      kind,
      text: describePlaces(kind, finding),
    }));
    return [...this.general, ...ofPlaces];
  }
}

/** Such as "2 rows hidden in the sheet: rows 5, 9." */
function describePlaces(kind: QuestionKind, { fact, places }: Finding): string {
  const { length } = places;
  if (ABOUT_DOCUMENTS.includes(kind)) {
    const names = listSome(places.slice(0, MAX_DOCUMENTS_LISTED), length);
    return `${counted(length, ['document', 'documents'])} ${fact}: ${names}.`;
  }
  const numbers = listSome(places.slice(0, MAX_ROWS_LISTED), length);
  return `${counted(length, ['row', 'rows'])} ${fact}: ${length === 1 ? 'row' : 'rows'} ${numbers}.`;
}

function listFacts({ values, isHidden }: SheetRow, subjects: RowSubjects): [QuestionKind, string][] {
  const { kind, chosen, amountColumn, groupColumn, signOfPayments } = subjects;
  const { paid, price, quantity, gstRate } = chosen;
  const facts: [QuestionKind, string][] = [];
  if (isHidden) facts.push(['hidden', 'hidden in the sheet, as by a filter']);
  if (groupColumn !== undefined && isBlank(values[groupColumn]))
    facts.push(['nameless', `with no ${quote(groupColumn)}`]);
  const closed = Object.entries(values).find(([, value]) =>
    CLOSED_WORDS[kind].includes(String(value).toLowerCase().replace(AROUND_CLOSED_WORD, '')),
  );
  if (closed)
    facts.push(['closed', `marked ${quote(String(closed[1]))} or the like, under ${quote(closed[0])}`]);
  if (amountColumn === undefined) return facts;

  const amount = values[amountColumn];
  const units = decimalIn(amount)?.units;
  if (isMissing(amount)) return [...facts, ['blank', `where ${quote(amountColumn)} is blank`]];
  // Among a party's rows, a payment that stands alone or exceeds its bill is nothing unusual.
  const isPayment =
    Boolean(paid) && groupColumn !== undefined && signOfCell(values[chosen.amount ?? '']) >= 0;
  if (units === 0n) facts.push(['zero', `where ${quote(amountColumn)} is zero`]);
  else if (units !== undefined && units < 0n && !isPayment)
    facts.push(['negative', `where ${quote(amountColumn)} is negative`]);

  if (paid && signOfCell(values[paid]) === -signOfPayments)
    facts.push([
      'refund',
      `where ${quote(paid)} is ${signOfPayments > 0 ? 'negative' : 'positive'}, unlike the other payments`,
    ]);
  if (price && quantity && isMissing(values[quantity]))
    facts.push(['uncounted', `where ${quote(quantity)} is blank`]);
  if (gstRate === WHOLE_RATE && Number(values[WHOLE_RATE]) === 0)
    facts.push(['untaxed', 'with no rate of CGST, SGST or IGST']);
  return facts;
}
