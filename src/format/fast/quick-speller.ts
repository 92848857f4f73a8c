import { memoizeByObject } from '../../memoize.js';
import type { Rule, RulePart, RuleSet } from '../../rbnf/rules.js';
import { spellWhole } from '../../rbnf/spell-whole.js';

const SMALL = 1000;

type Spell = (number: number) => string;

/**
 * The fast path of `spellWhole`, for a language pack's rules and a number that is safe. It keeps the words of each group, such as "Five Lakh ",
 * and joins those. A rule of any other shape goes to `spellWhole`.
 */
export const quickSpeller: (set: RuleSet) => Spell = /* @__PURE__ */ memoizeByObject(
  (set: RuleSet): Spell => {
    const bases = set.rules.map(({ base }) => Number(base));
    const byRule = set.rules.map(
      (rule) => byGroups(rule, set) ?? byOtherSet(rule) ?? ((number: number) => spellWhole(set, number)),
    );
    const small = emptyList();
    return (number) => {
      if (number < SMALL) return (small[number] ??= flatten(spellWhole(set, number)));
      let index = bases.length - 1;
      while ((bases[index] as number) > number) index--;
      return byRule[index]?.(number) ?? spellWhole(set, number);
    };
  },
);

const emptyList = (): (string | undefined)[] => new Array<undefined>(SMALL).fill(undefined);

/** For a rule that ends in its remainder, such as `<< Lakh >>`. */
function byGroups(rule: Rule, set: RuleSet): Spell | undefined {
  const parts = [...rule.parts];
  const last = parts.pop();
  const needsOnlyQuotient = (part: RulePart): boolean => typeof part === 'string' || part.kind === '<';
  if (typeof last !== 'object' || last.kind !== '>' || last.tripled || !parts.every(needsOnlyQuotient))
    return undefined;
  const head = { ...set, rules: [{ ...rule, parts }], smallWords: [] };
  const divisor = Number(rule.divisor);
  let heads: (string | undefined)[] | undefined;
  let spellRest: Spell | undefined;
  return (number) => {
    const quotient = Math.floor(number / divisor);
    const rest = number - quotient * divisor;
    if (rest === 0) return spellWhole(set, number);
    heads ??= emptyList();
    spellRest ??= quickSpeller(last.target as RuleSet);
    return (
      (quotient < SMALL
        ? (heads[quotient] ??= flatten(spellWhole(head, number)))
        : spellWhole(head, number)) + spellRest(rest)
    );
  };
}

/** For `=%other=`, unless the other set passes large numbers on again, which could loop. */
function byOtherSet(rule: Rule): Spell | undefined {
  const other = passesTo(rule);
  if (
    !other ||
    other.rules.some((one, index) => passesTo(one) && (other.rules[index + 1]?.base ?? Infinity) > SMALL)
  )
    return undefined;
  let spell: Spell | undefined;
  return (number) => (spell ??= quickSpeller(other))(number);
}

function passesTo({ parts: [first, second] }: Rule): RuleSet | undefined {
  return typeof first === 'object' && first.kind === '=' && !second ? (first.target as RuleSet) : undefined;
}

/** The same text in one piece. A text that was joined is a tree, which each result that holds it would walk again. */
export function flatten(text: string): string {
  return text.split('').join('');
}
