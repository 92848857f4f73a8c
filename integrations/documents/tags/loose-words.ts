// A tag whose words are neither a helper's call nor a known name has a slip in one of the two. This tells which.
import type { Names } from './names.js';
import { inBrackets, PLAIN_NAME, slipIn, type Tag } from './tag.js';
import { explainUnknownHelper, nearestHelper, USAGES } from './usage.js';

const STEP = `(?:${PLAIN_NAME}|\\[(?:\\\\\\]|[^\\]])*\\]|\\.\\.?)`;
/** Matches `Amount`, `../[Due Date]`, `@root.total` and `"Due Date"`. */
const ONE_OPERAND = new RegExp(`^(?:@?${STEP}(?:[./]${STEP})*|"[^"]*"|'[^']*')$`);
/** Matches `#if Amount Due`: a sigil, a first word and the rest. */
const CALL = /^(#|\^|&|else\s+)?(\S+)\s*([^]*)$/;
/** Matches what follows an operand: ` compact=true`, ` "dd mmm"` or ` as |row|`. */
const AFTER_OPERAND = /\s+(?:\w+\s*=|["']|as\s+\|)[^]*/;
/** Matches `Qty * Rate` and `[Net Pay] + Bonus`, outside brackets and quotation marks. */
const ARITHMETIC = /^((?:\[[^\]]*\]|[^"'[])+?)\s([*+/-])\s/;
/** These tags close or divide a block, or are a partial's. */
const NOT_A_CALL = /^([/>*]|#[>*]|\^$|else$|$)/;

/**
 * Puts brackets around the words that can only be meant as a column, so that the missing column is reported.
 * `inner` has the known names in brackets already, and `typed` is the same text as the user wrote it.
 */
export function settleLooseWords(
  inner: string,
  typed: string,
  names: Names,
  tag: Pick<Tag, 'written' | 'place'>,
): string {
  if (NOT_A_CALL.test(inner) || ONE_OPERAND.test(inner)) return inner;
  const [, sigil = '', first = '', rest = ''] = CALL.exec(inner) ?? [];
  const usage = USAGES.get(first);
  if (isArithmetic(usage ? rest : inner, names) && names.almost(usage ? rest : typed) === undefined)
    throw slipIn(
      tag,
      'a tag does no arithmetic. Work it out in a column of the sheet, and name that column.',
    );
  if (usage) {
    const takesOne = usage.counts[1] === 1 || first === 'date';
    return takesOne ? `${sigil}${first} ${bracketOperand(rest, names)}` : inner;
  }
  if (sigil !== '') return inner;
  if (names.almost(typed) === undefined && looksLikeCall(first, rest, names))
    throw slipIn(tag, explainUnknownHelper(first, `{{${typed}}}`));
  return /["=[]/.test(typed) ? inner : inBrackets(typed);
}

/** A column's own name may well have " - " or " / " in it, so those signs count only after a known name. */
function isArithmetic(operands: string, names: Names): boolean {
  const [, before = '', sign] = ARITHMETIC.exec(operands) ?? [];
  return sign === '*' || sign === '+' || names.find(before.replace(/^\[|\]$/g, '')) !== undefined;
}

/** The words of `inr Amont (Rs.) compact=true` before its options. */
function bracketOperand(operands: string, names: Names): string {
  const operand = operands.replace(AFTER_OPERAND, '');
  // In `{{inr 2026}}`, the column of that year is meant where there is one.
  if (/^\d+$/.test(operand) && names.find(operand) !== undefined)
    return inBrackets(operand) + operands.slice(operand.length);
  const isCallOrPath = operand === '' || ONE_OPERAND.test(operand) || /^\(|["=<>[]/.test(operand);
  // In `inr Amount compact`, the first word is the amount, and the second is the slip.
  const isFollowedByWord = startsWithName(operand, names) && /\s\p{Ll}/u.test(operand);
  if (isCallOrPath || (isFollowedByWord && names.almost(operand) === undefined)) return operands;
  return inBrackets(operand) + operands.slice(operand.length);
}

/** "Total Amount" is a column that the sheet lacks, and "upper Name" a helper that we lack. */
function looksLikeCall(first: string, rest: string, names: Names): boolean {
  if (rest === '') return false;
  const hasOperand = startsWithName(rest, names) || /^["'[]|=/.test(rest);
  if (nearestHelper(first) !== undefined) return hasOperand || /^inr./i.test(first) || rest.startsWith('(');
  return hasOperand && /^[a-z]\w*$/.test(first);
}

function startsWithName(operands: string, names: Names): boolean {
  const [first = ''] = operands.split(/\s/);
  return first === 'rows' || names.find(first) !== undefined;
}
