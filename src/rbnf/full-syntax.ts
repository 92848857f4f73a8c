import type { Whole } from '../decimal/decimal.js';
import { type BodyContext, compileBody, type Extension } from './compile-body.js';
import { expandBrackets } from './compile-rules.js';
import type { RuleLocale } from './rule-locale.js';
import type { Plural, SpecialRuleName } from './rules.js';

const MAX_RULE_LENGTH = 2000;

/** The rest of ICU's rule syntax: decimal patterns, plural forms, and rules for negatives and fractions. */
export function fullSyntax(locale: RuleLocale): Extension {
  return {
    compilePattern(pattern, { fail }) {
      try {
        return locale.compilePattern(pattern);
      } catch (error) {
        return fail((error as Error).message);
      }
    },
    compilePlural: (token, context) => compilePlural(token, context, locale),
    addSpecialRule({ descriptor = '', body, fail }, context) {
      if (body.length > MAX_RULE_LENGTH) fail(`Over ${MAX_RULE_LENGTH} characters`);
      // This set holds collation rules, not number rules.
      if (context.owner.name === '%%lenient-parse') return true;
      const [, name] = /^(-x|x[.,]x|0[.,]x|x[.,]0|Inf|NaN)\s*$/.exec(descriptor) ?? [];
      if (name) addSpecialRule(name, body, context, locale);
      return name !== undefined;
    },
  };
}

function addSpecialRule(descriptor: string, body: string, context: BodyContext, locale: RuleLocale): void {
  const { special } = context.owner;
  const name = descriptor.replace(',', '.') as SpecialRuleName;
  // Of `x.x` and `x,x`, the one with the locale's own separator counts.
  if (special[name] && descriptor[1] !== locale.decimalSeparator) return;
  const [full, short] = expandBrackets(body);
  const parts = compileBody(full, context);
  if (short !== undefined && name === 'x.0') {
    special['x.x'] = parts;
    special[name] = compileBody(short, context);
    return;
  }
  special[name] = parts;
  if (short !== undefined && name === 'x.x') special['0.x'] = compileBody(short, context);
}

function compilePlural(token: string, { fail }: BodyContext, locale: RuleLocale): Plural {
  const [, type, cases = ''] =
    /^\$\((cardinal|ordinal),((?:\s*=?\w+\s*\{[^{}]*\})+)\s*\)\$$/.exec(token) ?? [];
  const forms = new Map(
    Array.from(cases.matchAll(/(=?\w+)\s*\{([^}]*)\}/g), ([, key, form = '']) => [key, form]),
  );
  const other = forms.get('other') ?? fail('A plural must look like $(cardinal,one{…}other{…})$');
  let rules: Intl.PluralRules | undefined;
  const formFor = (count: Whole): string => {
    rules ??= new Intl.PluralRules(locale.tag, { type: type as Intl.PluralRuleType });
    // Plural rules look only at the last digits of a large number, which `Number` would lose.
    const standIn = typeof count === 'bigint' ? Number(count % 1_000_000_000n) + 1e9 : count;
    return forms.get(`=${count}`) ?? forms.get(rules.select(standIn)) ?? other;
  };
  const small: (string | undefined)[] = [];
  return {
    kind: '$',
    forms: [...forms.values()],
    select: (count) => (count < 1000 ? (small[Number(count)] ??= formFor(count)) : formFor(count)),
  };
}
