// Finds how a formula uses each of its references. The use decides what a reference to a repeated row becomes.
import { type CallExpression, type Identifier, isReference, type Token, tokenTypes } from '@borgar/fx/xlsx';

/**
 * What `D6` becomes if row 6 repeats:
 *
 * - `cell`: it stays one cell, as in `D6*2`.
 * - `range`: it becomes the range of its copies, as in `SUMIF(D6,">0")`.
 * - `list`: it becomes that range, or several ranges if other rows lie between the copies, as in `SUM(D6)`.
 * - `start` and `end`: it is that end of a range, as in `D6:INDEX(…)`, and becomes the first or the last copy.
 * - `cover`: it becomes a range that may include other rows without harm, as in a print area.
 */
export type ReferenceUse = 'cell' | 'range' | 'list' | 'start' | 'end' | 'cover';

/** The functions that take any number of ranges. Excel's AutoSum writes `SUM(D6)` under a single row. */
const LIST_FUNCTIONS = ['SUM', 'SUBTOTAL', 'COUNT', 'COUNTA', 'MIN', 'MAX', 'AVERAGE', 'MEDIAN', 'PRODUCT'];
/** The functions in which each range must stay one argument. */
const RANGE_FUNCTIONS = (
  'SUMIF SUMIFS COUNTIF COUNTIFS COUNTBLANK AVERAGEIF AVERAGEIFS MINIFS MAXIFS AGGREGATE ' +
  'INDEX MATCH LOOKUP LARGE SMALL RANK ROWS TEXTJOIN CONCAT'
).split(' ');

/** A function's name as Excel shows it. A file has newer functions with a prefix, as in `_xlfn.CONCAT`. */
export function functionName(written: string): string {
  return written.toUpperCase().replace(/^_XLFN\./, '');
}

/** The name of the function that is called. It is empty for a direct call of a LAMBDA. */
export function nameOfCall({ callee }: CallExpression): string {
  return functionName((callee as Partial<Identifier>).name ?? '');
}

interface Bracket {
  /** The function that the bracket calls. For a bracket that only groups, it is the function around it. */
  name: string;
  isCall: boolean;
}

export function findUses(allTokens: readonly Token[]): Map<Token, ReferenceUse> {
  const tokens = allTokens.filter(
    ({ type }) => type !== tokenTypes.WHITESPACE && type !== tokenTypes.NEWLINE,
  );
  const textAt = (index: number): string => tokens[index]?.value ?? '';
  const uses = new Map<Token, ReferenceUse>();
  const openBrackets: Bracket[] = [];

  tokens.forEach((token, index) => {
    const { name = '', isCall = false } = openBrackets.at(-1) ?? {};
    const before = textAt(index - 1);
    const after = textAt(index + 1);
    if (token.value === '(') {
      const opensCall = tokens[index - 1]?.type === tokenTypes.FUNCTION;
      openBrackets.push({ name: opensCall ? functionName(before) : name, isCall: opensCall });
    } else if (token.value === ')') {
      openBrackets.pop();
    } else if (isReference(token)) {
      const isWholeArgument = isCall && ['(', ','].includes(before) && [')', ','].includes(after);
      uses.set(token, useIn(name, isWholeArgument, before, after));
    }
  });
  return uses;
}

/** `name` is the function around the reference, and `before` and `after` are the tokens beside it. */
function useIn(name: string, isWholeArgument: boolean, before: string, after: string): ReferenceUse {
  if (after === ':') return 'start';
  if (before === ':') return 'end';
  if (name === 'SUMPRODUCT') return 'range';
  if (!isWholeArgument) return 'cell';
  if (LIST_FUNCTIONS.includes(name)) return 'list';
  return RANGE_FUNCTIONS.includes(name) ? 'range' : 'cell';
}
