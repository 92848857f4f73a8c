import type { Whole } from '../decimal/decimal.js';
import { type BodyContext, compileBody, type Extension } from './compile-body.js';
import { expandBrackets } from './compile-rules.js';
import type { RuleLocale } from './rule-locale.js';
import type { Plural, SpecialRuleName } from './rules.js';

const MAX_RULE_LENGTH = 2000;
/** The forms of the counts below this are kept, since `Intl.PluralRules` is slow. */
const FORMS_KEPT_BELOW = 1000;

/** Matches the descriptors of rules for other numbers than whole ones, such as "-x" and "x.x". */
const SPECIAL_DESCRIPTOR = /^(-x|x[.,]x|0[.,]x|x[.,]0|Inf|NaN)\s*$/;
/** Matches "$(cardinal,one{day}other{days})$". */
const PLURAL = /^\$\((cardinal|ordinal),((?:\s*=?\w+\s*\{[^{}]*\})+)\s*\)\$$/;
/** Matches "one{day}" and "=12{dozen}". */
const PLURAL_CASE = /(=?\w+)\s*\{([^}]*)\}/g;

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
      const [, name] = SPECIAL_DESCRIPTOR.exec(descriptor) ?? [];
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
  // As in ICU, a rule with square brackets stands for two: `x.0` also gives `x.x`, and `x.x` also gives `0.x`.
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
  const [, type, cases = ''] = PLURAL.exec(token) ?? [];
  const forms = new Map(Array.from(cases.matchAll(PLURAL_CASE), ([, key, form = '']) => [key, form]));
  const other = forms.get('other') ?? fail('A plural must look like $(cardinal,one{…}other{…})$');

  let rules: Intl.PluralRules | undefined;
  const formFor = (count: Whole): string => {
    rules ??= new Intl.PluralRules(locale.tag, { type: type as Intl.PluralRuleType });
    // Plural rules look only at the last digits of a large number, which `Number` would lose.
    const standIn = typeof count === 'bigint' ? Number(count % 1_000_000_000n) + 1e9 : count;
    return forms.get(`=${count}`) ?? forms.get(rules.select(standIn)) ?? other;
  };

  const keptForms: (string | undefined)[] = [];
  const select = (count: Whole): string => {
    if (count >= FORMS_KEPT_BELOW) return formFor(count);
    const index = Number(count);
    keptForms[index] ??= formFor(count);
    return keptForms[index];
  };
  return { kind: '$', forms: [...forms.values()], select };
}
