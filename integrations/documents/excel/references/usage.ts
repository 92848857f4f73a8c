// How a formula uses each of its references, which decides what becomes of one to a row that repeats.
import { isReference, type Token, tokenTypes } from '@borgar/fx/xlsx';

/**
 * `cell`: one cell stays one. `range`: one cell becomes the range of its copies. `list`: it may become several ranges
 * too. `start` and `end`: it is that end of a range, as in `D6:INDEX(…)`. `cover`: a range in which other rows do no
 * harm, as in a print area.
 */
export type ReferenceUse = 'cell' | 'range' | 'list' | 'start' | 'end' | 'cover';

export interface UsedReference {
  use: ReferenceUse;
  /** Whether it is multiplied or divided, as a rate is. */
  isFactor: boolean;
}

/** These take any number of ranges. Excel's AutoSum writes `SUM(D6)` under a single row. */
const TAKE_LISTS = ['SUM', 'SUBTOTAL', 'COUNT', 'COUNTA', 'MIN', 'MAX', 'AVERAGE', 'MEDIAN', 'PRODUCT'];
const TAKE_RANGES = (
  'SUMIF SUMIFS COUNTIF COUNTIFS COUNTBLANK AVERAGEIF AVERAGEIFS MINIFS MAXIFS AGGREGATE ' +
  'INDEX MATCH LOOKUP LARGE SMALL RANK ROWS TEXTJOIN CONCAT'
).split(' ');

/** A function's name as Excel shows it. */
export function functionName(written: string): string {
  return written.toUpperCase().replace(/^_XLFN\./, '');
}

export function findUses(all: readonly Token[]): Map<Token, UsedReference> {
  const tokens = all.filter(({ type }) => type !== tokenTypes.WHITESPACE && type !== tokenTypes.NEWLINE);
  const uses = new Map<Token, UsedReference>();
  // For each open bracket, the function that it belongs to or stands within.
  const brackets: { name: string; isCall: boolean }[] = [];
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    const { name = '', isCall = false } = brackets.at(-1) ?? {};
    if (token.value === ')') brackets.pop();
    else if (token.value === '(') {
      const opensCall = previous?.type === tokenTypes.FUNCTION;
      brackets.push({ name: opensCall ? functionName(previous.value) : name, isCall: opensCall });
    } else if (isReference(token)) {
      const before = previous?.value ?? '';
      const after = tokens[index + 1]?.value ?? '';
      const isArgument = isCall && ['(', ','].includes(before) && [')', ','].includes(after);
      const isFactor = [before, after].some((sign) => sign === '*' || sign === '/');
      uses.set(token, { use: useIn(name, isArgument, before, after), isFactor });
    }
  });
  return uses;
}

function useIn(name: string, isArgument: boolean, before: string, after: string): ReferenceUse {
  if (after === ':') return 'start';
  if (before === ':') return 'end';
  if (name === 'SUMPRODUCT') return 'range';
  if (!isArgument) return 'cell';
  if (TAKE_LISTS.includes(name)) return 'list';
  return TAKE_RANGES.includes(name) ? 'range' : 'cell';
}
