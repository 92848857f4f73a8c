// A template shows one line where the document will have many, so it is not always clear which of them a reference
// means. This file finds the unclear cases, which get a warning. In the examples, row 6 repeats.
import type { FormulaDoubt } from '../../describe-formula-note.js';
import type { FormulaHome } from './home.js';
import type { LineBefore } from './line-before.js';
import type { Reach } from './reach.js';
import { contains, loopsAround, oneRow } from './row-plan.js';
import type { Treatment } from './treatments.js';
import type { ReferenceUse } from './usage.js';

export interface ReferenceFacts {
  use: ReferenceUse;
  /** What the formula does with the value. It is a function because finding that out parses the formula. */
  treatments: () => Treatment[];
  reach: Reach;
  lineBefore: LineBefore | undefined;
  isOneCell: boolean;
  home: FormulaHome;
}

interface DoubtRule {
  doubt: FormulaDoubt;
  applies: (facts: ReferenceFacts) => boolean;
}

/** Only the first rule that applies is reported. */
const DOUBT_RULES: DoubtRule[] = [
  // `D6*(1+E5)` and `MIN(D6,E5)`, where E5 is more likely a rate or a limit than a balance.
  { doubt: 'line-before', applies: mayMeanOneCell },
  // `E5+D6`, where a line has several rows that use column E.
  {
    doubt: 'line-before-unclear',
    applies: ({ lineBefore }) => lineBefore !== undefined && lineBefore.candidates.length > 1,
  },
  // `E3+D6` in column E, where a heading stands between the opening balance and the lines.
  { doubt: 'not-line-before', applies: isFarOpeningBalance },
  // `$D$6*2` in row 6.
  { doubt: 'first-line-fixed', applies: (facts) => takesFirstLine(facts) && coversOwnLoop(facts) },
  // `D6*2` in a line of another block.
  {
    doubt: 'first-line-of-other',
    applies: (facts) => takesFirstLine(facts) && standsInLoop(facts.home) && !coversInnerLoop(facts),
  },
  // `D6*2` below the lines.
  { doubt: 'first-line', applies: takesFirstLine },
  // `SUM($B$6,$C$6)` in row 6.
  { doubt: 'all-lines', applies: (facts) => facts.use === 'list' && facts.isOneCell && coversOwnLoop(facts) },
  // `SUM(Bill!B6:C6)` in a line of another block.
  { doubt: 'all-lines', applies: takesAllOfOtherLoop },
];

export function findDoubt(facts: ReferenceFacts): FormulaDoubt | undefined {
  return DOUBT_RULES.find(({ applies }) => applies(facts))?.doubt;
}

function standsInLoop({ sheet, row }: FormulaHome): boolean {
  return sheet !== undefined && row !== undefined && loopsAround(sheet, oneRow(row)).length > 0;
}

/**
 * Whether a reference that is taken for the line before may have been meant as one fixed cell. The line before is
 * certain only for a plain copy, `=E5`, and for a running balance.
 */
function mayMeanOneCell({ lineBefore, reach, treatments }: ReferenceFacts): boolean {
  if (!lineBefore?.ends.top) return false;
  const found = treatments();
  if (found.includes('alone')) return false;

  const isOnlyAdded = found.includes('added') && !found.includes('other');
  const isWorkedOutInLine = lineBefore.candidates.some((row) => reach.sheet.hasFormula(row, reach.cells));
  const isRunningBalance = isOnlyAdded && isWorkedOutInLine;
  return !isRunningBalance;
}

/** Whether the reference must stay one cell although its row repeats, and so gets only the first copy. */
function takesFirstLine({ use, reach, lineBefore }: ReferenceFacts): boolean {
  return use === 'cell' && !lineBefore && reach.coveredLoops.length > 0;
}

function coversOwnLoop({ reach, lineBefore }: ReferenceFacts): boolean {
  return !lineBefore && reach.coveredLoops.some((loop) => reach.ownLoops.includes(loop));
}

/** Whether the loops that are covered all lie inside a loop of the formula, as with a group's subtotal. */
function coversInnerLoop({ reach }: ReferenceFacts): boolean {
  return reach.ownLoops.some((own) => reach.coveredLoops.every((loop) => contains(own, loop)));
}

function takesAllOfOtherLoop(facts: ReferenceFacts): boolean {
  const { use, reach, lineBefore, home } = facts;
  const isOfOtherLoop = reach.coveredLoops.length > 0 && !coversInnerLoop(facts) && !lineBefore;
  return use === 'list' && standsInLoop(home) && isOfOtherLoop && !reach.cells.isTopFixed;
}

/** Whether the formula adds a cell higher up in its own column, like a running balance, but too far up to be one. */
function isFarOpeningBalance({ reach, lineBefore, isOneCell, treatments, home }: ReferenceFacts): boolean {
  const { cells, ownLoops, coveredLoops } = reach;
  const isAboveLoop = ownLoops[0] !== undefined && cells.top < ownLoops[0].top && coveredLoops.length === 0;
  const isRelativeCellOfOwnColumn = isOneCell && !cells.isTopFixed && cells.left === home.column;
  return isAboveLoop && !lineBefore && isRelativeCellOfOwnColumn && treatments().includes('added');
}
