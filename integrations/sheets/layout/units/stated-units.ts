// What titles, remarks and row labels say that figures count.
import { isMeasure } from '../../read/cells/marks.js';
import { COLUMN_WORDS, COUNTED_SUBJECTS, NOT_MONEY_TITLES } from '../headers/header-words.js';
import { mentions } from '../headers/mentions.js';
import { isHeaderWord, namesForeignMoney } from '../headers/heading-kind.js';
import { findPowers, isPostposition, namesRupees, type LabelToken, tokensOf } from './unit-words.js';

export interface StatedUnit {
  /** `undefined` where the figures are not rupees at all: "(US$ million)", "(Per cent)". */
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
/** Words that may stand with a unit, and add nothing to it. */
const FILLER =
  /^(all|figures?|amounts?|are|only|actuals?|absolute|p|ps|rounded|approx|est|incl?|excl?|each)$/i;
/** Matches "Volume in lakh" and "No. of accounts in thousands". */
const COUNTS_IN = /\b(volume|quantity|numbers?|nos?)\b.* in /i;
const LONGEST_NOTE = 40;
const LONGEST_TITLE = 300;
/** A longer remark in brackets is a sentence, such as "(Face value of Rs. 10 each)". */
const MOST_REMARK_WORDS = 3;

/** Text with nothing but a currency or a unit: "(Rs. in lakhs)", "Amount in ₹", "Cr". */
export function isUnitNote(text: string): boolean {
  if (text.length >= LONGEST_NOTE) return false;
  const tokens = tokensOf(text.replace(/^\W*amounts? in\b/i, 'in'));
  const isPart = (token: LabelToken): boolean =>
    token.kind === 'word'
      ? /^(all|figures)$/i.test(token.text) || isPostposition(token)
      : token.kind !== 'count';
  const isTelling = ({ kind, text: word }: LabelToken): boolean =>
    kind === 'rupee' || (kind === 'unit' && word.length > 1);
  return tokens.some(isTelling) && tokens.every(isPart);
}

/** Text that names nothing, and so is no heading. */
export function isAside(text: string): boolean {
  return isUnitNote(text) || ASIDE.test(text);
}

/** A remark that gives the unit of many figures: "(All amounts in ₹ lakhs, unless otherwise stated)". */
export function isUnitRemark(text: string): boolean {
  return (isAside(text) || text.endsWith(')')) && unitsOfTitle(text).some(({ power }) => power);
}

/** What a title, or the label of a row, says that its figures count. More than one unit is a conflict. */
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

/** Of "Volume in lakh, Value in ₹ crore", only the second part speaks of money. */
function withoutCounts(title: string): string {
  const parts = title.split(/[,;]| and | & /);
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

/** "Currency in INR" does not speak against "(in crores)". */
export function unitsOfTitles(titles: readonly string[]): StatedUnit[] {
  const units = titles.flatMap(unitsOfTitle);
  return units.some(({ power }) => power) ? units.filter(({ power }) => power) : units.slice(-1);
}

/** Below a table, a title may also say in its own words that what follows is not money. */
export function unitsOfLaterTitles(titles: readonly string[]): StatedUnit[] {
  const units = unitsOfTitles(titles);
  const source = titles.at(-1)?.trim() ?? '';
  return units.length === 0 && NOT_MONEY_TITLES.test(source) ? [{ power: undefined, source }] : units;
}

/** A word where a unit would stand, that we do not know: the last of "(Rs. peti)" or of "Rs. in khokha". */
export function findUnknownUnit(text: string): string | undefined {
  const [remark] = /[([][^()[\]]*[)\]]\W*$|(?:\brs\.?|\binr|\brupees|₹) in .*$/i.exec(text) ?? [];
  if (!remark || !namesRupees(remark) || /\//.test(remark)) return undefined;
  const tokens = tokensOf(remark);
  const words = tokens.filter(({ kind }) => kind !== 'lead' && kind !== 'close');
  if (words.length > MOST_REMARK_WORDS || words.some(({ kind }) => kind === 'count')) return undefined;
  const isKnown = (token: LabelToken): boolean =>
    FILLER.test(token.text) || isPostposition(token) || isMeasure(token.text) || isHeaderWord(token.text);
  return words.find((token) => (token.kind === 'word' && !isKnown(token)) || token.kind === 'unit')?.text;
}
