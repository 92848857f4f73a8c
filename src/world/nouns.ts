import type { PluralNames } from '../currency/currency.js';
import type { Settings } from '../format/settings/settings.js';
import { HOME_CURRENCIES } from '../generated/cldr-world.js';
import type { RuleSet } from '../rbnf/rules.js';
import type { NounForms } from './grammar.js';
import type { Speller } from './speller.js';

/** A unit of money, such as the euro or the cent. */
export interface MoneyUnit {
  /** The rules that spell its count, in the gender of its name. */
  set: RuleSet;
  names: PluralNames;
}

/** Matches "f:krone|kroner", and captures the gender and the forms. Either may be missing. */
const GENDER_AND_FORMS = /^(?:([a-z]+):)?(.*)$/;

/** Whether this is the currency of the locale's region, or of its most likely region if it names none. */
export function isHomeCurrency(code: string, tag: string): boolean {
  return HOME_CURRENCIES[new Intl.Locale(tag).maximize().region ?? ''] === code;
}

/**
 * The units of the currency in this language. In a language with genders, a currency whose gender is not known is
 * written by its code, which cannot be bad grammar.
 */
export function unitsOf(speller: Speller, settings: Settings): { major: MoneyUnit; minor?: MoneyUnit } {
  const { currency, options } = settings;
  const { cldr, currencies } = speller.grammar;
  const [majorNoun = '', minorNoun] = currencies[currency.code] ?? [];

  function toUnit(noun: NounForms, preferred: PluralNames | undefined, fallback: PluralNames): MoneyUnit {
    const [, gender, forms] = GENDER_AND_FORMS.exec(noun) ?? [];
    const listed = forms ? speller.toNames(forms) : fallback;
    return { set: speller.counting(gender), names: preferred ?? listed };
  }

  const cldrNames = cldr.names[currency.code] ?? { other: currency.code };
  const major = toUnit(majorNoun, preferredNames(speller, settings), cldrNames);

  const customMinorNames = typeof options.currency === 'object' ? currency.minorNames : undefined;
  if (!minorNoun && !customMinorNames) return { major };
  return { major, minor: toUnit(minorNoun ?? '', customMinorNames, { other: '' }) };
}

/** The names that override the language's usual ones: a custom currency's, or else the short name used at home. */
function preferredNames(speller: Speller, { currency, options, locale }: Settings): PluralNames | undefined {
  const { code, names } = currency;
  const hasCustomName = typeof options.currency === 'object' && names.other !== code;
  if (hasCustomName) return names;

  const { shortNames, homeCurrency } = speller.grammar;
  const tag = locale as string;
  const isHome = isHomeCurrency(code, tag) || (code === homeCurrency && !new Intl.Locale(tag).region);
  const forms = isHome ? shortNames?.[code] : undefined;
  return forms === undefined ? undefined : speller.toNames(forms);
}
