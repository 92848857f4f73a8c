// Finds the unit of one column, from its heading or else from the table's titles.
import { quote } from '../../../../src/errors.js';
import { CRORE_WORDS } from '../headers/header-words.js';
import { mentions, splitWords } from '../headers/mentions.js';
import { UNITS } from './powers.js';
import { BARE_CR, type StatedUnit } from './stated-units.js';
import { findPowers } from './unit-words.js';

/** Matches "Outlay_Cr" and "TurnoverCr", as programs name a column. */
const JOINED_CR = /(?<!amount|amt|balance|bal|opening|closing)(?:_|(?<=[a-z]{3}))cr$/i;
/**
 * Matches "Fee in Rs." and "Cost per unit (Rs.)". It does not match "Amount (Rs.)", which is also written
 * under a title that says lakhs.
 */
const SURELY_IN_RUPEES = /(\bin |\bper .*\()(rs|inr|rupees|₹)\W*$/i;
/** Matches the "Cr" of "Amount Cr", but not that of "Amount in Cr". */
const CR_WITHOUT_IN = /(?<!\bin )\bcr\b/i;

/** What the rest of the table and the options say that bears on a column's unit. */
export interface Surroundings {
  /** What the table's titles state. */
  units: readonly StatedUnit[];
  /** Whether any heading of the table has "Dr". */
  hasDr: boolean;
  /** Whether any heading names a debit, by any word. */
  hasDebit: boolean;
  /** What "Cr" means according to the `ledger` option. */
  cr: 'credit' | 'crore' | undefined;
}

/** Why a column's unit cannot be decided, as a sentence for the user. */
interface UnitProblem {
  problem: string;
}

/**
 * Returns the unit that a column's heading states, or else the one that the titles state. It is `undefined`
 * if neither states any.
 */
export function findColumnUnit(
  heading: string,
  surroundings: Surroundings,
): StatedUnit | UnitProblem | undefined {
  if (hasBareCr(heading)) {
    const cr = meaningOfCr(heading, surroundings);
    if (cr === 'crore') return { power: UNITS.crore, source: heading };
    if (cr === undefined) return { problem: `In the header ${quote(heading)}, "Cr" may be crore or credit` };
  }
  const withoutCredit = splitWords(heading).replace(surroundings.hasDr ? CR_WITHOUT_IN : BARE_CR, '');
  const [power, second] = findPowers(withoutCredit, 'header');
  if (second !== undefined) return { problem: `The header ${quote(heading)} states two units` };
  return power === undefined ? agreedUnitOfTitles(heading, surroundings.units) : { power, source: heading };
}

/** Whether the heading has a unit, even a doubtful one. */
export function mayStateUnit(heading: string): boolean {
  return hasBareCr(heading) || findPowers(heading, 'header').length > 0;
}

/** Whether the heading has a "Cr" without a currency, which may mean either crore or credit. */
export function hasBareCr(heading: string): boolean {
  return JOINED_CR.test(heading) || BARE_CR.test(splitWords(heading));
}

/**
 * Decides whether a bare "Cr" in a heading means credit or crore. It returns `undefined` if nothing shows
 * which.
 */
function meaningOfCr(heading: string, { hasDr, hasDebit, cr }: Surroundings): 'credit' | 'crore' | undefined {
  if (hasDr) return 'credit';
  if (cr === 'crore' || mentions(heading, CRORE_WORDS)) return 'crore';
  if (hasDebit) return 'credit';
  return JOINED_CR.test(heading) ? 'crore' : cr;
}

/** The unit that the titles state, unless they contradict each other or the column's heading. */
function agreedUnitOfTitles(
  heading: string,
  units: readonly StatedUnit[],
): StatedUnit | UnitProblem | undefined {
  const [first, ...others] = units.filter(({ power }) => power !== undefined);
  if (!first) return undefined;

  const conflictingTitle = others.find(({ power }) => power !== first.power)?.source;
  const conflictingHeader = first.power !== 0 && SURELY_IN_RUPEES.test(heading) ? heading : undefined;
  const conflict = conflictingTitle ?? conflictingHeader;
  if (conflict === undefined) return first;
  if (conflict === first.source) return { problem: `${quote(conflict)} states two units` };
  return { problem: `${quote(first.source)} and ${quote(conflict)} state different units` };
}
