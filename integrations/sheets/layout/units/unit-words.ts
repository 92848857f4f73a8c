// Finds the units that a header or a title names, with the engine's vocabulary of every language.
import { memoize } from '../../../../src/memoize.js';
import { FULL_LEXICON } from '../../../../src/parse/all-languages.js';
import type { WordEntry } from '../../../../src/parse/figures/word-kinds.js';
import { hasRupeeMark } from '../../read/cells/marks.js';
import { splitWords } from '../headers/mentions.js';
import { UNITS, unitOfPower } from './powers.js';

export interface LabelToken {
  text: string;
  /** A `lead` is what stands before a unit, and a `count` makes it part of a sum: "5 lakh", "per lakh". */
  kind: 'unit' | 'rupee' | 'lead' | 'count' | 'close' | 'word';
  power: number;
}

/** A word, the "'000" of thousands, a number, or a sign that matters. */
const TOKEN = /[\p{L}\p{M}\u200c\u200d]+|(?<![\d,.])(?:['’]?000|['’]00)['’]?s?(?!\d)|\d[\d,.]*|[₹([)\]:`?]/gu;
/** Matches "'000", "000s" and "'00". */
const ZEROS = /^(['’]?000|['’]00)['’]?s?$/;
/** Matches "Rsinlakhs" and "amountcrore", which have lost their spaces. */
const JOINED_UNIT = /(?<=\p{L})(in)?(lakhs?|lacs|crores?)\b/giu;
/** Matches "FY25" and "2024-25", which do not count the unit after them. */
const YEAR = /\bfy ?\d\d\b|(?<![\d,.])(19|20)\d\d([-/–]\d{2,4})?\b/gi;
/** Beside a figure "लाखों" is no count, so the engine leaves these plurals out. In a header they name the unit. */
const PLURAL_ENDINGS: [plural: RegExp, singular: string][] = [
  [/(ों|ਾਂ|وں)$/u, ''],
  [/ల్లో$/u, 'లు'],
];
/** Spellings that only headers use. */
const HEADER_SPELLINGS = new Map([
  ['lkhs', 5],
  ['mio', 6],
  ['mil', 6],
  ['mns', 6],
  ['trillions', 12],
]);
/** A backtick or a question mark is a ₹ that lost its font or its encoding. */
const LEAD = /^(in|[([:`?])$/i;
const COUNT = /^\d|^(per|nearest|one|two|three|four|five|six|seven|eight|nine|ten|\w+teen|\w{3,5}ty|प्रति)$/i;
/** The "in" of languages that put it after the unit. */
const POSTPOSITION = /^(में|मे|मध्ये|ਵਿੱਚ|ਵਿਚ|میں|માં|లో)$/u;
/** Matches the word after the unit in "(₹ crore, except per share)". */
const AFTER_UNIT = /^(except|unless|only|as|for|at|approx|rounded)$/i;
/** A unit as short as "L", "Cr" or "mn" may be another word. */
const LONGEST_ABBREVIATION = 2;
/** Other units are names too, as "Padma" and "Arab" are. */
const USUAL_POWERS = [3, 5, 6, 7];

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

function lookUp(word: string): WordEntry {
  const singular = PLURAL_ENDINGS.reduce((text, [plural, ending]) => text.replace(plural, ending), word);
  const known = [word, singular].map((one) => FULL_LEXICON.lookUp(one)).find(({ kind }) => kind !== 'word');
  return known ?? FULL_LEXICON.lookUpInflected(word) ?? FULL_LEXICON.lookUp(word);
}

/** "Lakh crore" and "thousands of crores" are one unit each. */
function joinUnits(tokens: LabelToken[]): LabelToken[] {
  const joined: LabelToken[] = [];
  for (const token of tokens.filter(({ text }) => text.toLowerCase() !== 'of')) {
    const last = joined.at(-1);
    const isCompound =
      token.power === UNITS.crore && last && /^(3|5)$/.test(String(last.power)) && last.kind === 'unit';
    if (isCompound) joined[joined.length - 1] = { ...last, power: last.power + token.power };
    else joined.push(token);
  }
  return joined;
}

/**
 * The units that a text names. In a header one may stand anywhere: "Amt Lacs FY25". In a title it must be announced,
 * as in "Rs. in lakhs", since a title may speak of "Thousand Lights".
 */
export function findPowers(text: string, place: 'header' | 'title'): number[] {
  const tokens = tokensOf(text);
  const powers = tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isUnit = token.kind === 'unit' && unitOfPower(token.power) !== undefined;
    return isUnit && namesUnit(token, before, after, place) ? [token.power] : [];
  });
  // "Lakhs/Crores" offers two, which its reader must choose between.
  const choice = /\b(lakh|lac)s?\s?(\/|or)\s?cr/i.test(text) ? [UNITS.lakh, UNITS.crore] : [];
  return [...new Set(powers.length > 0 && choice.length > 0 ? choice : powers)];
}

function namesUnit(
  unit: LabelToken,
  before: LabelToken | undefined,
  after: LabelToken | undefined,
  place: 'header' | 'title',
): boolean {
  const { text, power } = unit;
  const followsIn = /^in$/i.test(before?.text ?? '');
  // A further word makes a name of it: "(Mil Jayega)", "in Thousand Lights".
  const goesOn = after?.kind === 'word' && !isPostposition(after) && !AFTER_UNIT.test(after.text);
  if (before?.kind === 'count') return false;
  if (before?.kind === 'rupee') return power > 0 || !goesOn;
  if (text.length === 1) return followsIn && after?.kind === 'close';
  if (after?.kind === 'rupee' || isPostposition(after)) return true;
  if (isSpeltOut(unit) && (place === 'header' || (followsIn && !/^thousand$/i.test(text)))) return true;
  if (before?.kind === 'lead') return !goesOn && !(text === '000' && before.text === ':');
  // Indian languages join their "in" to the unit.
  return isSpeltOut(unit) && (after?.kind === 'close' || (!after && /\P{ASCII}/u.test(text)));
}

/** Whether it can hardly be another word, as "Cr", "mn", "000" and "Padma" can. */
function isSpeltOut({ text, power }: LabelToken): boolean {
  if (/^(000|mil)$/i.test(text)) return false;
  return /illion|^pais/i.test(text) || (USUAL_POWERS.includes(power) && text.length > LONGEST_ABBREVIATION);
}

export function isPostposition(token: LabelToken | undefined): boolean {
  return POSTPOSITION.test(token?.text ?? '');
}

/** Whether the text has a sign or a word for the rupee, in any language. */
export function namesRupees(text: string): boolean {
  return tokensOf(text).some(({ kind }) => kind === 'rupee');
}
