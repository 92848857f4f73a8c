import type { Currency, PluralNames } from '../../currency/currency.js';
import { invalidOption } from '../../errors.js';
import type { Noun } from '../../locales/language-pack.js';
import type { Settings } from '../settings/settings.js';

/** What the major and minor unit are called in words. Another currency is never called rupees. */
export function unitNames({ currency, pack, options }: Settings): readonly [major: Noun, minor?: Noun] {
  if (currency.code === 'INR') return [pack.phrases.rupee, pack.phrases.paisa];
  const { code, names, minorNames } = currency;
  const isUsersOwn = typeof options.currency === 'object';
  // A neighbouring country's currency may have the rupee's name, as the taka has in Bengali.
  if (code === pack.neighbour?.code && !isUsersOwn)
    return [pack.phrases.rupee, pack.neighbour.minor ?? pack.phrases.paisa];

  const minor = minorNames ? toNoun(minorNames) : pack.minorUnits?.[code];
  const hasMajorName = isUsersOwn ? names.other !== code : Boolean(pack.minorUnits);
  if (!minor && !hasMajorName)
    throw invalidOption(
      `This language has no words for ${code}; pass a currency object with names and minorNames`,
    );
  return [toNoun(names), minor];
}

/** The decimals of the minor unit. A currency that is written with none still has one, as the yen has the sen. */
export function minorDigitsOf({ code, digits }: Currency): number {
  return digits || (code === 'IQD' ? 3 : 2);
}

function toNoun({ one, other }: PluralNames): Noun {
  // This matches the first letter of each word in "pounds sterling".
  const titleCase = (name: string): string => name.replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
  return { one: titleCase(one ?? other), other: titleCase(other) };
}
