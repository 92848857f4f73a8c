// A cue is something in the text around an amount which shows that it is not rupees, or that only a part of it was
// read. An amount is refused if any cue in these tables holds for it.
import type { Cursor } from '../figures/cursor.js';
import { isShortMark } from '../figures/read-amount.js';
import { Refusal } from '../refusal.js';
import { type Objection, type ProseCandidate, refuseCandidate } from './candidate.js';
import { countsSomething, mayBeLitres, namesOtherCurrency } from './counted.js';
import { mayBeYear } from './figure-shapes.js';
import { resemblesUnit } from './near-words.js';
import { isJoinedRupeesAt, isNumberAt } from './number-words.js';
import { textAhead } from './punctuation.js';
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

interface Cue {
  /** A text in which the cue holds. It is only for the reader of this file. */
  example: string;
  /** `previous` is the candidate before this one in the text. */
  holds: (cursor: Cursor, candidate: ProseCandidate, previous: ProseCandidate | undefined) => boolean;
  objection: Objection;
}

/** Matches " 1/2", " ½" and " and a half". */
const FRACTION = /^ (\d\/\d(?![\d/])|[¼½¾]|and (a |one |three )?(half|quarter))/i;
/** Matches "300.000", which is typed for 300,000 more often than for 300. */
const POINT_FOR_COMMA = /^[1-9]\d{0,2}\.000$/;
/** Matches "section", the "s" of "u/s", and the Hindi and Marathi words for a section of a law. */
const SECTION_OF_LAW = /^(?:sections?|sec|s|article|rule|धारा|कलम)$/i;
/** Matches the ".P.C" of "Cr.P.C.", the Code of Criminal Procedure. */
const REST_OF_CRPC = /^\.? ?P\.? ?C\b/;
/** Matches "rupee notes" and "rupee coin". */
const NOTES_OR_COINS = /^rupee (?:note|coin)/i;
/** Matches the "- Canara Bank" that ends a message. */
const SIGNED_BY_BANK = /^- (\w+ ){0,2}Bank\b/i;

/** The cues at the start of an amount. The cursor is on its first token. */
const CUES_AT_START: Cue[] = [
  { example: 'साढ़े 3 लाख', holds: (cursor) => cursor.peek(-1).kind === 'fraction', objection: 'partial' },
  { example: '$5 lakh', holds: followsForeignMark, objection: 'notRupees' },
  { example: 'FY24, No.12/03', holds: followsCode, objection: 'notAmount' },
  { example: '25 and 50 paise coins', holds: mayBeFirstOfPaise, objection: 'partial' },
  { example: '96 लाक 12 हजार रुपये', holds: (cursor) => mayJoinFigures(cursor, -1), objection: 'partial' },
  { example: 'രണ്ടുരൂപ 40 പൈസ', holds: isPaiseAfterRupeesInWords, objection: 'partial' },
  // A figure that starts with two zeros is the last group of another figure, however far away that is.
  { example: '000/-', holds: (cursor) => cursor.word().startsWith('00'), objection: 'partial' },
  { example: 'the rupee 2013 low', holds: rupeeWordIsNotItsMark, objection: 'notAmount' },
  { example: 'section 80L', holds: isSectionOfLaw, objection: 'notAmount' },
  { example: '5 lakh and 50 thousand', holds: followsLargerUnit, objection: 'partial' },
];

/** The cues at the end of an amount. The cursor is on the token after it. */
const CUES_AT_END: Cue[] = [
  { example: '5 lakh USD, 18%', holds: precedesForeignMark, objection: 'notRupees' },
  {
    example: '2 crore US dollars',
    holds: (cursor, { mark }) => mark !== 'rupee' && namesOtherCurrency(cursor),
    objection: 'notRupees',
  },
  {
    example: '1.2L petrol',
    holds: (cursor, { mark }) => mark === 'unit' && mayBeLitres(cursor),
    objection: 'notRupees',
  },
  { example: 'Rs 2 lakh 20 thousand 300 people', holds: lastFigureCountsSomething, objection: 'partial' },
  { example: '10 rupees and fifty paise', holds: hasPaiseInWords, objection: 'partial' },
  { example: '13 টকা 25 পইচালৈকে', holds: hasUnreadPaise, objection: 'partial' },
  { example: '4 lakh tonnes', holds: isCountOfThings, objection: 'notRupees' },
  { example: '2600/- കോടിരൂപ', holds: mayHaveUnitAfterCloser, objection: 'partial' },
  { example: '300.000 Rs', holds: mayHavePointForComma, objection: 'partial' },
  { example: '2 लाख पैसा', holds: hasPaisaWordAfterUnit, objection: 'partial' },
  { example: '1 lakh 500 rupee notes', holds: mayCountNotes, objection: 'partial' },
  { example: '482 Cr.P.C.', holds: citesCriminalCode, objection: 'notAmount' },
  { example: '150 PS of power', holds: isHorsepower, objection: 'notRupees' },
];

