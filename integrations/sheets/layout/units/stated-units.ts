// Reads the unit that a title, a remark or a row's label states, as "(Rs. in lakhs)" does.
import { isMeasure } from '../../read/cells/marks.js';
import { COLUMN_WORDS, COUNTED_SUBJECTS, NOT_MONEY_TITLES } from '../headers/header-words.js';
import { mentions } from '../headers/mentions.js';
import { isHeaderWord, namesForeignMoney } from '../headers/heading-kind.js';
import { findPowers, isPostposition, namesRupees, type LabelToken, tokensOf } from './unit-words.js';

/** A unit that some text in the sheet states. */
export interface StatedUnit {
  /**
   * The unit as a power of ten of the rupee. It is `undefined` if the figures are not rupees at all: "(US$
   * million)", "(Per cent)".
   */
  power: number | undefined;
  /** The text that states it. */
  source: string;
}

/** Matches "(Cr)" and "Sales Cr.", which have no currency to make them crore. */
export const BARE_CR = /[([]\s?cr\.?\s?[)\]]|(?<!\b(?:in|rs|inr|rupees|dr))(?<=[\p{L}\d]) cr\.?$/iu;
/** Matches "Amounts in Rs." and "(₹)". */
const IN_RUPEES = /\bin (rs|inr|rupees|₹)\W*$|^\W*(rs|inr|rupees|₹)\W*$/i;
/** Matches the end of "Exports (US$ million)" and of "Currency: USD". */
const LAST_REMARK = /[([][^()[\]]{1,40}[)\]]\W*$|\b(in|currency\W*) \S+( \S+)?$/i;
/** Matches "(in lakh tonnes)" and "(%)", but not "(18%)". */
const OTHER_MEASURE =
  /^[([]\s?(?:[^()]{0,20}\s)?((?<!\d\s?)%|per ?cent(age)?|nos\.?|numbers?|tonnes|tons|hectares|units|प्रतिशत)\s?[)\]]/i;
