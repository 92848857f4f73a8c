import type { PluralNames } from '../currency/currency.js';
import type { Settings } from '../format/settings/settings.js';
import { HOME_CURRENCIES } from '../generated/cldr-world.js';
import type { RuleSet } from '../rbnf/rules.js';
import type { NounForms } from './grammar.js';
import type { Speller } from './speller.js';

/** A unit of money, with the rules for its count. */
export interface MoneyUnit {
  set: RuleSet;
  names: PluralNames;
}

export function isHomeCurrency(code: string, tag: string): boolean {
  return HOME_CURRENCIES[new Intl.Locale(tag).maximize().region ?? ''] === code;
}

/** A currency whose gender is not known goes by its code, which is never bad grammar. */
export function unitsOf(
  speller: Speller,
  { currency, options, locale }: Settings,
): [major: MoneyUnit, minor?: MoneyUnit] {
  const { cldr, currencies, plain, home } = speller.grammar;
  const { code } = currency;
  const tag = locale as string;
  const isHome = isHomeCurrency(code, tag) || (code === home && !new Intl.Locale(tag).region);
  const own = typeof options.currency === 'object' ? currency : undefined;

  function toUnit(noun: NounForms, given: PluralNames | undefined, otherwise: PluralNames): MoneyUnit {
    const [, gender, forms = ''] = /^(?:([a-z]+):)?(.*)$/.exec(noun) ?? [];
    return { set: speller.counting(gender), names: given ?? (forms ? speller.toNames(forms) : otherwise) };
  }
  const [major = '', minor] = currencies[code] ?? [];
  const plainForms = isHome ? plain?.[code] : undefined;
  const preferred =
    own && own.names.other !== code
      ? own.names
      : plainForms === undefined
        ? undefined
        : speller.toNames(plainForms);
  return [
    toUnit(major, preferred, cldr.names[code] ?? { other: code }),
    (minor ?? own?.minorNames) ? toUnit(minor ?? '', own?.minorNames, { other: '' }) : undefined,
  ];
}
