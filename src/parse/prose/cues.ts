// The text around an amount may show that it is not rupees, or that it is only a part of one.
import type { Cursor } from '../figures/cursor.js';
import { isShortMark } from '../figures/read-amount.js';
import { Refusal } from '../refusal.js';
import { type ProseCandidate, refuseCandidate, type Objection } from './candidate.js';
import { countsSomething, mayBeLitres, namesOtherCurrency } from './counted.js';
import { isNumberAt, isRupeeAt, reach } from './number-words.js';
import { findAcrossPunctuation, textBetween } from './punctuation.js';
import { resemblesPaisa, resemblesUnit } from './resembles-unit.js';
import { mayTouchEnd, mayTouchFront } from './touching-words.js';

/** `isFree` is false where the token before belongs to an earlier amount. */
type Cue = [
  example: string,
  holds: (cursor: Cursor, candidate: ProseCandidate, isFree: boolean) => boolean,
  objection: Objection,
];

/** Enough for "and twenty-five thousand". */
const MAX_WORDS_BEFORE_UNIT = 4;
const FRACTION = /^ (\d\/\d(?![\d/])|[¼½¾]|and (a |one |three )?(half|quarter))/i;
const NEARBY = 24;
const MAX_LIST_TOKENS = 12;
/** Larger units, such as "Arab" and "Padma", are names too. */
const LARGEST_USUAL_POWER = 7;

const LAW = /^(?:sections?|sec|s|article|rule|धारा|कलम)$/i;
const SIGNED_BY_BANK = /^- (\w+ ){0,2}Bank\b/i;
const STARTS_WITH_LETTER = /^[\p{L}\p{M}]/u;
const YEAR = /^(?:19|20)(?!00)\d\d$/;
/** Matches the start of "T&C", "T & C", "T and C" and "B.Com". */
const INITIALS = /^[A-Z](?:[&./-]\p{L}| (?:&|and) \p{Lu})/u;
/** Matches what may stand between a figure and its unit: "500-odd crore", "500 (in lakhs)". */
const BEFORE_UNIT = /^(?:odd|plus|in)$/i;

/** These look back, with the cursor on the amount's first token. */
const BEFORE: Cue[] = [
  ['साढ़े 3 लाख', (at) => at.peek(-1).kind === 'fraction', 'partial'],
  [
    '$5 lakh',
    (at, _, isFree) => isBare(at) && isFree && at.peek(-1).kind === 'foreign' && at.word(-1) !== '%',
    'notRupees',
  ],
  ['FY24, No.12/03', (at) => at.peek().kind === 'figure' && at.touches() && isInCode(at), 'notAmount'],
  ['25 and 50 paise coins', (at) => at.peek(1).kind === 'and' && at.peek(3).kind === 'paisa', 'partial'],
  ['…,000/-', (at) => at.word().startsWith('00'), 'partial'],
  ['the rupee 2013 low', (at, candidate) => namesCurrencyItself(at, candidate), 'notAmount'],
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
  ['10 rupees and fifty paise', (at) => hasPaiseInWords(at), 'partial'],
  [
    '13 টকা 25 পইচালৈকে',
    (at) => /^\d\d?$/.test(at.word()) && resemblesPaisa(at.word(1), at.options.lexicon),
    'partial',
  ],
  [
    '4 lakh tonnes',
    (at, candidate) =>
      candidate.mark === 'unit' &&
      !at.peek(-1).isBanks &&
      !endsMarkedRange(at, candidate) &&
      countsSomething(at),
    'notRupees',
  ],
  ['482 Cr.P.C.', (at) => /^cr$/i.test(at.word(-1)) && /^\.? ?P\.? ?C\b/.test(textAfter(at)), 'notAmount'],
  ['150 PS of power', (at, { first }) => at.word(-1) === 'PS' && at.index - first === 2, 'notRupees'],
];

