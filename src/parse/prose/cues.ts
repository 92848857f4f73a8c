// The text around an amount may show that it is not rupees, or that it is only a part of one.
import type { Cursor } from '../figures/cursor.js';
import { Refusal } from '../refusal.js';
import type { ProseCandidate } from './candidate.js';
import { countsSomething } from './counted.js';
import { resemblesUnit } from './resembles-unit.js';

/** `isFree` is false where the token before belongs to an earlier amount. */
type Cue = [
  example: string,
  holds: (cursor: Cursor, candidate: ProseCandidate, isFree: boolean) => boolean,
  verdict: keyof typeof VERDICTS,
];

const VERDICTS = {
  notRupees: ['unreadable', 'is not rupees'],
  notAmount: ['unreadable', 'is part of something else'],
  partial: ['ambiguous', 'may be only a part of the amount'],
  sign: ['ambiguous', 'may or may not have a minus sign'],
} as const;

/** Enough for "and twenty-five thousand". */
const MAX_WORDS_BEFORE_UNIT = 4;
/** "25, 000" has a stray space, and "Rs 50, 100" two amounts. */
const SPLIT_AT_COMMA = /(?<![\d.])\d{1,2}(, ?\d\d)*, (\d\d, ?)*\d{3}(?!\d)|\d, 0\d\d(?!\d)/g;
const FRACTION = /^ (\d\/\d(?![\d/])|[¼½¾]|and (a |one |three )?(half|quarter))/i;
const NEARBY = 24;

const SPLIT_AT_POINT = /(?<![\d.,])\d{1,3}\. \d\d? ?(?:lakh|lac|cr|[\u0900-\u0dff])/gi;
const LAW = /^(?:sections?|sec|s|article|rule|धारा|कलम)$/i;
const SIGNED_BY_BANK = /^- (\w+ ){0,2}Bank\b/i;
const LETTER_OR_DIGIT = /[\p{L}\p{M}\p{N}]/u;
/** Banks leave out the space before these. */
const RUN_ON =
  /^(?:credited|debited|deposited|withdrawn|transferred|received|paid|sent|spent|has|was|is|on|at|to|from|for|via|towards|avl|ref)$/i;

/** These look back, with the cursor on the amount's first token. */
const BEFORE: Cue[] = [
  ['साढ़े 3 लाख', (at) => at.peek(-1).kind === 'fraction', 'partial'],
  [
    '$5 lakh',
    (at, _, isFree) => isBare(at) && isFree && at.peek(-1).kind === 'foreign' && at.word(-1) !== '%',
    'notRupees',
  ],
  [
    'FY24, 12/03',
    (at) =>
      at.peek().kind === 'figure' &&
      at.touches() &&
      (/[\p{L}\p{M}/]/u.test(at.word(-1)) || at.peek(-1).kind === 'dot' || isAfterApostrophe(at)),
    'notAmount',
  ],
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
  ['1, 50, 000', (at) => isBare(at) && at.word(-1) === ',' && isSplit(at, -1, SPLIT_AT_COMMA), 'partial'],
  [
    '2. 35 lakh',
    (at, { unit }) => unit > 0 && at.word(-1) === '.' && isSplit(at, -1, SPLIT_AT_POINT),
    'partial',
  ],
];

/** These look on, with the cursor on the token after the amount. */
const AFTER: Cue[] = [
  [
    '5 lakh USD, 18%',
    (at) => at.peek().kind === 'foreign' && (at.peek(1).kind !== 'figure' || at.touches()),
    'notRupees',
  ],
  [
    '2 crore US dollars',
    (at, { mark }) => mark !== 'rupee' && /^\p{Lu}/u.test(at.word()) && at.peek(1).kind === 'foreign',
    'notRupees',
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
  ['2 and a half lakh', (at) => FRACTION.test(textAfter(at)), 'partial'],
  ['Rs 25, 000', (at) => at.word() === ',' && isSplit(at, 0, SPLIT_AT_COMMA), 'partial'],
  [
    'Rs 2. 35 lakh',
    (at) => at.word() === '.' && at.peek(2).power > 0 && isSplit(at, 0, SPLIT_AT_POINT),
    'partial',
  ],
  [
    'Rs 500-',
    (at) =>
      at.touches() && at.peek().kind === 'minus' && !at.touches(1) && !SIGNED_BY_BANK.test(textAfter(at)),
    'sign',
  ],
  ['Rs 5x', (at) => at.touches() && LETTER_OR_DIGIT.test(at.word()) && !mayTouch(at), 'notAmount'],
  [
    'Rs 12/03',
    (at) => at.touches() && at.touches(1) && at.peek(1).kind === 'figure' && /[/:='’.]/.test(at.word()),
    'notAmount',
  ],
];

/** Refuses each amount for which a cue holds. */
export function judgeInContext(cursor: Cursor, candidates: ProseCandidate[]): void {
  for (const [index, candidate] of candidates.entries()) {
    if (candidate.value instanceof Refusal) continue;
    const isFree = candidate.first > (candidates[index - 1]?.next ?? 0);
    const findCue = (cues: Cue[], position: number): Cue | undefined => {
      cursor.index = position;
      return cues.find(([, holds]) => holds(cursor, candidate, isFree));
    };
    const cue =
      findCue(BEFORE, candidate.first) ??
      findCue(AFTER, candidate.next) ??
      (cursor.peek(-1).kind === 'closer' ? undefined : findCue(AFTER_OPEN_END, candidate.next));
    if (!cue) continue;
    const [code, problem] = VERDICTS[cue[2]];
    const { start, end } = candidate;
    candidate.value = new Refusal(code, { start, word: cursor.text.slice(start, end) }, problem);
    if (code === 'unreadable' && candidate.mark === 'unit') candidate.mark = 'none';
  }
}

function isBare(cursor: Cursor): boolean {
  return cursor.peek().kind !== 'rupee';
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
  return (
    kind === 'unit' ||
    (kind === 'word' && cursor.peek(-1).kind !== 'rupee' && resemblesUnit(word, cursor.options.lexicon))
  );
}

function mayTouch(cursor: Cursor): boolean {
  const word = cursor.word();
  return (
    cursor.peek().kind === 'joiner' ||
    RUN_ON.test(word) ||
    cursor.options.lexicon.lookUpInflected(word)?.kind === 'ending'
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

/** Whether the token `offset` places on lies within one of these figures. */
function isSplit(cursor: Cursor, offset: number, figures: RegExp): boolean {
  const mark = cursor.peek(offset).start;
  const start = Math.max(mark - NEARBY, 0);
  return Array.from(cursor.text.slice(start, mark + NEARBY).matchAll(figures)).some(
    ({ 0: figure, index }) => start + index < mark && mark < start + index + figure.length,
  );
}
