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
  /** Whether the formula adds it, as it does a balance. It multiplies a rate, and compares or chooses a limit or a fee. */
  isAddend: boolean;
  /** Whether it is all of the formula. */
  isAlone: boolean;
}

/** These take any number of ranges. Excel's AutoSum writes `SUM(D6)` under a single row. */
const TAKE_LISTS = ['SUM', 'SUBTOTAL', 'COUNT', 'COUNTA', 'MIN', 'MAX', 'AVERAGE', 'MEDIAN', 'PRODUCT'];
const TAKE_RANGES = (
  'SUMIF SUMIFS COUNTIF COUNTIFS COUNTBLANK AVERAGEIF AVERAGEIFS MINIFS MAXIFS AGGREGATE ' +
  'INDEX MATCH LOOKUP LARGE SMALL RANK ROWS TEXTJOIN CONCAT'
).split(' ');

const ADDING = ['SUM', 'N'];

/** A function's name as Excel shows it. */
export function functionName(written: string): string {
  return written.toUpperCase().replace(/^_XLFN\./, '');
}

interface Bracket {
  /** The function that it belongs to, or else stands within. */
  name: string;
  isCall: boolean;
  /** The sign before it, or before its function's name. */
  before: string;
  references: UsedReference[];
}

export function findUses(all: readonly Token[]): Map<Token, UsedReference> {
  const tokens = all.filter(({ type }) => type !== tokenTypes.WHITESPACE && type !== tokenTypes.NEWLINE);
  const textAt = (index: number): string => tokens[index]?.value ?? '';
  const uses = new Map<Token, UsedReference>();
  const open: Bracket[] = [];
  tokens.forEach((token, index) => {
    const { name = '', isCall = false } = open.at(-1) ?? {};
    const before = textAt(index - 1);
    const after = textAt(index + 1);
    if (token.value === '(') {
      const opensCall = tokens[index - 1]?.type === tokenTypes.FUNCTION;
      const own = opensCall ? { name: functionName(before), before: textAt(index - 2) } : { name, before };
      open.push({ ...own, isCall: opensCall, references: [] });
    } else if (token.value === ')') {
      const closed = open.pop();
      if (closed && !areAdditive(closed.before, after))
        for (const used of closed.references) used.isAddend = false;
    } else if (isReference(token)) {
      const isArgument = isCall && ['(', ','].includes(before) && [')', ','].includes(after);
      const isTerm = [before, after].some((sign) => sign === '+' || sign === '-') || ADDING.includes(name);
      const used = {
        use: useIn(name, isArgument, before, after),
        isAddend: isTerm && areAdditive(before, after),
        isAlone: tokens.length === 1,
      };
      for (const bracket of open) bracket.references.push(used);
      uses.set(token, used);
    }
  });
  // The first E5 of `IF(D6="",E5,E5+D6)` is a balance too.
  const addends = new Set([...uses].flatMap(([{ value }, { isAddend }]) => (isAddend ? value : [])));
  for (const [{ value }, used] of uses) used.isAddend = addends.has(value);
  return uses;
}

function areAdditive(...signs: string[]): boolean {
  return signs.every((sign) => ['', '(', ')', ',', '+', '-'].includes(sign));
}

function useIn(name: string, isArgument: boolean, before: string, after: string): ReferenceUse {
  if (after === ':') return 'start';
  if (before === ':') return 'end';
  if (name === 'SUMPRODUCT') return 'range';
  if (!isArgument) return 'cell';
  if (TAKE_LISTS.includes(name)) return 'list';
  return TAKE_RANGES.includes(name) ? 'range' : 'cell';
}
