import { memoizeByObject } from '../../memoize.js';
import type { Rule, RulePart, RuleSet } from '../../rbnf/rules.js';
import { KEPT_BELOW, spellWhole } from '../../rbnf/spell-whole.js';

type Spell = (number: number) => string;

/**
 * The fast path of `spellWhole`, for a language pack's rules and a safe integer. It keeps the words of each group,
 * such as "Five Lakh ", and joins those. A rule of any other shape goes to `spellWhole`.
 */
export const quickSpeller: (set: RuleSet) => Spell = /* @__PURE__ */ memoizeByObject(makeSpeller);

function makeSpeller(set: RuleSet): Spell {
  const general: Spell = (number) => spellWhole(set, number);
  const bases = set.rules.map(({ base }) => Number(base));
  const spellers = set.rules.map((rule) => groupSpeller(rule, set) ?? forwardingSpeller(rule) ?? general);
  const smallWords = emptyWordList();

  return (number) => {
    if (number < KEPT_BELOW) {
      smallWords[number] ??= flatten(general(number));
      return smallWords[number];
    }
    let index = bases.length - 1;
    while ((bases[index] as number) > number) index--;
    const spell = spellers[index] ?? general;
    return spell(number);
  };
}

function emptyWordList(): (string | undefined)[] {
  return new Array<undefined>(KEPT_BELOW).fill(undefined);
}

/** A speller for a rule such as `<< Lakh >>`, which ends in its remainder, and before that needs only the quotient. */
function groupSpeller(rule: Rule, set: RuleSet): Spell | undefined {
  const headParts = [...rule.parts];
  const last = headParts.pop();
  const endsInRemainder = typeof last === 'object' && last.kind === '>' && !last.tripled;
  const needsOnlyQuotient = (part: RulePart): boolean => typeof part === 'string' || part.kind === '<';
  if (!endsInRemainder || !headParts.every(needsOnlyQuotient)) return undefined;

  // This set has only the rule without its remainder, so it spells 5,12,345 as "Five Lakh ".
  const headSet = { ...set, rules: [{ ...rule, parts: headParts }], smallWords: [] };
  const divisor = Number(rule.divisor);
  // Both are made at first use: most rules are never reached, and the remainder's set may be this very one.
  let heads: (string | undefined)[] | undefined;
  let spellRemainder: Spell | undefined;

  return (number) => {
    const quotient = Math.floor(number / divisor);
    const remainder = number - quotient * divisor;
    if (remainder === 0) return spellWhole(set, number);
    spellRemainder ??= quickSpeller(last.target as RuleSet);
    if (quotient >= KEPT_BELOW) return spellWhole(headSet, number) + spellRemainder(remainder);
    heads ??= emptyWordList();
    heads[quotient] ??= flatten(spellWhole(headSet, number));
    return heads[quotient] + spellRemainder(remainder);
  };
}

/** A speller for a rule such as `=%other=`. There is none if the other set forwards large numbers too, which could loop. */
function forwardingSpeller(rule: Rule): Spell | undefined {
  const other = forwardsTo(rule);
  if (!other || forwardsLargeNumbers(other)) return undefined;
  let spell: Spell | undefined;
  return (number) => {
    spell ??= quickSpeller(other);
    return spell(number);
  };
}

function forwardsLargeNumbers({ rules }: RuleSet): boolean {
  return rules.some((rule, index) => {
    const nextBase = rules[index + 1]?.base ?? Infinity;
    return forwardsTo(rule) !== undefined && nextBase > KEPT_BELOW;
  });
}

/** The rule set that a rule hands its whole number to, if the rule does nothing else. */
function forwardsTo({ parts }: Rule): RuleSet | undefined {
  const [only] = parts;
  const forwards = parts.length === 1 && typeof only === 'object' && only.kind === '=';
  return forwards ? (only.target as RuleSet) : undefined;
}

/**
 * Copies a text into one piece of memory. V8 keeps a joined text as a tree of its pieces, and would walk that tree
 * again for every result that includes it.
 */
export function flatten(text: string): string {
  return text.split('').join('');
}
