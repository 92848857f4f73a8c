// How a formula uses each of its references, which decides what becomes of one to a row that repeats.
import { type CallExpression, type Identifier, isReference, type Token, tokenTypes } from '@borgar/fx/xlsx';

/**
 * `cell`: one cell stays one. `range`: one cell becomes the range of its copies. `list`: it may become several ranges
 * too. `start` and `end`: it is that end of a range, as in `D6:INDEX(…)`. `cover`: a range in which other rows do no
 * harm, as in a print area.
 */
export type ReferenceUse = 'cell' | 'range' | 'list' | 'start' | 'end' | 'cover';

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

/** A call of a LAMBDA has no name. */
export function nameOfCall({ callee }: CallExpression): string {
  return functionName((callee as Partial<Identifier>).name ?? '');
}

interface Bracket {
  /** The function that it belongs to, or else stands within. */
  name: string;
  isCall: boolean;
}

export function findUses(all: readonly Token[]): Map<Token, ReferenceUse> {
  const tokens = all.filter(({ type }) => type !== tokenTypes.WHITESPACE && type !== tokenTypes.NEWLINE);
  const textAt = (index: number): string => tokens[index]?.value ?? '';
  const uses = new Map<Token, ReferenceUse>();
  const open: Bracket[] = [];
  tokens.forEach((token, index) => {
    const { name = '', isCall = false } = open.at(-1) ?? {};
    const before = textAt(index - 1);
    const after = textAt(index + 1);
    if (token.value === '(') {
      const opensCall = tokens[index - 1]?.type === tokenTypes.FUNCTION;
      open.push({ name: opensCall ? functionName(before) : name, isCall: opensCall });
    } else if (token.value === ')') {
      open.pop();
    } else if (isReference(token)) {
      const isArgument = isCall && ['(', ','].includes(before) && [')', ','].includes(after);
      uses.set(token, useIn(name, isArgument, before, after));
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
