// A template has one line, so a formula cannot always tell which of many lines it means. These cases get a warning.
import type { FormulaDoubt } from '../../describe-formula-note.js';
import type { FormulaHome } from './home.js';
import type { LineBefore } from './line-before.js';
import type { Reach } from './reach.js';
import { contains, loopsAround, oneRow } from './row-plan.js';
import type { Treatment } from './treatments.js';
import type { ReferenceUse } from './usage.js';

export interface ReferenceFacts {
  use: ReferenceUse;
  /** They are found only when asked for, since that parses the formula. */
  treatments: () => Treatment[];
  reach: Reach;
  lineBefore: LineBefore | undefined;
  isOneCell: boolean;
  home: FormulaHome;
}

/** The first that holds is told. */
const DOUBTS: [doubt: FormulaDoubt, holds: (facts: ReferenceFacts) => boolean][] = [
  // `D6*(1+E5)` and `MIN(D6,E5)`, where E5 is more likely a rate or a limit than a balance.
  ['line-before', mayMeanOneCell],
  ['line-before-unclear', ({ lineBefore }) => lineBefore !== undefined && lineBefore.candidates.length > 1],
  // `E3+D6` in column E, where a heading stands between the opening balance and the lines.
  ['not-line-before', isFarOpeningBalance],
  ['first-line-fixed', (facts) => takesFirstLine(facts) && coversOwnLoop(facts)],
  [
    'first-line-of-other',
    (facts) => takesFirstLine(facts) && standsInLoop(facts.home) && !coversInnerLoop(facts),
  ],
  ['first-line', takesFirstLine],
  // `SUM($B$6,$C$6)` in row 6.
  ['all-lines', (facts) => facts.use === 'list' && facts.isOneCell && coversOwnLoop(facts)],
  // `SUM(Bill!B6:C6)` in a line of another block.
  ['all-lines', takesAllOfOtherLoop],
];

export function findDoubt(facts: ReferenceFacts): FormulaDoubt | undefined {
  return DOUBTS.find(([, holds]) => holds(facts))?.[0];
}

function standsInLoop({ sheet, row }: FormulaHome): boolean {
  return sheet !== undefined && row !== undefined && loopsAround(sheet, oneRow(row)).length > 0;
}

/** The cell just above the lines is taken for the line before. That is sure only for a running balance or a plain copy. */
function mayMeanOneCell({ lineBefore, reach, treatments }: ReferenceFacts): boolean {
  if (!lineBefore?.ends.top) return false;
  const found = treatments();
  if (found.includes('alone')) return false;
  const isOnlyAdded = found.includes('added') && !found.includes('other');
  const isWorkedOutInLine = lineBefore.candidates.some((row) => reach.sheet.hasFormula(row, reach.cells));
  const isRunningBalance = isOnlyAdded && isWorkedOutInLine;
  return !isRunningBalance;
}

function takesFirstLine({ use, reach, lineBefore }: ReferenceFacts): boolean {
  return use === 'cell' && !lineBefore && reach.coveredLoops.length > 0;
}

function coversOwnLoop({ reach, lineBefore }: ReferenceFacts): boolean {
  return !lineBefore && reach.coveredLoops.some((loop) => reach.ownLoops.includes(loop));
}

/** Such as a group's subtotal, which covers the lines of its group. */
function coversInnerLoop({ reach }: ReferenceFacts): boolean {
  return reach.ownLoops.some((own) => reach.coveredLoops.every((loop) => contains(own, loop)));
}

function takesAllOfOtherLoop(facts: ReferenceFacts): boolean {
  const { use, reach, lineBefore, home } = facts;
  const isOfOtherLoop = reach.coveredLoops.length > 0 && !coversInnerLoop(facts) && !lineBefore;
  return use === 'list' && standsInLoop(home) && isOfOtherLoop && !reach.cells.isTopFixed;
}

function isFarOpeningBalance({ reach, lineBefore, isOneCell, treatments, home }: ReferenceFacts): boolean {
  const { cells, ownLoops, coveredLoops } = reach;
  const isAboveLoop = ownLoops[0] !== undefined && cells.top < ownLoops[0].top && coveredLoops.length === 0;
  const isLooseCellOfOwnColumn = isOneCell && !cells.isTopFixed && cells.left === home.column;
  return isAboveLoop && !lineBefore && isLooseCellOfOwnColumn && treatments().includes('added');
}