/** These too, unless "/-" has closed the amount. */
const AFTER_OPEN_END: Cue[] = [
  ['Rs 5 lack', (at, { unit }) => mayBeUnit(at, unit), 'partial'],
  ['5 lakh fifty thousand', (at, { unit }) => continuesInWords(at, unit), 'partial'],
  ['5 lakh fifty rupees', (at, { unit }) => endsInWords(at, unit), 'partial'],
  ['2 and a half lakh', (at) => FRACTION.test(textAfter(at)), 'partial'],
  ['Rs 500+ crore', (at, { unit }) => hasDetachedUnit(at, unit), 'partial'],
  ['Rs 5, 10 or 20 lakh', (at, { unit }) => unit === 0 && opensListWithUnit(at), 'partial'],
  ['Rs 500-', (at) => endsInMinus(at), 'sign'],
  ['Rs 500²', (at) => at.touches() && /^\p{N}/u.test(textAfter(at)), 'notAmount'],
  ['Rs 5x', (at) => at.touches() && STARTS_WITH_LETTER.test(at.word()) && !mayTouchEnd(at), 'notAmount'],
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

/** Whether what touches the front of the figure makes it part of a code, a date or another number. */
function isInCode(cursor: Cursor): boolean {
  const { start } = cursor.peek();
  if (/[\p{Nd}/]$/u.test(cursor.text.slice(Math.max(start - 2, 0), start))) return true;
  if (STARTS_WITH_LETTER.test(cursor.word(-1))) return !mayTouchFront(cursor);
  return cursor.peek(-1).kind === 'dot' || isAfterApostrophe(cursor);
}

/**
 * A rupee word in full may be the subject of the sentence, or close a sum in words. The figure after it is then a
 * year, a count or another amount: "रुपया 2013 के बाद", "दस रुपये 50 पैसे".
 */
function namesCurrencyItself(cursor: Cursor, { first, next }: ProseCandidate): boolean {
  if (isBare(cursor) || isShortMark(cursor.word()) || cursor.peek(1).kind === 'dot') return false;
  const closesWords =
    cursor.peek(-1).kind === 'word' && resemblesUnit(cursor.word(-1), cursor.options.lexicon);
  if (closesWords || (first > 0 && isNumberAt(cursor, first - 1))) return true;
  cursor.index = next;
  const isPlain = cursor.peek(-1).kind === 'figure';
  const touchesWord = cursor.touches() && cursor.peek().kind === 'word';
  return isPlain && (YEAR.test(cursor.word(-1)) || touchesWord || countsSomething(cursor));
}

/** In "Mar'24" and "'24" it drops a century, and in "'500 rupees" it opens a quotation. */
function isAfterApostrophe(cursor: Cursor): boolean {
  return /['’]/.test(cursor.word(-1)) && (cursor.touches(-1) || cursor.word().length === 2);
}

/** "Rs 5-10 lakh homes" has its mark at the other end. */
function endsMarkedRange({ tokens }: Cursor, { first }: ProseCandidate): boolean {
  const kinds = tokens.slice(Math.max(first - 4, 0), first).map(({ kind }) => kind);
  return /rupee (dot )?figure minus$/.test(kinds.join(' '));
}

function textAfter(cursor: Cursor): string {
  const { end } = cursor.peek(-1);
  return cursor.text.slice(end, end + NEARBY);
}

function isUnitWord(cursor: Cursor, offset: number): boolean {
  return cursor.peek(offset).kind === 'unit' && cursor.word(offset).length > 1;
}

function followsLargerUnit(cursor: Cursor): boolean {
  const offset = cursor.peek(-1).kind === 'and' ? -2 : -1;
  const [larger, smaller] = [cursor.peek(offset), cursor.peek(1)];
  return (
    smaller.power > 0 && isUnitWord(cursor, offset) && !larger.isInflected && larger.power > smaller.power
  );
}

/** After a unit, a letter or two start something else: "Rs 760 crore m-cap". */
function mayBeUnit(cursor: Cursor, unit: number): boolean {
  const [{ kind }, word] = [cursor.peek(), cursor.word()];
  if (cursor.peek(-1).isInflected || (unit > 0 && word.length <= 2)) return false;
  if (kind === 'word' && INITIALS.test(textAfter(cursor).trimStart())) return false;
  return (
    kind === 'unit' ||
    (kind === 'word' && cursor.peek(-1).kind !== 'rupee' && resemblesUnit(word, cursor.options.lexicon))
  );
}

/** Whether a larger unit stands behind punctuation. */
function hasDetachedUnit(cursor: Cursor, unit: number): boolean {
  const last = cursor.index - 1;
  if (cursor.peek(-1).kind !== 'figure' && (cursor.peek(-1).power === 0 || cursor.peek(-1).isInflected))
    return false;
  cursor.index = findAcrossPunctuation(cursor, last, 1);
  if (BEFORE_UNIT.test(cursor.word())) cursor.index++;
  const word = cursor.word();
  if (
    cursor.index === last + 1 ||
    word.length <= 2 ||
    /[\n\r\t|]/.test(textBetween(cursor, last, cursor.index))
  )
    return false;
  const { power } =
    cursor.peek().power > 0 ? cursor.peek() : (cursor.options.lexicon.lookUpInflected(word) ?? { power: 0 });
  return power > unit && power <= LARGEST_USUAL_POWER;
}

/** Whether small figures follow as a list, of which only the last has the unit. */
function opensListWithUnit(cursor: Cursor): boolean {
  const isSmall = (offset: number): boolean => /^\d{1,3}(\.\d+)?$/.test(cursor.word(offset));
  if (cursor.word() !== ',' || !isSmall(-1)) return false;
  for (let offset = 0; offset < MAX_LIST_TOKENS; offset += 2) {
    const { kind } = cursor.peek(offset);
    if (cursor.word(offset) !== ',' && kind !== 'and' && kind !== 'joiner') return false;
    if (!isSmall(offset + 1)) return false;
    if (cursor.peek(offset + 2).power > 0) return true;
  }
  return false;
}

/** A dash against the end of an amount is a minus sign in some ledgers. Before a figure it is judged as a range. */
function endsInMinus(cursor: Cursor): boolean {
  if (!cursor.touches() || cursor.peek().kind !== 'minus' || cursor.touches(1)) return false;
  const leadsToFigure = cursor.peek(1).kind === 'figure' && cursor.gapBefore(1) === ' ';
  return !leadsToFigure && !SIGNED_BY_BANK.test(textAfter(cursor));
}

function hasPaiseInWords(cursor: Cursor): boolean {
  const { index, tokens } = cursor;
  if (cursor.peek().kind !== 'word' && cursor.peek().kind !== 'and') return false;
  const ahead = tokens.slice(index, index + MAX_WORDS_BEFORE_UNIT + 1);
  const paise = ahead.findIndex(({ kind }) => kind === 'paisa');
  return (
    paise > 0 &&
    reach(cursor, index - 1, 1, index + paise) === index + paise &&
    isNumberAt(cursor, index + paise - 1)
  );
}

/** "5 lakh fifty thousand" and "5 lakh and 50 thousand". */
function continuesInWords(cursor: Cursor, unit: number): boolean {
  const hasAnd = cursor.peek().kind === 'and';
  if (unit === 0 || cursor.peek(-1).kind === 'rupee' || cursor.peek(-1).isInflected) return false;
  for (let offset = hasAnd ? 1 : 0; offset <= MAX_WORDS_BEFORE_UNIT; offset++) {
    const { kind, power } = cursor.peek(offset);
    if (isUnitWord(cursor, offset)) return power < unit;
    if (kind !== 'word' && kind !== 'minus' && !(kind === 'figure' && offset === 1 && hasAnd)) return false;
  }
  return false;
}

/** "5 lakh fifty rupees" and "5 lakh, fifty thousand rupees". */
function endsInWords(cursor: Cursor, unit: number): boolean {
  const last = cursor.index - 1;
  if (cursor.peek(-1).power === 0 || cursor.peek(-1).isInflected || unit === 0) return false;
  const end = reach(cursor, last, 1, cursor.tokens.length - 1);
  if (cursor.tokens[end]?.kind === 'only') return end > last + 1 && isNumberAt(cursor, end - 1);
  return end > last && isRupeeAt(cursor, end + 1);
}
