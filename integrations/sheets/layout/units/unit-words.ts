// Finds the units that a heading or a title names, using the engine's vocabulary in every language. The text
// is split into tokens, and each unit word is then judged by the tokens on either side of it.
import { memoize } from '../../../../src/memoize.js';
import { FULL_LEXICON } from '../../../../src/parse/all-languages.js';
import type { WordEntry } from '../../../../src/parse/figures/word-kinds.js';
import { hasRupeeMark } from '../../read/cells/marks.js';
import { splitWords } from '../headers/mentions.js';
import { LAYOUT_UNITS, UNITS, unitOfPower } from './powers.js';

/** A word, a number or a sign in a heading or a title. */
export interface LabelToken {
  text: string;
  /**
   * A `lead` may introduce a unit: "in", a colon or an opening bracket. A `close` is a closing bracket. A
   * `count` makes the unit after it part of a quantity, as in "5 lakh" and "per lakh".
   */
  kind: 'unit' | 'rupee' | 'lead' | 'count' | 'close' | 'word';
  /** A unit's power of ten. It is 0 for any other kind. */
  power: number;
}

/** A token with its neighbours. */
interface TokenInContext {
  token: LabelToken;
  before: LabelToken | undefined;
  after: LabelToken | undefined;
}

/** Where a text stands in its sheet. */
type TextPlace = 'header' | 'title';

