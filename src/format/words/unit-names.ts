import type { PluralNames } from '../../currency/currency.js';
import { invalidOption } from '../../errors.js';
import type { Noun } from '../../locales/language-pack.js';
import type { Settings } from '../settings/settings.js';

/** What the major and minor unit are called in words. Another currency is never called rupees. */
export function unitNames({ currency, pack, options }: Settings): readonly [major: Noun, minor?: Noun] {
  if (currency.code === 'INR') return [pack.phrases.rupee, pack.phrases.paisa];
  const minor = currency.minorNames ? toNoun(currency.minorNames) : pack.minorUnits?.[currency.code];
  if (!minor && (typeof options.currency !== 'object' || currency.names.other === currency.code))
    throw noWords(currency.code);
  return [toNoun(currency.names), minor];
}

export function noWords(code: string): RangeError {
  return invalidOption(
    `This language has no words for ${code}; pass a currency object with names and minorNames`,
  );
}

function toNoun({ one, other }: PluralNames): Noun {
  const titleCase = (name: string): string => name.replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
  return { one: titleCase(one ?? other), other: titleCase(other) };
}
