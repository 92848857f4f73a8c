import { toWhole } from '../decimal/decimal.js';
import { lastOf } from '../older-runtimes.js';
import { type BodyContext, compileBody, type Extension } from './compile-body.js';
import { emptyRuleSet, type Rule, type RuleSet, type RuleSets } from './rules.js';
import { type RuleSource, splitRules } from './split-rules.js';

/** Matches "100", "12/12" and "1000>": a rule's base value, its radix, and a > for each step down of its divisor. */
const DESCRIPTOR = /^(\d{1,100})(?:\/(\d{1,100}))?(>*)$/;

/** Compiles ICU rule text. A later text may continue a rule set of an earlier one with larger numbers. */
export function compileRules(texts: readonly string[], extension?: Extension): RuleSets {
  const sources = texts.flatMap((text) => [...splitRules(text)]);
  const sets = new Map<string, RuleSet>();
  for (const [name] of sources) sets.set(name, emptyRuleSet(name));

  for (const [name, rules] of sources) {
    const owner = sets.get(name) as RuleSet;
    for (const source of rules) {
      const context = { owner, sets, extension, fail: source.fail };
      if (!extension?.addSpecialRule(source, context)) addNumberRule(source, context);
    }
  }
  return sets;
}

/** Gives a rule's text with and without the part in square brackets. `[a|b]` gives `a` with it, and `b` without. */
export function expandBrackets(body: string): [full: string, short?: string] {
  const open = body.indexOf('[');
  const close = body.indexOf(']');
  if (open < 0 || close < open) return [body];
  const [optional = '', otherwise = ''] = body.slice(open + 1, close).split('|');
  const before = body.slice(0, open);
  const after = body.slice(close + 1);
  return [before + optional + after, before + otherwise + after];
}

/** Reads what stands before a rule's colon. A rule without that follows the previous one, so its base is one higher. */
function readDescriptor(
  { descriptor, fail }: RuleSource,
  previous?: Rule,
): { base: bigint; divisor: bigint } {
  const nextBase = previous ? BigInt(previous.base) + 1n : 0n;
  const text = descriptor?.replace(/[\s,.]/g, '') ?? String(nextBase);
  const match = DESCRIPTOR.exec(text) ?? fail('Expected a base value before the colon');
  const [, baseDigits = '', radixDigits = '10', stepsDown = ''] = match;
  const base = BigInt(baseDigits);
  const radix = BigInt(radixDigits);
  if (previous && base < previous.base) fail('Rules must rise in order');
  if (radix < 2n) fail('The radix must be at least 2');

  // The divisor is the highest power of the radix that the base value reaches.
  let divisor = 1n;
  while (divisor * radix <= base) divisor *= radix;
  divisor /= radix ** BigInt(stepsDown.length);
  if (divisor === 0n) fail('There are too many ">" after the base value');
  return { base, divisor };
}

function addNumberRule(source: RuleSource, context: BodyContext): void {
  const { rules } = context.owner;
  const previous = lastOf(rules);
  const { base, divisor } = readDescriptor(source, previous);

  const add = (start: bigint, text: string): void => {
    const parts = compileBody(text, context);
    const hasRemainder = parts.some((part) => typeof part !== 'string' && part.kind === '>');
    const skipsMultiples = hasRemainder && start % divisor !== 0n;
    rules.push({ base: toWhole(start), divisor: toWhole(divisor), parts, previous, skipsMultiples });
  };

  // `100: << hundred[ >>]` stands for two rules: one for 100 without the brackets' text, and one from 101 with it.
  const [full, short] = expandBrackets(source.body);
  if (short !== undefined && base > 0n && base % divisor === 0n) {
    add(base, short);
    add(base + 1n, full);
  } else {
    add(base, full);
  }
}
