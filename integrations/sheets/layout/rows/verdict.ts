// Decides the role of one row, by weighing the clues of `row-clues.ts`.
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
import type { RowEvidence } from './row-evidence.js';

/** What has been decided about one row. */
export interface Verdict extends Omit<RowRange, 'from' | 'to'> {
  /** Whether its role is `other` although it has figures in the money columns. */
  losesFigures?: boolean;
  /** Whether its score is so near the threshold that the user should be told. */
  isDoubtful?: boolean;
  /** Whether the user's layout gives its role. */
  isStated?: boolean;
  /** The text that gives it its `power`. */
  source?: string | undefined;
}

/** A score in this range is too near `ROW_SCORE` to be sure of. */
const DOUBTFUL_SCORES = { from: 3.5, below: 6 };
const LARGEST_PERCENTAGE = 100;

/** Decides a row's role. `unit` is the unit that the row's label, or a title above it, states. */
export function judgeRow(row: RowEvidence, unit: StatedUnit | undefined, setting: RowSetting): Verdict {
  if (!row.line.hasFigures) return judgeTextRow(row);

  const isSaidNotToBeMoney = unit !== undefined && unit.power === undefined;
  if (isSaidNotToBeMoney && !isShownToBeMoney(row))
    return { role: 'other', reason: `${quote(unit.source)} is not money`, losesFigures: true };

  const footer = weigh(FOOTER_CLUES, row);
  if (footer.score >= ROW_SCORE) {
    const isDoubtful = footer.score < DOUBTFUL_SCORES.below && !row.shape.isDated;
    return { role: 'other', reason: footer.reasonFor ?? '', losesFigures: true, isDoubtful };
  }
  return judgeMoneyRow(row, unit, setting);
}

/** A row without figures is a heading or a remark, or else an entry whose amounts are empty. */
function judgeTextRow(row: RowEvidence): Verdict {
  const { score, reasonFor = '' } = weigh(TEXT_CLUES, row);
  return score >= ROW_SCORE ? { role: 'other', reason: reasonFor } : { role: 'entry', reason: '' };
}

/** A row whose figures are money is a total or an entry. Either may have another unit than its columns. */
function judgeMoneyRow(row: RowEvidence, unit: StatedUnit | undefined, setting: RowSetting): Verdict {
  const total = weigh(TOTAL_CLUES, row);
  const role = total.score >= ROW_SCORE ? 'total' : 'entry';

  const { match, matchPower } = row.arithmetic;
  const rowPower = role === 'total' && match ? matchPower : powerByLabel(row, unit);
  const power = rowPower === setting.power ? undefined : rowPower;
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

/**
 * A label may always say that a row is in rupees. It cannot scale a row that other evidence shows to be money
 * as it stands.
 */
function powerByLabel(row: RowEvidence, unit: StatedUnit | undefined): number | undefined {
  return unit?.power && isShownToBeMoney(row) ? undefined : unit?.power;
}

function isInDoubt(
  { arithmetic, isInAccounts, isBelowTable, words }: RowEvidence,
  { score }: Weighing,
): boolean {
  const { match, isNetAmount } = arithmetic;
  const mentionsTotal = words.some((word) => MENTIONS_TOTAL.test(word));
  if (score < DOUBTFUL_SCORES.from || score >= DOUBTFUL_SCORES.below) return false;
  // An entry may well leave cells empty, so only its label or its sum can put it in doubt.
  if (score < ROW_SCORE) return mentionsTotal || (match?.entries ?? 0) > 1;
  // In a statement of accounts, "Total expenses" is a total whether or not its parts are shown.
  return mentionsTotal && !match && !isNetAmount && !isInAccounts && !isBelowTable;
}

/**
 * Whether the row has something else than a price in the "Rate" column. At the foot of an invoice, that
 * column holds a tax's name or its percentage.
 */
function hasNoRate(
  { line, arithmetic, words }: RowEvidence,
  { rateColumn, money, shape }: RowSetting,
): boolean {
  if (rateColumn === undefined || arithmetic.fitsProduct || !cellAt(line.row, rateColumn)) return false;
  const rate = line.figures[money.indexOf(rateColumn)];
  const isTax = (rate ?? 0) <= LARGEST_PERCENTAGE && words.some((word) => TAX_LABEL.test(word));
  return isTax || (rate === undefined && lacksKeys(line, shape));
}

/**
 * Overrules a guess with what the user's layout states. The guessed unit is kept only if the guessed role was
 * right.
 */
export function applyStatedRow(guess: Verdict, stated: RowLayout | undefined): Verdict {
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

/** Whether the verdict says nothing beyond "this is an entry", and so need not be kept. */
export function isPlainEntry({ role, power, skippedColumn, isDoubtful }: Verdict): boolean {
  return role === 'entry' && power === undefined && skippedColumn === undefined && !isDoubtful;
}
