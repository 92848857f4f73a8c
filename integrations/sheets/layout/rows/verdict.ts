import { quote } from '../../../../src/errors.js';
import { cellAt } from '../../read/cells/sheet.js';
import type { RowLayout } from '../layout.js';
import { type RowRange, STATED } from '../table.js';
import { LAYOUT_UNITS } from '../units/powers.js';
import type { StatedUnit } from '../units/stated-units.js';
import { weigh, type Weighing } from '../weigh.js';
import { lacksKeys } from './line.js';
import { FOOTER_CLUES, isShownToBeMoney, ROW_SCORE, TEXT_CLUES, TOTAL_CLUES } from './row-clues.js';
import type { RowSetting } from './row-setting.js';
import { MENTIONS_TOTAL, TAX_LABEL } from './row-words.js';
import type { Suspect } from './suspect.js';

export interface Verdict extends Omit<RowRange, 'from' | 'to'> {
  /** Whether it is `other` although it has figures among the amounts. */
  losesFigures?: boolean;
  /** Whether the clues for another role weigh nearly as much. */
  isDoubtful?: boolean;
  isStated?: boolean;
  /** The text that gives it its `power`. */
  source?: string | undefined;
}

/** From the first of these scores up to the second, a row may be in doubt. */
const DOUBTFUL_SCORES = { from: 3.5, below: 6 };
const LARGEST_PERCENTAGE = 100;

/** Weighs all that speaks for each role. `unit` is what the row's label, or a title above it, says that it counts. */
export function judgeRow(row: Suspect, unit: StatedUnit | undefined, setting: RowSetting): Verdict {
  if (!row.line.hasFigures) {
    const { score, reasonFor = '' } = weigh(TEXT_CLUES, row);
    return score >= ROW_SCORE ? { role: 'other', reason: reasonFor } : { role: 'entry', reason: '' };
  }
  if (unit && unit.power === undefined && !isShownToBeMoney(row))
    return { role: 'other', reason: `${quote(unit.source)} is not money`, losesFigures: true };

  const footer = weigh(FOOTER_CLUES, row);
  if (footer.score >= ROW_SCORE) {
    const isDoubtful = footer.score < DOUBTFUL_SCORES.below && !row.shape.isDated;
    return { role: 'other', reason: footer.reasonFor ?? '', losesFigures: true, isDoubtful };
  }
  const total = weigh(TOTAL_CLUES, row);
  const role = total.score >= ROW_SCORE ? 'total' : 'entry';
  const found = role === 'total' && row.reckoning.match ? row.reckoning.matchPower : powerByLabel(row, unit);
  const power = found === setting.power ? undefined : found;
  const hasOwnUnit = role === 'entry' && power !== undefined;
  return {
    role,
    reason: hasOwnUnit ? `its figures go by ${quote(unit?.source)}` : (total.reasonFor ?? ''),
    power,
    source: unit?.source ?? row.words.at(0),
    skippedColumn: hasNoRate(row, setting) ? setting.rateColumn : undefined,
    isDoubtful: !hasOwnUnit && isInDoubt(row, total),
  };
}

/** A label may bring a figure back to rupees, but cannot scale one that is shown to be money as it stands. */
function powerByLabel(row: Suspect, unit: StatedUnit | undefined): number | undefined {
  return unit?.power && isShownToBeMoney(row) ? undefined : unit?.power;
}

function isInDoubt({ reckoning, isInAccounts, isBelowTable, words }: Suspect, { score }: Weighing): boolean {
  const { match, isNetAmount } = reckoning;
  const speaksOfTotal = words.some((word) => MENTIONS_TOTAL.test(word));
  if (score < DOUBTFUL_SCORES.from || score >= DOUBTFUL_SCORES.below) return false;
  // An entry may well leave cells empty, so only its label or its sum can put it in doubt.
  if (score < ROW_SCORE) return speaksOfTotal || (match?.entries ?? 0) > 1;
  // In a statement of accounts, "Total expenses" is a total whether or not its parts are shown.
  return speaksOfTotal && !match && !isNetAmount && !isInAccounts && !isBelowTable;
}

/** At the foot of an invoice, the column of rates holds a tax's name or its percentage. */
function hasNoRate({ line, reckoning, words }: Suspect, { rateColumn, money, shape }: RowSetting): boolean {
  if (rateColumn === undefined || reckoning.fitsProduct || !cellAt(line.row, rateColumn)) return false;
  const rate = line.figures[money.indexOf(rateColumn)];
  const isTax = (rate ?? 0) <= LARGEST_PERCENTAGE && words.some((word) => TAX_LABEL.test(word));
  return isTax || (rate === undefined && lacksKeys(line, shape));
}

/** What the user states wins. A stated row keeps a guessed unit only if its role was guessed alike. */
export function applyStatement(guess: Verdict, stated: RowLayout | undefined): Verdict {
  if (!stated) return guess;
  const { role = 'entry', unit } = stated;
  const guessedPower = role === guess.role ? guess.power : undefined;
  const skippedColumn = role === 'entry' ? undefined : guess.skippedColumn;
  return {
    role,
    reason: STATED,
    power: unit ? LAYOUT_UNITS[unit] : guessedPower,
    skippedColumn,
    isStated: true,
  };
}

export function isPlainEntry({ role, power, skippedColumn, isDoubtful }: Verdict): boolean {
  return role === 'entry' && power === undefined && skippedColumn === undefined && !isDoubtful;
}