/** Matches "(All figures are provisional)" and "Note: ...". */
const ASIDE = /^[([]|^\W*(note|all|figures|amounts)\b/i;
/** Matches words that may stand beside a unit without changing it, as in "(Rs. approx)". */
const FILLER =
  /^(all|figures?|amounts?|are|only|actuals?|absolute|p|ps|rounded|approx|est|incl?|excl?|each)$/i;
/** Matches "Volume in lakh" and "No. of accounts in thousands". */
const COUNTS_IN = /\b(volume|quantity|numbers?|nos?)\b.* in /i;
/** Matches the start of "Amounts in ₹". */
const AMOUNT_IN = /^\W*amounts? in\b/i;
/** Matches what separates the clauses of "Volume in lakh, Value in ₹ crore". */
const CLAUSE_SEPARATOR = /[,;]| and | & /;
/** Matches the end of "Cost (Rs. peti)" and of "Cost, Rs. in khokha". */
const PLACE_OF_UNIT = /[([][^()[\]]*[)\]]\W*$|(?:\brs\.?|\binr|\brupees|₹) in .*$/i;
/** A text of this many characters says more than just a unit. */
const LONGEST_NOTE = 40;
/** Only this many characters of a title are searched. */
const LONGEST_TITLE = 300;
/** A longer remark in brackets is a sentence, such as "(Face value of Rs. 10 each)". */
const MOST_REMARK_WORDS = 3;

/** Whether the text is nothing but a currency or a unit: "(Rs. in lakhs)", "Amount in ₹", "Cr". */
export function isUnitNote(text: string): boolean {
  if (text.length >= LONGEST_NOTE) return false;
  const tokens = tokensOf(text.replace(AMOUNT_IN, 'in'));

  return tokens.some(isCurrencyOrUnit) && tokens.every(fitsInNote);
}

/** A single letter, such as "L", is too weak to count. */
function isCurrencyOrUnit({ kind, text }: LabelToken): boolean {
  return kind === 'rupee' || (kind === 'unit' && text.length > 1);
}

/** A note about the unit has no count, and no other words than those of "All figures in lakhs". */
function fitsInNote(token: LabelToken): boolean {
  if (token.kind !== 'word') return token.kind !== 'count';
  return /^(all|figures)$/i.test(token.text) || isPostposition(token);
}

/** Whether the text is a side remark, which names nothing and so cannot be a heading. */
export function isAside(text: string): boolean {
  return isUnitNote(text) || ASIDE.test(text);
}

/**
 * Whether the text is a remark that gives a unit other than plain rupees: "(All amounts in ₹ lakhs, unless
 * otherwise stated)".
 */
export function isUnitRemark(text: string): boolean {
  return (isAside(text) || text.endsWith(')')) && unitsOfTitle(text).some(({ power }) => power);
}

/** The units that a title, or the label of a row, states. More than one unit is a conflict. */
export function unitsOfTitle(title: string): StatedUnit[] {
  const source = title.trim();
  const text = withoutCounts(source.slice(0, LONGEST_TITLE));
  const [remark] = LAST_REMARK.exec(text) ?? [];
  if (remark && !namesRupees(text) && (namesForeignMoney(remark) || OTHER_MEASURE.test(remark)))
    return [{ power: undefined, source }];

  const powers = findPowers(text.replace(BARE_CR, ''), 'title');
  if (powers.length > 0 && !namesRupees(text) && isAboutCounts(text)) return [{ power: undefined, source }];
  if (powers.length === 0 && IN_RUPEES.test(text)) return [{ power: 0, source }];
  return powers.map((power) => ({ power, source }));
}

/**
 * Drops the clauses that count things. Of "Volume in lakh, Value in ₹ crore", only the second is about money.
 */
function withoutCounts(title: string): string {
  const parts = title.split(CLAUSE_SEPARATOR);
  const isOfCounts = (part: string): boolean => COUNTS_IN.test(part) && !namesRupees(part);
  return parts.some(isOfCounts) && namesRupees(title)
    ? parts.filter((part) => !isOfCounts(part)).join(',')
    : title;
}

function isAboutCounts(title: string): boolean {
  return (
    mentions(title, COUNTED_SUBJECTS) &&
    !mentions(title, `${COLUMN_WORDS.money} ${COLUMN_WORDS['likely-money']}`)
  );
}

/**
 * The units that several titles state. Lakhs and the like win over plain rupees, since "Currency in INR" does
 * not contradict "(in crores)". Otherwise the last title decides.
 */
export function unitsOfTitles(titles: readonly string[]): StatedUnit[] {
  const units = titles.flatMap(unitsOfTitle);
  return units.some(({ power }) => power) ? units.filter(({ power }) => power) : units.slice(-1);
}

/**
 * Like `unitsOfTitles`, for titles below a table. There a title such as "Key ratios" also shows that what
 * follows is not money.
 */
export function unitsOfLaterTitles(titles: readonly string[]): StatedUnit[] {
  const units = unitsOfTitles(titles);
  const source = titles.at(-1)?.trim() ?? '';
  return units.length === 0 && NOT_MONEY_TITLES.test(source) ? [{ power: undefined, source }] : units;
}

/**
 * Returns an unknown word that stands where a unit would: the last word of "(Rs. peti)" or of "Rs. in
 * khokha".
 */
export function findUnknownUnit(text: string): string | undefined {
  const [remark] = PLACE_OF_UNIT.exec(text) ?? [];
  if (!remark || !namesRupees(remark) || remark.includes('/')) return undefined;

  const tokens = tokensOf(remark);
  const words = tokens.filter(({ kind }) => kind !== 'lead' && kind !== 'close');
  if (words.length > MOST_REMARK_WORDS || words.some(({ kind }) => kind === 'count')) return undefined;

  const isKnown = (token: LabelToken): boolean =>
    FILLER.test(token.text) || isPostposition(token) || isMeasure(token.text) || isHeaderWord(token.text);
  return words.find((token) => (token.kind === 'word' && !isKnown(token)) || token.kind === 'unit')?.text;
}
