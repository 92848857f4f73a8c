import { quote } from '../../../../src/errors.js';
import { hasRupeeMark } from '../../read/cells/marks.js';
import { sheetError } from '../../errors.js';
import { CRORE_WORDS, DEBIT_WORDS, NOT_MONEY_TITLES } from './header-words.js';
import { mentions, namesForeignMoney, splitWords } from './heading-kind.js';

/** What a column's figures may count, as powers of ten. */
export const UNITS = { rupee: 0, paise: -2, thousand: 3, lakh: 5, crore: 7 };

export type Unit = keyof typeof UNITS;

const NAMES: [power: number, pattern: string][] = [
  [12, 'lakh crores?|lakh crs?|trillions?|tr?n|लाख करोड़'],
  [10, "thousand crores?|(?:thousands? |['’]?000['’]?s? ?)(?:of )?cr(?:ore)?s?|हज़ार करोड़|हजार करोड़"],
  [9, 'billions?|bn'],
  [7, 'crores?|crs?|करोड़ों|करोड़|करोड|कोटी'],
  [6, 'millions?|mn|mio'],
  [5, 'lakhs?|lacs?|lkhs?|लाखों|लाखात|लाख'],
  [3, "thousands?|['’]?000['’]?s?|हज़ार|हजार"],
  [2, "hundreds?|['’]00s?"],
  [-2, 'paise|paisa'],
];
const LETTERS: Partial<Record<string, string>> = { l: 'lakh', k: 'thousand', m: 'million' };
const ANY_UNIT = NAMES.map(([, pattern]) => pattern.normalize()).join('|');
const LEAD = '(?:\\bin|\\brs|\\binr|\\brupees|₹|रुपये|रु)';
const WORD_END = '(?![\\p{L}\\p{M}\\p{N}])';
/** What stands before a unit. A backtick or a question mark is a ₹ that lost its font or its encoding. */
const BEFORE_UNIT = `(?:${LEAD}[\\s.,:/\`?-]{0,4}|[(\\[][\`?]?\\s?|\\b(?:units?|amounts?|figures)\\s?[:-]\\s?)`;
/** "Rs. in lakhs" or "(₹ crore)", but not the "Rs 5 lakh" or "Five Lakh Rupees" of a sentence. */
const STATED_UNIT = new RegExp(
  [
    `${BEFORE_UNIT}(${ANY_UNIT})${WORD_END}(?!(?<=in thousand) (?!rupees|rs|inr|of)\\p{L})`,
    `(?<![\\p{L}\\d]\\s?)(${ANY_UNIT})\\s(?:of rupees|rupees|rs\\b)`,
    `(?<!\\d\\s?)(${ANY_UNIT})\\s(?:र[ुू]\\S*\\s)?में`,
  ].join('|'),
  'iu',
);
/** In a header a unit may stand anywhere: "Amt Lacs FY25". */
const UNIT_WORD = new RegExp(
  `(?<!\\d\\s?|per\\s)(?<![\\p{L}\\p{N},])(?!crs?\\b)(${ANY_UNIT})${WORD_END}`,
  'iu',
);
const UNIT_NOTE = new RegExp(`^(?:[\\s().,:]|${LEAD}|all|figures|amounts? in|${ANY_UNIT})+$`, 'iu');

/** Text with nothing but a currency or a unit. */
export function isUnitNote(text: string): boolean {
  return text.length < 40 && UNIT_NOTE.test(text.normalize());
}

