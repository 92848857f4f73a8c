import { quote } from '../../../../src/errors.js';
import type { Match } from '../checks/total.js';
import type { RowLayout } from '../layout.js';
import type { RowRange } from '../table.js';
import { LAYOUT_UNITS } from '../units/powers.js';
import type { StatedUnit } from '../units/stated-units.js';
import { weigh } from '../weigh.js';
import {
  FOOTER_CLUES,
  isShownToBeMoney,
  ROW_SCORE,
  type Suspect,
  TEXT_CLUES,
  TOTAL_CLUES,
} from './row-clues.js';
import { MENTIONS_TOTAL } from './row-words.js';

export interface Verdict extends Omit<RowRange, 'from' | 'to'> {
  /** Whether it is `other` although it has figures among the amounts. */
  losesFigures?: boolean;
  /** Whether the clues for another role weigh nearly as much. */
  isDoubtful?: boolean;
  isStated?: boolean;
}

/** The total that a row was found to be, and the power of ten in which it is that. */
interface Proof {
  match: Match | undefined;
  power: number | undefined;
  columnPower: number;
}

/** A row this near to `ROW_SCORE` is in doubt. */
const MARGIN = 1;
export const STATED = 'the layout says so';

/** Weighs all that speaks for each role. `unit` is what the row's label, or a title above it, says that it counts. */
export function judgeRow(row: Suspect, unit: StatedUnit | undefined, proof: Proof): Verdict {
  if (!row.hasFigures) {
    const { score, reasonFor = '' } = weigh(TEXT_CLUES, row);
    return score >= ROW_SCORE ? { role: 'other', reason: reasonFor } : { role: 'entry', reason: '' };
  }
  if (unit && unit.power === undefined && !isShownToBeMoney(row))
    return { role: 'other', reason: `${quote(unit.source)} is not money`, losesFigures: true };

  const total = weigh(TOTAL_CLUES, row);
  const footer = weigh(FOOTER_CLUES, row);
  if (footer.score >= ROW_SCORE) {
    const isDoubtful = footer.score < ROW_SCORE + MARGIN && !row.shape.isDated;
    return { role: 'other', reason: footer.reasonFor ?? '', losesFigures: true, isDoubtful };
  }
  if (total.score >= ROW_SCORE) {
    const power = proof.match ? proof.power : powerOf(row, unit);
    const isDoubtful = total.score < ROW_SCORE + MARGIN && isTotalOnlyByName(row);
    return {
      role: 'total',
      reason: total.reasonFor ?? '',
      power: power === proof.columnPower ? undefined : power,
      isDoubtful,
    };
  }
  const power = powerOf(row, unit);
  if (power !== undefined && power !== proof.columnPower)
    return { role: 'entry', reason: `its figures go by ${quote(unit?.source)}`, power };
  const isDoubtful = total.score > ROW_SCORE - MARGIN - 1 && looksLikeTotal(row);
  return { role: 'entry', reason: total.reasonFor ?? '', isDoubtful };
}

/** A label may bring a figure back to rupees, but cannot scale one that is shown to be money as it stands. */
function powerOf(row: Suspect, unit: StatedUnit | undefined): number | undefined {
  return unit?.power && isShownToBeMoney(row) ? undefined : unit?.power;
}

/** In a statement of accounts, "Total expenses" is a total whether or not its parts are shown. */
function isTotalOnlyByName({ match, isNetAmount, isInAccounts, isBelowTable, words }: Suspect): boolean {
  return (
    !match &&
    !isNetAmount &&
    !isInAccounts &&
    !isBelowTable &&
    words.some((word) => MENTIONS_TOTAL.test(word))
  );
}

/** An entry may well leave cells empty, so only its label or its sum can put it in doubt. */
function looksLikeTotal({ match, words }: Suspect): boolean {
  return (match?.entries ?? 0) > 1 || words.some((word) => MENTIONS_TOTAL.test(word));
}

/** What the user states wins. A stated row keeps a guessed unit only if its role was guessed alike. */
export function applyStatement(guess: Verdict, stated: RowLayout | undefined): Verdict {
  if (!stated) return guess;
  const { role = 'entry', unit } = stated;
  const guessedPower = role === guess.role ? guess.power : undefined;
  const power = unit ? LAYOUT_UNITS[unit] : guessedPower;
  return { role, reason: STATED, power, skippedColumn: guess.skippedColumn, isStated: true };
}

export function isPlainEntry({ role, power, skippedColumn, isDoubtful }: Verdict): boolean {
  return role === 'entry' && power === undefined && skippedColumn === undefined && !isDoubtful;
}