/** More cues at the end of an amount, which apply unless a "/-" has closed it. */
const CUES_AT_OPEN_END: Cue[] = [
  { example: 'Rs 5 lack', holds: (cursor, { unit }) => mayBeUnit(cursor, unit), objection: 'partial' },
  { example: 'Rs 96 लाक 12 हजार', holds: (cursor) => mayJoinFigures(cursor, 0), objection: 'partial' },
  { example: '5 lakh fifty thousand', holds: continuesInWords, objection: 'partial' },
  { example: '5 lakh fifty rupees', holds: endsInWords, objection: 'partial' },
  { example: '2 and a half lakh', holds: (cursor) => FRACTION.test(textAhead(cursor)), objection: 'partial' },
  { example: 'Rs 500+ crore', holds: hasDetachedUnit, objection: 'partial' },
  { example: 'Rs 5, 10 or 20 lakh', holds: opensListWithUnit, objection: 'partial' },
  { example: 'Rs 500-', holds: endsInMinus, objection: 'sign' },
  { example: 'Rs 5x, Rs 500²', holds: runsIntoCode, objection: 'notAmount' },
];

/** Refuses each amount for which a cue holds. The first such cue gives the reason. */
export function judgeInContext(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, candidate] of candidates.entries()) {
    if (candidate.value instanceof Refusal) continue;
    const cue = findCue(cursor, candidate, candidates[index - 1]);
    if (cue) refuseCandidate(cursor, candidate, cue.objection);
  }
}

function findCue(
  cursor: Cursor,
  candidate: ProseCandidate,
  previous: ProseCandidate | undefined,
): Cue | undefined {
  function findAt(position: number, cues: Cue[]): Cue | undefined {
    return cues.find(({ holds }) => {
      // A cue may move the cursor, so it is put back for each.
      cursor.index = position;
      return holds(cursor, candidate, previous);
    });
  }

  const cue = findAt(candidate.first, CUES_AT_START) ?? findAt(candidate.next, CUES_AT_END);
  if (cue) return cue;
  const isClosed = cursor.tokens[candidate.next - 1]?.kind === 'closer';
  return isClosed ? undefined : findAt(candidate.next, CUES_AT_OPEN_END);
}

// The cues at the start.

function startsWithMark(cursor: Cursor): boolean {
  return cursor.peek().kind === 'rupee';
}

function followsForeignMark(
  cursor: Cursor,
  { first }: ProseCandidate,
  previous: ProseCandidate | undefined,
): boolean {
  const followsPreviousAmount = first <= (previous?.next ?? 0);
  if (startsWithMark(cursor) || followsPreviousAmount) return false;
  return cursor.peek(-1).kind === 'foreign' && cursor.word(-1) !== '%';
}

/** Whether the figure may be the first of two counts of paise, and not the rupees that the paise are added to. */
function mayBeFirstOfPaise(cursor: Cursor): boolean {
  return cursor.peek(1).kind === 'and' && cursor.peek(3).kind === 'paisa';
}

function isPaiseAfterRupeesInWords(cursor: Cursor): boolean {
  return cursor.peek(1).kind === 'paisa' && isJoinedRupeesAt(cursor, cursor.index - 1);
}

/**
 * A rupee word in full may be the subject of the sentence, or the end of an amount in words. The figure after it is
 * then a year, a count or another amount: "रुपया 2013 के बाद" (the rupee after 2013), "दस रुपये 50 पैसे" (ten rupees
 * 50 paise).
 */
