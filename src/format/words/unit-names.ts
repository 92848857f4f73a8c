import type { Currency, PluralNames } from '../../currency/currency.js';
import { invalidOption } from '../../errors.js';
import type { Noun } from '../../locales/language-pack.js';
import type { Settings } from '../settings/settings.js';

/** What the major and minor unit are called in words. Another currency is never called rupees. */
export function unitNames({ currency, pack, options }: Settings): readonly [major: Noun, minor?: Noun] {
  if (currency.code === 'INR') return [pack.phrases.rupee, pack.phrases.paisa];
  const { code, names, minorNames } = currency;
  const isOwn = typeof options.currency === 'object';
  if (code === pack.neighbour?.code && !isOwn)
    return [pack.phrases.rupee, pack.neighbour.minor ?? pack.phrases.paisa];
  const minor = minorNames ? toNoun(minorNames) : pack.minorUnits?.[code];
  if (!minor && (isOwn ? names.other === code : !pack.minorUnits))
    throw invalidOption(
      `This language has no words for ${code}; pass a currency object with names and minorNames`,
    );
  return [toNoun(names), minor];
}

/** The decimals of the minor unit, also where it is too small to be written by default. */
export function minorDigitsOf({ code, digits }: Currency): number {
  return digits || (code === 'IQD' ? 3 : 2);
}

function toNoun({ one, other }: PluralNames): Noun {
  const titleCase = (name: string): string => name.replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
  return { one: titleCase(one ?? other), other: titleCase(other) };
}
