import { invalidOption, quote } from '../errors.js';

/** Parses a language tag. It also accepts CLDR's spellings: "hi_IN" and "root". */
export function canonicalLocale(tag: unknown): Intl.Locale {
  try {
    if (typeof tag === 'string') return new Intl.Locale(tag === 'root' ? 'und' : tag.replaceAll('_', '-'));
  } catch {
    // Intl's own error does not name the tag, so the error below is thrown in its place.
  }
  throw invalidOption(`The locale ${quote(tag)} is not a language tag such as "hi-IN"`);
}
