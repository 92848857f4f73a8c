// The text around an amount may show that it is not rupees, or that it is only a part of one.
import type { Cursor } from '../figures/cursor.js';
import { isShortMark } from '../figures/read-amount.js';
import { Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate, type Objection } from './candidate.js';
import { countsSomething, mayBeLitres, namesOtherCurrency } from './counted.js';
import { isJoinedRupeesAt, isNumberAt } from './number-words.js';
import { textAhead } from './punctuation.js';
import { resemblesUnit } from './near-words.js';
import { followsCode, runsIntoCode } from './touching-words.js';
import {
  continuesInWords,
  endsInWords,
  hasDetachedUnit,
  hasPaiseInWords,
  hasUnreadPaise,
  isUnitWord,
  mayBeUnit,
  mayJoinFigures,
  opensListWithUnit,
} from './unfinished.js';
import { mayBeYear } from './years.js';

/** `isFree` is false where the token before belongs to an earlier amount. */
type Cue = [
  example: string,
  holds: (cursor: Cursor, candidate: ProseCandidate, isFree: boolean) => boolean,
  objection: Objection,
];

/** Matches " 1/2", " ½" and " and a half". */
const FRACTION = /^ (\d\/\d(?![\d/])|[¼½¾]|and (a |one |three )?(half|quarter))/i;

/** Matches "300.000", which is typed for 300,000 more often than for 300. */
const POINT_FOR_COMMA = /^[1-9]\d{0,2}\.000$/;
const LAW = /^(?:sections?|sec|s|article|rule|धारा|कलम)$/i;
/** Matches the "- Canara Bank" that ends a message. */
const SIGNED_BY_BANK = /^- (\w+ ){0,2}Bank\b/i;

/** These look back, with the cursor on the amount's first token. */
const BEFORE: Cue[] = [
  ['साढ़े 3 लाख', (at) => at.peek(-1).kind === 'fraction', 'partial'],
  [
    '$5 lakh',
    (at, _, isFree) => isBare(at) && isFree && at.peek(-1).kind === 'foreign' && at.word(-1) !== '%',
    'notRupees',
  ],
  ['FY24, No.12/03', followsCode, 'notAmount'],
  ['25 and 50 paise coins', (at) => at.peek(1).kind === 'and' && at.peek(3).kind === 'paisa', 'partial'],
  ['96 लाक 12 हजार रुपये', (at) => mayJoinFigures(at, -1), 'partial'],
  ['രണ്ടുരൂപ 40 പൈസ', (at) => at.peek(1).kind === 'paisa' && isJoinedRupeesAt(at, at.index - 1), 'partial'],
  // Such a figure is the last group of another, however far away that stands.
  ['000/-', (at) => at.word().startsWith('00'), 'partial'],
  ['the rupee 2013 low', namesCurrencyItself, 'notAmount'],
  [
    'section 80L',
    (at, { mark }) =>
      mark !== 'rupee' &&
      LAW.test(at.word(at.peek(-1).kind === 'dot' ? -2 : -1)) &&
      at.word(-2) !== "'" &&
      at.word(-2) !== '’',
    'notAmount',
  ],
  ['5 lakh and 50 thousand', (at) => isBare(at) && followsLargerUnit(at), 'partial'],
];

/** These look on, with the cursor on the token after the amount. */
const AFTER: Cue[] = [
  [
    '5 lakh USD, 18%',
    (at) => at.peek().kind === 'foreign' && (at.peek(1).kind !== 'figure' || at.touches()),
    'notRupees',
  ],
  ['2 crore US dollars', (at, { mark }) => mark !== 'rupee' && namesOtherCurrency(at), 'notRupees'],
  ['1.2L petrol', (at, { mark }) => mark === 'unit' && mayBeLitres(at), 'notRupees'],
  [
    'Rs 2 lakh 20 thousand 300 people',
    (at, { unit }) => unit > 0 && at.peek(-1).kind === 'figure' && countsSomething(at),
    'partial',
  ],
  ['10 rupees and fifty paise', hasPaiseInWords, 'partial'],
  ['13 টকা 25 পইচালৈকে', hasUnreadPaise, 'partial'],
  [
    '4 lakh tonnes',
    (at, candidate) =>
      candidate.mark === 'unit' &&
      !at.peek(-1).isBanks &&
      !endsMarkedRange(at, candidate) &&
      countsSomething(at),
    'notRupees',
  ],
  [
    '2600/- കോടിരൂപ',
    (at) => at.peek(-1).kind === 'closer' && at.word().length > 2 && mayBeUnit(at, 0),
    'partial',
  ],
  [
    '300.000 Rs',
    (at) => ['rupee', 'closer'].includes(at.peek(-1).kind) && POINT_FOR_COMMA.test(at.word(-2)),
    'partial',
  ],
  // After a unit, पैसा is "money" more often than a count of paise.
  ['2 लाख पैसा', (at) => at.peek(-1).kind === 'paisa' && at.peek(-2).power > 0, 'partial'],
  [
    '1 lakh 500 rupee notes',
    (at, { unit }) => unit > 0 && /^rupee (?:note|coin)/i.test(`${at.word(-1)} ${at.word()}`),
    'partial',
  ],
  ['482 Cr.P.C.', (at) => /^cr$/i.test(at.word(-1)) && /^\.? ?P\.? ?C\b/.test(textAhead(at)), 'notAmount'],
  ['150 PS of power', (at, { first }) => at.word(-1) === 'PS' && at.index - first === 2, 'notRupees'],
];