/** Matches a word, the "'000" of thousands, a number, or a sign that matters. */
const TOKEN = /[\p{L}\p{M}\u200c\u200d]+|(?<![\d,.])(?:['’]?000|['’]00)['’]?s?(?!\d)|\d[\d,.]*|[₹([)\]:`?]/gu;
/** Matches "'000", "000s" and "'00". */
const ZEROS = /^(['’]?000|['’]00)['’]?s?$/;
/** Matches "Rsinlakhs" and "amountcrore", which have lost their spaces. */
const JOINED_UNIT = /(?<=\p{L})(in)?(lakhs?|lacs|crores?)\b/giu;
/** Matches "FY25" and "2024-25". A year before a unit, as in "FY25 Crores", is not a count of that unit. */
const YEAR = /\bfy ?\d\d\b|(?<![\d,.])(19|20)\d\d([-/–]\d{2,4})?\b/gi;
/**
 * The engine does not know plurals such as "लाखों", since they never follow a figure. In a heading they name
 * the unit.
 */
const PLURAL_ENDINGS = [
  { plural: /(ों|ਾਂ|وں)$/u, singular: '' },
  { plural: /ల్లో$/u, singular: 'లు' },
];
/** Spellings of units that only headings use, with their powers of ten. */
const HEADER_SPELLINGS = new Map([
  ['lkhs', 5],
  ['mio', 6],
  ['mil', 6],
  ['mns', 6],
  ['trillions', 12],
]);
/**
 * Matches "in", "(" and ":". It also matches a backtick or a question mark, which is a ₹ that has lost its
 * font or its encoding.
 */
const LEAD = /^(in|[([:`?])$/i;
/** Matches "5", "per" and "twenty". */
const COUNT = /^\d|^(per|nearest|one|two|three|four|five|six|seven|eight|nine|ten|\w+teen|\w{3,5}ty|प्रति)$/i;
/** The "in" of languages that put it after the unit. */
const POSTPOSITION = /^(में|मे|मध्ये|ਵਿੱਚ|ਵਿਚ|میں|માં|లో)$/u;
/** Matches the word after the unit in "(₹ crore, except per share)". */
const AFTER_UNIT = /^(except|unless|only|as|for|at|approx|rounded)$/i;
/** A unit as short as "L", "Cr" or "mn" may be another word. */
const LONGEST_ABBREVIATION = 2;
/** The words for other units are also names, as "Padma" and "Arab" are. */
const USUAL_POWERS = [UNITS.thousand, UNITS.lakh, LAYOUT_UNITS.million, UNITS.crore];
/** Matches "Lakhs/Crores" and "lacs or cr". */
const LAKH_OR_CRORE = /\b(lakh|lac)s?\s?(\/|or)\s?cr/i;
/** Matches "millions", "billion" and "paise". */
const ALWAYS_A_UNIT = /illion|^pais/i;

export const tokensOf = memoize((text): LabelToken[] => {
  const spaced = splitWords(text).replace(JOINED_UNIT, ' $1 $2').replace(YEAR, ' year ');
  const tokens = (spaced.match(TOKEN) ?? []).map(toToken);
  return joinUnits(tokens);
});

function toToken(text: string): LabelToken {
  const token = (kind: LabelToken['kind'], power = 0): LabelToken => ({ text, kind, power });
  if (ZEROS.test(text)) return token('unit', text.replace(/[^0]/g, '').length);
  if (LEAD.test(text)) return token('lead');
  if (text === ')' || text === ']') return token('close');
  if (COUNT.test(text)) return token('count');

  const spelt = HEADER_SPELLINGS.get(text.toLowerCase());
  if (spelt) return token('unit', spelt);
  const { kind, power } = lookUp(text);
  if (kind === 'unit' || kind === 'cr') return token('unit', power);
  if (kind === 'paisa' && text.length > LONGEST_ABBREVIATION) return token('unit', UNITS.paise);
  return token(kind === 'rupee' || hasRupeeMark(text) ? 'rupee' : 'word');
}

/** Looks a word up as it stands, then in the singular, and then without a case ending. */
function lookUp(word: string): WordEntry {
  let stem = word;
  for (const { plural, singular } of PLURAL_ENDINGS) stem = stem.replace(plural, singular);
  const known = [word, stem].map((one) => FULL_LEXICON.lookUp(one)).find(({ kind }) => kind !== 'word');
  return known ?? FULL_LEXICON.lookUpInflected(word) ?? FULL_LEXICON.lookUp(word);
}

/** "Lakh crore" and "thousands of crores" are one unit each. */
function joinUnits(tokens: LabelToken[]): LabelToken[] {
  const joined: LabelToken[] = [];
  for (const token of tokens.filter(({ text }) => text.toLowerCase() !== 'of')) {
    const last = joined.at(-1);
    const followsThousandOrLakh =
      last?.kind === 'unit' && (last.power === UNITS.thousand || last.power === UNITS.lakh);
    if (followsThousandOrLakh && token.power === UNITS.crore)
      joined[joined.length - 1] = { ...last, power: last.power + token.power };
    else joined.push(token);
  }
  return joined;
}

/**
 * Returns the powers of the units that a text names. In a heading, a unit may stand anywhere: "Amt Lacs
 * FY25". In a title it must be introduced, as in "Rs. in lakhs", since a title may mention a place such as
 * "Thousand Lights".
 */
export function findPowers(text: string, place: TextPlace): number[] {
  const tokens = tokensOf(text);
  const powers = tokens.flatMap((token, index) => {
    if (token.kind !== 'unit' || unitOfPower(token.power) === undefined) return [];
    const context = { token, before: tokens[index - 1], after: tokens[index + 1] };
    return isUsedAsUnit(context, place) ? [token.power] : [];
  });
  // "Lakhs/Crores" offers two units, and the user must choose between them.
  if (powers.length > 0 && LAKH_OR_CRORE.test(text)) return [UNITS.lakh, UNITS.crore];
  return [...new Set(powers)];
}

/** Whether a word that can be a unit is used as one here. The first rule that applies decides. */
function isUsedAsUnit(context: TokenInContext, place: TextPlace): boolean {
  const { token, before, after } = context;
  // "5 lakh" is an amount, and not the unit of other figures.
  if (before?.kind === 'count') return false;
  // "Rs. lakh" is a unit. Only "paise" can still be the start of a name.
  if (before?.kind === 'rupee') return token.power > 0 || !continuesName(after);
  // A single letter is a unit only as in "(in L)".
  if (token.text.length === 1) return isIn(before) && after?.kind === 'close';
  // "Lakh Rs." and "लाख में".
  if (after?.kind === 'rupee' || isPostposition(after)) return true;
  return isSpeltOut(token) ? isFullWordUsedAsUnit(context, place) : isIntroduced(context);
}

/** A full word such as "lakhs" needs less support from its neighbours than an abbreviation does. */
function isFullWordUsedAsUnit(context: TokenInContext, place: TextPlace): boolean {
  const { token, before, after } = context;
  if (place === 'header') return true;
  // "In lakhs" is a unit whatever follows it, but "in Thousand Lights" is a place.
  if (isIn(before) && !/^thousand$/i.test(token.text)) return true;
  if (before?.kind === 'lead') return isIntroduced(context);
  // Indian languages may join their "in" to the unit, which is then the last word.
  const isLastIndianWord = !after && /\P{ASCII}/u.test(token.text);
  return after?.kind === 'close' || isLastIndianWord;
}

/**
 * Whether the word follows "in", a bracket or a colon, and is not the start of a name. "Code: 000" is no unit
 * either.
 */
function isIntroduced({ token, before, after }: TokenInContext): boolean {
  if (before?.kind !== 'lead' || continuesName(after)) return false;
  return !(token.text === '000' && before.text === ':');
}

/** Whether the token after a unit word makes a name of it, as in "(Mil Jayega)". */
function continuesName(after: LabelToken | undefined): boolean {
  return after?.kind === 'word' && !isPostposition(after) && !AFTER_UNIT.test(after.text);
}

function isIn(token: LabelToken | undefined): boolean {
  return /^in$/i.test(token?.text ?? '');
}

/**
 * Whether the word can hardly be anything but a unit. "Cr", "mn", "000" and "Padma" can all be something
 * else.
 */
function isSpeltOut({ text, power }: LabelToken): boolean {
  if (/^(000|mil)$/i.test(text)) return false;
  return ALWAYS_A_UNIT.test(text) || (USUAL_POWERS.includes(power) && text.length > LONGEST_ABBREVIATION);
}

export function isPostposition(token: LabelToken | undefined): boolean {
  return POSTPOSITION.test(token?.text ?? '');
}

/** Whether the text has a sign or a word for the rupee, in any language. */
export function namesRupees(text: string): boolean {
  return tokensOf(text).some(({ kind }) => kind === 'rupee');
}
