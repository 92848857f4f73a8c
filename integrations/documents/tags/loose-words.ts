// Handles a tag with several words that are neither a valid call nor a known name. The mistake may be in a column's
// name, as in `{{Total Amont}}`, or in a helper's, as in `{{inrWord Amount}}`. This file decides which.
import type { Names } from './names.js';
import { inBrackets, PLAIN_NAME, slipIn, type Tag } from './tag.js';
import { explainUnknownHelper, nearestHelper, USAGES } from './usage.js';

/** One step of a path: `Amount`, `[Due Date]`, `.` or `..`. */
const STEP = `(?:${PLAIN_NAME}|\\[(?:\\\\\\]|[^\\]])*\\]|\\.\\.?)`;
/** Matches `Amount`, `../[Due Date]`, `@root.total` and `"Due Date"`. */
const ONE_OPERAND = new RegExp(`^(?:@?${STEP}(?:[./]${STEP})*|"[^"]*"|'[^']*')$`);
/** Splits `#if Amount Due` into the sigil "#", the first word and the rest. */
const CALL = /^(#|\^|&|else\s+)?(\S+)\s*([^]*)$/;
/** Matches what follows an operand: ` compact=true`, ` "dd mmm"` or ` as |row|`. */
const AFTER_OPERAND = /\s+(?:\w+\s*=|["']|as\s+\|)[^]*/;
/** Matches a sign that shows an operand to be more than a name, as in `(gt a b)` or `Amount > 0`. */
const EXPRESSION_SIGN = /^\(|["=<>[]/;
/** Matches `Qty * Rate` and `[Net Pay] + Bonus`, outside brackets and quotation marks. */
const ARITHMETIC = /^((?:\[[^\]]*\]|[^"'[])+?)\s([*+/-])\s/;
/**
 * Matches the content of a tag that closes or divides a block, belongs to a partial, or is empty: `/if`, `else`,
 * `> name`.
 */
const NOT_A_CALL = /^([/>*]|#[>*]|\^$|else$|$)/;

/**
 * Puts brackets around the words that can only be meant as a column, so that the missing column is reported. `inner`
 * has the known names in brackets already, and `typed` is the same text as the user wrote it.
 */
export function bracketLooseWords(
  inner: string,
  typed: string,
  names: Names,
  tag: Pick<Tag, 'written' | 'place'>,
): string {
  if (NOT_A_CALL.test(inner) || ONE_OPERAND.test(inner)) return inner;
  const [, sigil = '', first = '', rest = ''] = CALL.exec(inner) ?? [];
  const usage = USAGES.get(first);
  const operands = usage ? rest : inner;
  const typedOperands = usage ? rest : typed;
  if (isArithmetic(operands, names) && names.findSimilar(typedOperands) === undefined)
    throw slipIn(
      tag,
      'a tag does no arithmetic. Work it out in a column of the sheet, and name that column.',
    );

  if (usage) {
    // The second operand of `date` is in quotation marks, so its other words can only be one name too.
    const takesOneName = usage.most === 1 || first === 'date';
    return takesOneName ? `${sigil}${first} ${bracketOperand(rest, names)}` : inner;
  }
  return sigil === '' ? bracketWholeTag(inner, typed, names, tag) : inner;
}

/** Takes a tag that starts with no known helper for one name, unless it looks like the call of an unknown helper. */
function bracketWholeTag(
  inner: string,
  typed: string,
  names: Names,
  tag: Pick<Tag, 'written' | 'place'>,
): string {
  const [, , first = '', rest = ''] = CALL.exec(inner) ?? [];
  if (names.findSimilar(typed) === undefined && looksLikeCall(first, rest, names))
    throw slipIn(tag, explainUnknownHelper(first, `{{${typed}}}`));
  const hasCallSyntax = /["=[]/.test(typed);
  return hasCallSyntax ? inner : inBrackets(typed);
}

/**
 * Whether the operands are a calculation. A column's name may have " - " or " / " in it, so those count only after a
 * known name.
 */
function isArithmetic(operands: string, names: Names): boolean {
  const [, before = '', sign] = ARITHMETIC.exec(operands) ?? [];
  return sign === '*' || sign === '+' || names.find(before.replace(/^\[|\]$/g, '')) !== undefined;
}

/**
 * Puts brackets around the words before a helper's options: `Amont (Rs.) compact=true` gives
 * `[Amont (Rs.)] compact=true`.
 */
function bracketOperand(operands: string, names: Names): string {
  const operand = operands.replace(AFTER_OPERAND, '');
  return isMeantAsName(operand, names) ? inBrackets(operand) + operands.slice(operand.length) : operands;
}

function isMeantAsName(operand: string, names: Names): boolean {
  // In `{{inr 2026}}`, the column of that year is meant if there is one.
  if (/^\d+$/.test(operand) && names.find(operand) !== undefined) return true;
  if (operand === '' || ONE_OPERAND.test(operand) || EXPRESSION_SIGN.test(operand)) return false;

  // In `inr Amount compact`, the first word is the amount, and the lower-case word after it is the mistake.
  const isFollowedByWord = startsWithName(operand, names) && /\s\p{Ll}/u.test(operand);
  return !isFollowedByWord || names.findSimilar(operand) !== undefined;
}

/**
 * Tells the call of an unknown helper, such as "upper Name", from the name of an unknown column, such as
 * "Total Amount".
 */
function looksLikeCall(first: string, rest: string, names: Names): boolean {
  if (rest === '') return false;
  const hasLiteralOrOption = /^["'[]|=/.test(rest);
  const hasOperand = startsWithName(rest, names) || hasLiteralOrOption;
  if (nearestHelper(first) !== undefined) return hasOperand || /^inr./i.test(first) || rest.startsWith('(');
  const isSpeltLikeHelper = /^[a-z]\w*$/.test(first);
  return hasOperand && isSpeltLikeHelper;
}

function startsWithName(operands: string, names: Names): boolean {
  const [first = ''] = operands.split(/\s/);
  return first === 'rows' || names.find(first) !== undefined;
}
