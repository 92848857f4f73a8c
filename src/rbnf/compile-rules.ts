import { toWhole } from '../decimal/decimal.js';
import { lastOf } from '../older-runtimes.js';
import { type BodyContext, compileBody, type Extension } from './compile-body.js';
import { emptyRuleSet, type RuleSet, type RuleSets } from './rules.js';
import { type RuleSource, splitRules } from './split-rules.js';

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

/** The body with its optional text, and without. `[a|b]` gives `b` in its place. */
export function expandBrackets(body: string): [full: string, short?: string] {
  const [open, close] = [body.indexOf('['), body.indexOf(']')];
  if (open < 0 || close < open) return [body];
  const [optional = '', otherwise = ''] = body.slice(open + 1, close).split('|');
  const [before, after] = [body.slice(0, open), body.slice(close + 1)];
  return [before + optional + after, before + otherwise + after];
}

function addNumberRule({ descriptor, body, fail }: RuleSource, context: BodyContext): void {
  const { rules } = context.owner;
  const previous = lastOf(rules);
  const match = /^(\d{1,100})(?:\/(\d{1,100}))?(>*)$/.exec(
    descriptor?.replace(/[\s,.]/g, '') ?? String(previous ? BigInt(previous.base) + 1n : 0),
  );
  const [, digits = '', radixDigits = '10', lowered = ''] =
    match ?? fail('Expected a base value before the colon');
  const [base, radix] = [BigInt(digits), BigInt(radixDigits)];
  if (previous && base < previous.base) fail('Rules must rise in order');
  if (radix < 2n) fail('The radix must be at least 2');

  let divisor = 1n;
  while (divisor * radix <= base) divisor *= radix;
  divisor /= radix ** BigInt(lowered.length);
  if (divisor === 0n) fail('There are too many ">" after the base value');

  const add = (start: bigint, text: string): void => {
    const parts = compileBody(text, context);
    const hasRemainder = parts.some((part) => typeof part !== 'string' && part.kind === '>');
    const skipsMultiples = hasRemainder && start % divisor !== 0n;
    rules.push({ base: toWhole(start), divisor: toWhole(divisor), parts, previous, skipsMultiples });
  };
  const [full, short] = expandBrackets(body);
  if (short !== undefined && base > 0n && base % divisor === 0n) {
    add(base, short);
    add(base + 1n, full);
  } else {
    add(base, full);
  }
}
