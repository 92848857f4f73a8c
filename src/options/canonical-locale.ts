import { invalidOption, quote } from '../errors.js';

export function canonicalLocale(tag: unknown): Intl.Locale {
  try {
    if (typeof tag === 'string') return new Intl.Locale(tag === 'root' ? 'und' : tag.replaceAll('_', '-'));
  } catch {
    // Intl's message does not name the tag.
  }
  throw invalidOption(`The locale ${quote(tag)} is not a language tag such as "hi-IN"`);
}
