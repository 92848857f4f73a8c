import { fromWhole, toWhole, type Whole } from '../decimal/decimal.js';
import { quote, rangeError } from '../errors.js';
import type { Rule, RuleSet, Substitution } from './rules.js';

/** The words of the numbers below this are kept. */
export const KEPT_BELOW = 1000;
const MAX_DEPTH = 200;
const MAX_STEPS = 50_000;
const MAX_LENGTH = 100_000;

/** The work done for one number so far, so that rules which loop or multiply without end are refused. */
export interface Effort {
  depth: number;
  steps: number;
}

/** Counts the start of a rule's work. */
export function enterRule(effort: Effort): void {
  effort.depth++;
  effort.steps++;
  if (effort.depth > MAX_DEPTH || effort.steps > MAX_STEPS)
    throw rangeError('invalid-rules', 'The rules loop: they keep calling each other for this number');
}

/** Counts the end of a rule's work, and passes its text on. */
export function leaveRule(effort: Effort, text: string): string {
  effort.depth--;
  if (text.length > MAX_LENGTH)
    throw rangeError('invalid-rules', `The rules loop, or write over ${MAX_LENGTH} characters`);
  return text;
}

/** Spells a whole number that is not negative. */
export function spellWhole(set: RuleSet, whole: Whole, effort: Effort = { depth: 0, steps: 0 }): string {
  if (typeof whole !== 'number' || whole >= KEPT_BELOW)
    return applyRule(requireRule(set, whole), whole, effort);
  set.smallWords[whole] ??= applyRule(requireRule(set, whole), whole, effort);
  return set.smallWords[whole];
}

/** The last rule whose base value the number reaches. */
export function requireRule({ name, rules }: RuleSet, whole: Whole): Rule {
  let index = rules.length - 1;
  while (index >= 0 && (rules[index] as Rule).base > whole) index--;
  let rule = rules[index];
  if (rule?.skipsMultiples && remainderOf(whole, rule.divisor) === 0) rule = rules[index - 1];
  if (!rule) throw rangeError('invalid-rules', `${name} has no rule for ${quote(whole)}`);
  return rule;
}

function applyRule(rule: Rule, whole: Whole, effort: Effort): string {
  enterRule(effort);
  let text = '';
  for (const part of rule.parts) {
    if (typeof part === 'string') text += part;
    else if (part.kind === '$') text += part.select(quotientOf(whole, rule.divisor));
    else text += substitute(part, rule, whole, effort);
  }
  return leaveRule(effort, text);
}

function substitute(
  { kind, target, tripled }: Substitution,
  rule: Rule,
  whole: Whole,
  effort: Effort,
): string {
  const share = shareOf(kind, whole, rule.divisor);
  if (typeof target === 'function')
    return kind === '<' ? target(fromWhole(whole), rule.divisor) : target(fromWhole(share));
  return tripled && kind === '>' && rule.previous
    ? applyRule(rule.previous, share, effort)
    : spellWhole(target, share, effort);
}

/** The part of a number that a substitution writes. */
function shareOf(kind: Substitution['kind'], whole: Whole, divisor: Whole): Whole {
  if (kind === '<') return quotientOf(whole, divisor);
  return kind === '>' ? remainderOf(whole, divisor) : whole;
}

function quotientOf(whole: Whole, divisor: Whole): Whole {
  return typeof whole === 'number' && typeof divisor === 'number'
    ? Math.floor(whole / divisor)
    : toWhole(BigInt(whole) / BigInt(divisor));
}

function remainderOf(whole: Whole, divisor: Whole): Whole {
  return typeof whole === 'number' && typeof divisor === 'number'
    ? whole % divisor
    : toWhole(BigInt(whole) % BigInt(divisor));
}