/** Text that names nothing, and so is no heading. */
export function isAside(text: string): boolean {
  return isUnitNote(text) || /^[([]|^\W*(note|all|figures|amounts)\b/i.test(text);
}

/** A remark that gives the unit of many figures: "(All amounts in ₹ lakhs, unless otherwise stated)". */
export function isUnitRemark(text: string): boolean {
  return (isAside(text) || text.endsWith(')')) && Boolean(unitOfTitle(text)?.power);
}

export interface StatedUnit {
  /** `undefined` where the figures are not rupees at all: "(US$ million)", "(Per cent)". */
  power: number | undefined;
  /** The text that states it. */
  source: string;
}

/** "(Cr)" or "Sales Cr.", with no currency to make it crore. */
const BARE_CR = /[([]\s?cr\.?\s?[)\]]|(?<!\b(?:in|rs|inr|rupees|dr))(?<=\p{L}) cr\.?$/iu;
/** The way that programs name a column: "Outlay_Cr", "TurnoverCr". */
const JOINED_CR = /(?<!amount|amt|balance|bal|opening|closing)(?:_|(?<=[a-z]{3}))cr$/i;
const IN_RUPEES = /\bin (rs|inr|rupees|₹)\W*$|^\W*(rs|inr|rupees|₹)\W*$/i;
const OTHER_MEASURE =
  /(^|[([])\s?(?:[^()]{0,20}\s)?(%|per ?cent(age)?|nos\.?|numbers?|tonnes|tons|hectares|units|प्रतिशत)\s?([)\]]|$)/i;

function findPower(source: string, isHeader: boolean): number | undefined {
  const text = splitWords(source).replace(
    /(?<=\((?:₹|rs\.?|inr|in) ?)[lkm](?=\))/i,
    (letter) => LETTERS[letter.toLowerCase()] ?? letter,
  );
  const name = (STATED_UNIT.exec(text) ?? (isHeader ? UNIT_WORD.exec(text) : null))?.slice(1).find(Boolean);
  if (name === undefined) return undefined;
  return NAMES.find(([, pattern]) => new RegExp(`^(${pattern.normalize()})$`, 'i').test(name))?.[0];
}

/** What a title, or the label of a row, says that its figures count. */
export function unitOfTitle(title: string): StatedUnit | undefined {
  const source = title.trim();
  const text = source.slice(0, 300);
  const [remark] = /[([][^()[\]]{1,40}[)\]]\W*$|\b(in|currency\W*) \S+( \S+)?$/i.exec(text) ?? [];
  if (
    remark &&
    !hasRupeeMark(text) &&
    (namesForeignMoney(remark) ||
      (/^[([]/.test(remark) && OTHER_MEASURE.test(remark) && !/\d\s?%/.test(remark)))
  )
    return { power: undefined, source };
  const power = findPower(text.replace(BARE_CR, ''), false) ?? (IN_RUPEES.test(text) ? 0 : undefined);
  return power === undefined ? undefined : { power, source };
}

/** "Currency in INR" does not speak against "(in crores)". */
export function unitsOfTitles(titles: readonly string[]): StatedUnit[] {
  const units = titles.flatMap((title) => unitOfTitle(title) ?? []);
  return units.some(({ power }) => power) ? units.filter(({ power }) => power) : units.slice(-1);
}

/** Below a table, a title may also say in its own words that what follows is not money. */
export function unitsOfLaterTitles(titles: readonly string[]): StatedUnit[] {
  const units = unitsOfTitles(titles);
  const source = titles.at(-1)?.trim() ?? '';
  return units.length === 0 && NOT_MONEY_TITLES.test(source) ? [{ power: undefined, source }] : units;
}

/** Whether the header has a unit, even one in doubt. */
export function mayStateUnit(header: string): boolean {
  return BARE_CR.test(header) || JOINED_CR.test(header) || findPower(header, true) !== undefined;
}

interface Surroundings {
  /** What the table's titles state. */
  units: readonly StatedUnit[];
  /** Of all its columns. */
  headers: readonly string[];
  /** What the user or the cells say of "Cr". */
  cr: 'credit' | 'crore' | undefined;
}

/** The unit that a column's header states, or else the titles. */
export function findUnit(header: string, { units, headers, cr }: Surroundings): StatedUnit | undefined {
  const has = (words: string): boolean => headers.some((other) => mentions(other, words));
  if (BARE_CR.test(header) || JOINED_CR.test(header) || BARE_CR.test(splitWords(header))) {
    const isCrore =
      mentions(header, CRORE_WORDS) || cr === 'crore' || (!has(DEBIT_WORDS) && JOINED_CR.test(header));
    if (isCrore && !has('dr')) return { power: UNITS.crore, source: header };
    if (!has(DEBIT_WORDS) && cr !== 'credit')
      throw uncertain(`In the header ${quote(header)}, "Cr" may be crore or credit`);
  }
  const power = findPower(splitWords(header).replace(has('dr') ? /(?<!\bin )\bcr\b/i : BARE_CR, ''), true);
  if (power !== undefined) return { power, source: header };
  const [first, ...others] = units.filter((unit) => unit.power !== undefined);
  const isInRupees = first?.power !== 0 && /(\bin |\bper .*\()(rs|inr|rupees|₹)\W*$/i.test(header);
  const rival =
    others.find((unit) => unit.power !== first?.power)?.source ?? (isInRupees ? header : undefined);
  if (first && rival) throw uncertain(`${quote(first.source)} and ${quote(rival)} state different units`);
  return first;
}

export function describeUnit(power: number): string {
  const name = NAMES.find(([own]) => own === power)?.[1].split(/s?\??\||s\?$/)[0] ?? 'rupee';
  return power < 0 ? name : `${name}s`;
}

export function uncertain(problem: string): Error {
  return sheetError('ambiguous', `${problem}.`, { option: 'unit' });
}