function rupeeWordIsNotItsMark(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  const startsWithFullWord =
    startsWithMark(cursor) && !isShortMark(cursor.word()) && cursor.peek(1).kind !== 'dot';
  const endsWithMark = cursor.tokenAt(next - 1).kind === 'rupee';
  if (!startsWithFullWord || endsWithMark) return false;

  const followsUnit =
    cursor.peek(-1).kind === 'word' && resemblesUnit(cursor.word(-1), cursor.options.lexicon);
  if (followsUnit || isNumberAt(cursor, first - 1)) return true;

  cursor.index = next;
  // The English plural is never the subject, and "only" follows nothing but an amount.
  if (/^rupees$/i.test(cursor.wordAt(first)) || cursor.peek().kind === 'only') return false;
  const endsInFigure = cursor.peek(-1).kind === 'figure';
  const touchesWord = cursor.touches() && cursor.peek().kind === 'word';
  return endsInFigure && (mayBeYear(cursor.word(-1)) || touchesWord || countsSomething(cursor));
}

function isSectionOfLaw(cursor: Cursor, { mark }: ProseCandidate): boolean {
  if (mark === 'rupee') return false;
  const wordBefore = cursor.word(cursor.peek(-1).kind === 'dot' ? -2 : -1);
  // The "s" of "it's 80L" does not stand for "section".
  const followsApostrophe = cursor.word(-2) === "'" || cursor.word(-2) === '’';
  return SECTION_OF_LAW.test(wordBefore) && !followsApostrophe;
}

function followsLargerUnit(cursor: Cursor): boolean {
  if (startsWithMark(cursor)) return false;
  const offset = cursor.peek(-1).kind === 'and' ? -2 : -1;
  const unitBefore = cursor.peek(offset);
  const ownPower = cursor.peek(1).power;
  return ownPower > 0 && isUnitWord(cursor, offset) && !unitBefore.isInflected && unitBefore.power > ownPower;
}

// The cues at the end.

/** The "$" of "5 lakh $20" does not count, since it belongs to the figure after it. */
function precedesForeignMark(cursor: Cursor): boolean {
  return cursor.peek().kind === 'foreign' && (cursor.peek(1).kind !== 'figure' || cursor.touches());
}

function lastFigureCountsSomething(cursor: Cursor, { unit }: ProseCandidate): boolean {
  return unit > 0 && cursor.peek(-1).kind === 'figure' && countsSomething(cursor);
}

function isCountOfThings(cursor: Cursor, candidate: ProseCandidate): boolean {
  if (candidate.mark !== 'unit' || cursor.peek(-1).isBankSide) return false;
  return !endsMarkedRange(cursor, candidate) && countsSomething(cursor);
}

/** Whether the amount is the high end of a range whose low end has a rupee mark: "Rs. 5-10 lakh homes". */
function endsMarkedRange(cursor: Cursor, { first }: ProseCandidate): boolean {
  const kindBefore = (distance: number): string => cursor.tokenAt(first - distance).kind;
  if (kindBefore(1) !== 'minus' || kindBefore(2) !== 'figure') return false;
  return kindBefore(kindBefore(3) === 'dot' ? 4 : 3) === 'rupee';
}

function mayHaveUnitAfterCloser(cursor: Cursor): boolean {
  return cursor.peek(-1).kind === 'closer' && cursor.word().length > 2 && mayBeUnit(cursor, 0);
}

function mayHavePointForComma(cursor: Cursor): boolean {
  return ['rupee', 'closer'].includes(cursor.peek(-1).kind) && POINT_FOR_COMMA.test(cursor.word(-2));
}

/** After a unit, the word पैसा means "money" more often than it means paise. */
function hasPaisaWordAfterUnit(cursor: Cursor): boolean {
  return cursor.peek(-1).kind === 'paisa' && cursor.peek(-2).power > 0;
}

function mayCountNotes(cursor: Cursor, { unit }: ProseCandidate): boolean {
  return unit > 0 && NOTES_OR_COINS.test(`${cursor.word(-1)} ${cursor.word()}`);
}

function citesCriminalCode(cursor: Cursor): boolean {
  return /^cr$/i.test(cursor.word(-1)) && REST_OF_CRPC.test(textAhead(cursor));
}

/** Whether the amount is just a figure and "PS", which in capitals is the power of an engine and not paise. */
function isHorsepower(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  return cursor.word(-1) === 'PS' && next - first === 2;
}

/** Some ledgers write a minus sign right after the amount. A dash before another figure is left to ranges.ts. */
function endsInMinus(cursor: Cursor): boolean {
  if (!cursor.touches() || cursor.peek().kind !== 'minus' || cursor.touches(1)) return false;
  const leadsToFigure = cursor.peek(1).kind === 'figure' && cursor.gapBefore(1) === ' ';
  return !leadsToFigure && !SIGNED_BY_BANK.test(textAhead(cursor));
}