/** These too, unless "/-" has closed the amount. */
const AFTER_OPEN_END: Cue[] = [
  ['Rs 5 lack', (at, { unit }) => mayBeUnit(at, unit), 'partial'],
  ['Rs 96 लाक 12 हजार', (at) => mayJoinFigures(at, 0), 'partial'],
  ['5 lakh fifty thousand', (at, { unit }) => continuesInWords(at, unit), 'partial'],
  ['5 lakh fifty rupees', endsInWords, 'partial'],
  ['2 and a half lakh', (at) => FRACTION.test(textAhead(at)), 'partial'],
  ['Rs 500+ crore', (at, { unit }) => hasDetachedUnit(at, unit), 'partial'],
  ['Rs 5, 10 or 20 lakh', (at, { unit }) => unit === 0 && opensListWithUnit(at), 'partial'],
  ['Rs 500-', endsInMinus, 'sign'],
  ['Rs 5x, Rs 500²', runsIntoCode, 'notAmount'],
];

/** Refuses each amount for which a cue holds. */
export function judgeInContext(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, candidate] of candidates.entries()) {
    if (candidate.value instanceof Refusal) continue;
    const isFree = candidate.first > (candidates[index - 1]?.next ?? 0);
    const findCue = (cues: Cue[], position: number): Cue | undefined =>
      cues.find(([, holds]) => {
        cursor.index = position;
        return holds(cursor, candidate, isFree);
      });
    const isClosed = cursor.tokens[candidate.next - 1]?.kind === 'closer';
    const cue =
      findCue(BEFORE, candidate.first) ??
      findCue(AFTER, candidate.next) ??
      (isClosed ? undefined : findCue(AFTER_OPEN_END, candidate.next));
    if (cue) refuseCandidate(cursor, candidate, cue[2]);
  }
}

function isBare(cursor: Cursor): boolean {
  return cursor.peek().kind !== 'rupee';
}

/**
 * A rupee word in full may be the subject of the sentence, or close a sum in words. The figure after it is then a
 * year, a count or another amount: "रुपया 2013 के बाद", "दस रुपये 50 पैसे".
 */
function namesCurrencyItself(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  if (isBare(cursor) || isShortMark(cursor.word()) || cursor.peek(1).kind === 'dot') return false;
  if (cursor.tokenAt(next - 1).kind === 'rupee') return false;
  const closesWords =
    cursor.peek(-1).kind === 'word' && resemblesUnit(cursor.word(-1), cursor.options.lexicon);
  if (closesWords || isNumberAt(cursor, first - 1)) return true;
  cursor.index = next;
  const isPlain = cursor.peek(-1).kind === 'figure';
  const touchesWord = cursor.touches() && cursor.peek().kind === 'word';
  // The English plural is never the subject, and "only" follows nothing but an amount.
  if (/^rupees$/i.test(cursor.wordAt(first)) || cursor.peek().kind === 'only') return false;
  return isPlain && (mayBeYear(cursor.word(-1)) || touchesWord || countsSomething(cursor));
}

/** "Rs 5-10 lakh homes" has its mark at the other end. */
function endsMarkedRange({ tokens }: Cursor, { first }: ProseCandidate): boolean {
  const kinds = tokens.slice(Math.max(first - 4, 0), first).map(({ kind }) => kind);
  return /rupee (dot )?figure minus$/.test(kinds.join(' '));
}

function followsLargerUnit(cursor: Cursor): boolean {
  const offset = cursor.peek(-1).kind === 'and' ? -2 : -1;
  const [larger, smaller] = [cursor.peek(offset), cursor.peek(1)];
  return (
    smaller.power > 0 && isUnitWord(cursor, offset) && !larger.isInflected && larger.power > smaller.power
  );
}

/** A dash against the end of an amount is a minus sign in some ledgers. Before a figure it is judged as a range. */
function endsInMinus(cursor: Cursor): boolean {
  if (!cursor.touches() || cursor.peek().kind !== 'minus' || cursor.touches(1)) return false;
  const leadsToFigure = cursor.peek(1).kind === 'figure' && cursor.gapBefore(1) === ' ';
  return !leadsToFigure && !SIGNED_BY_BANK.test(textAhead(cursor));
}
