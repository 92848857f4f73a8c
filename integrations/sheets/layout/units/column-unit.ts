import { quote } from '../../../../src/errors.js';
import { CRORE_WORDS } from '../headers/header-words.js';
import { mentions, splitWords } from '../headers/mentions.js';
import { UNITS } from './powers.js';
import { BARE_CR, type StatedUnit } from './stated-units.js';
import { findPowers } from './unit-words.js';

/** Matches "Outlay_Cr" and "TurnoverCr", as programs name a column. */
const JOINED_CR = /(?<!amount|amt|balance|bal|opening|closing)(?:_|(?<=[a-z]{3}))cr$/i;
/** Matches "Fee in Rs." and "Cost per unit (Rs.)", but not "Amount (Rs.)", which a title in lakhs may stand above. */
const SURELY_IN_RUPEES = /(\bin |\bper .*\()(rs|inr|rupees|₹)\W*$/i;

export interface Surroundings {
  /** What the table's titles state. */
  units: readonly StatedUnit[];
  /** Whether any header of the table has "Dr", and whether any names a debit in some word. */
  hasDr: boolean;
  hasDebit: boolean;
  /** What the user says of "Cr". */
  cr: 'credit' | 'crore' | undefined;
}

/** The unit that a column's header states, or else the titles; or why the sheet leaves it open. */
export function findColumnUnit(
  header: string,
  surroundings: Surroundings,
): StatedUnit | { problem: string } | undefined {
  const cr = hasBareCr(header) ? meaningOfCr(header, surroundings) : 'credit';
  if (cr === 'crore') return { power: UNITS.crore, source: header };
  if (cr === undefined) return { problem: `In the header ${quote(header)}, "Cr" may be crore or credit` };

  const withoutCredit = splitWords(header).replace(surroundings.hasDr ? /(?<!\bin )\bcr\b/i : BARE_CR, '');
  const [power, second] = findPowers(withoutCredit, 'header');
  if (second !== undefined) return { problem: `The header ${quote(header)} states two units` };
  return power === undefined ? unitOfTitles(header, surroundings.units) : { power, source: header };
}

/** Whether the header has a unit, even one in doubt. */
export function mayStateUnit(header: string): boolean {
  return hasBareCr(header) || findPowers(header, 'header').length > 0;
}

export function hasBareCr(header: string): boolean {
  return JOINED_CR.test(header) || BARE_CR.test(splitWords(header));
}

function meaningOfCr(header: string, { hasDr, hasDebit, cr }: Surroundings): 'credit' | 'crore' | undefined {
  if (hasDr) return 'credit';
  if (cr === 'crore' || mentions(header, CRORE_WORDS)) return 'crore';
  if (hasDebit) return 'credit';
  return JOINED_CR.test(header) ? 'crore' : cr;
}

function unitOfTitles(header: string, units: readonly StatedUnit[]): ReturnType<typeof findColumnUnit> {
  const [first, ...others] = units.filter(({ power }) => power !== undefined);
  if (!first) return undefined;
  const isInRupees = first.power !== 0 && SURELY_IN_RUPEES.test(header);
  const rival =
    others.find(({ power }) => power !== first.power)?.source ?? (isInRupees ? header : undefined);
  if (rival === undefined) return first;
  if (rival === first.source) return { problem: `${quote(rival)} states two units` };
  return { problem: `${quote(first.source)} and ${quote(rival)} state different units` };
}
