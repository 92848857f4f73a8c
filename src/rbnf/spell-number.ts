import {
  abs,
  type Decimal,
  fromWhole,
  isLess,
  multiply,
  ONE,
  splitDigits,
  subtract,
  toText,
  toWhole,
  type Whole,
} from '../decimal/decimal.js';
import { divide, round } from '../decimal/round.js';
import { quote, rangeError } from '../errors.js';
import { emptyRuleSet, type Rule, type RulePart, type RuleSet, type Substitution } from './rules.js';
import { type Effort, enterRule, leaveRule, requireRule, spellWhole } from './spell-whole.js';

/** Any number that rules can spell. A `number` here is always infinite or `NaN`. */
export type Spellable = Decimal | number;

/** Spells any number, choosing its rule as ICU does. */
export function spellNumber(set: RuleSet, value: Spellable, effort: Effort = { depth: 0, steps: 0 }): string {
  if (typeof value === 'number') return spellNotFinite(set, value, effort);
  if (value.units < 0n) return spellNegative(set, value, effort);
  const isWhole = splitDigits(value)[1] === '';
  const parts = isWhole ? specialRuleForWhole(set, effort) : specialRuleForFraction(set, value);
  if (parts) return applyFractionRule(parts, set, value, effort);
  const nearest = wholeOf(value, 'halfExpand');
  return isWhole
    ? spellWhole(set, nearest, effort)
    : applyNumberRule(requireRule(set, nearest), value, effort);
}

/** As in ICU, `x.0` takes a whole number only where the caller asked for this rule set, or it has no other rule. */
function specialRuleForWhole({ special, rules }: RuleSet, effort: Effort): readonly RulePart[] | undefined {
  return effort.depth === 0 || rules.length === 0 ? special['x.0'] : undefined;
}

function specialRuleForFraction({ special }: RuleSet, value: Decimal): readonly RulePart[] | undefined {
  const belowOne = isLess(value, ONE) ? special['0.x'] : undefined;
  return belowOne ?? special['x.x'] ?? special['x.0'];
}

function wholeOf(value: Decimal, mode: 'trunc' | 'halfExpand'): Whole {
  return toWhole(divide(value, ONE, 0, mode).units);
}

/** Joins the texts of a rule's parts. `count` chooses the plural forms, and `substitute` writes the numbers. */
function join(
  parts: readonly RulePart[],
  count: Whole,
  effort: Effort,
  substitute: (part: Substitution) => string,
): string {
  enterRule(effort);
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    return part.kind === '$' ? part.select(count) : substitute(part);
  });
  return leaveRule(effort, texts.join(''));
}

/** Writes a number by the rule set or the pattern that a substitution names. */
function write({ target }: Substitution, value: Spellable, effort: Effort): string {
  if (typeof target !== 'function') return spellNumber(target, value, effort);
  return typeof value === 'number' ? spellNumber(emptyRuleSet(''), value, effort) : target(value);
}

function spellNotFinite(set: RuleSet, value: number, effort: Effort): string {
  const sizeName = Number.isNaN(value) ? 'NaN' : 'Inf';
  const parts = set.special[value < 0 ? '-x' : sizeName];
  if (!parts && value < 0) return `-${spellNotFinite(set, Infinity, effort)}`;
  if (!parts) return Number.isNaN(value) ? 'NaN' : '∞';
  return join(parts, 0, effort, (part) => write(part, part.kind === '=' ? value : Math.abs(value), effort));
}

function spellNegative(set: RuleSet, value: Decimal, effort: Effort): string {
  const size = wholeOf(abs(value), 'halfExpand');
  const parts = set.special['-x'] ?? requireRule(set, size).parts;
  const passesSignOn = parts.some((part) => typeof part !== 'string' && part.kind === '=');
  // ICU would write the number without its sign.
  if (!set.special['-x'] && !passesSignOn) {
    throw rangeError(
      'invalid-amount',
      `${set.name} has no rule for a negative number such as ${quote(toText(value))}`,
    );
  }
  return join(parts, size, effort, (part) => write(part, part.kind === '=' ? value : abs(value), effort));
}

/** Applies a rule for whole numbers to a number with decimals, in a rule set that has no rule for fractions. */
function applyNumberRule(rule: Rule, value: Decimal, effort: Effort): string {
  const divisor = fromWhole(rule.divisor);
  const quotient = divide(value, divisor, 0, 'trunc');
  const shares = { '<': quotient, '>': subtract(value, multiply(quotient, divisor)), '=': value };
  return join(rule.parts, toWhole(quotient.units), effort, (part) =>
    part.kind === '<' && typeof part.target === 'function'
      ? part.target(value, rule.divisor)
      : write(part, shares[part.kind], effort),
  );
}

/** Applies one of the rules `x.x`, `0.x` and `x.0`, in which `<<` is the whole part and `>>` the fraction. */
function applyFractionRule(
  parts: readonly RulePart[],
  owner: RuleSet,
  value: Decimal,
  effort: Effort,
): string {
  const integer = round(value, 0, 'trunc');
  const fraction = subtract(value, integer);
  const count = wholeOf(value, isLess(value, ONE) ? 'halfExpand' : 'trunc');
  return join(parts, count, effort, (part) => {
    const { kind, target, tripled } = part;
    if (kind !== '>') return write(part, kind === '<' ? integer : value, effort);
    if (typeof target === 'function') return target(fraction);
    if (target !== owner) return spellFraction(target, fraction, effort);
    const digits = Array.from(splitDigits(fraction)[1] || '0', (digit) =>
      spellWhole(owner, Number(digit), effort),
    );
    return digits.join(tripled ? '' : ' ');
  });
}

/** In a fraction rule set the base values are denominators, and the one that comes nearest is used. */
function spellFraction(set: RuleSet, fraction: Decimal, effort: Effort): string {
  let best: { index: number; numerator: Whole; error: Decimal } | undefined;
  for (const [index, { base }] of set.rules.entries()) {
    const exact = multiply(fraction, fromWhole(base));
    const numerator = wholeOf(exact, 'halfExpand');
    const error = abs(subtract(exact, fromWhole(numerator)));
    if (base > 0 && (!best || isLess(error, best.error))) best = { index, numerator, error };
  }
  if (!best) throw rangeError('invalid-rules', `${set.name} has no denominator for a fraction`);
  const { index, numerator } = best;
  // Of two rules for one denominator, the first is for a numerator of 1.
  const [first, second] = set.rules.slice(index, index + 2) as [Rule, Rule?];
  const rule = numerator !== 1 && second?.base === first.base ? second : first;
  return join(rule.parts, numerator, effort, (part) => {
    if (part.kind !== '<') return write(part, fraction, effort);
    // `<…<<` writes the zeros that follow the point: "zero five" for five hundredths.
    let zeros = '';
    if (part.tripled && numerator > 0 && typeof part.target !== 'function') {
      for (let size = BigInt(numerator) * 10n; size < rule.base; size *= 10n)
        zeros += `${spellWhole(part.target, 0, effort)} `;
    }
    return zeros + write(part, fromWhole(numerator), effort);
  });
}
