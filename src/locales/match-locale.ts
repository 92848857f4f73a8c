import { invalidOption, quote } from '../errors.js';
import { memoize } from '../memoize.js';
import type { OptionRule } from '../options/check-options.js';
import { isPack } from './check-pack.js';
import type { LanguagePack } from './language-pack.js';

/** A BCP 47 tag, a language pack, or a list of them in order of preference. */
export type Locales = Locale | readonly Locale[];

type Locale = string | Intl.Locale | LanguagePack;

interface LocaleMatch {
  pack: LanguagePack;
  /** What `resolvedOptions` reports: the tag without extensions, or the pack that was passed in. */
  locale: string | LanguagePack;
  /** The `-u-` keywords. */
  keywords: Keywords;
}

type Keywords = Partial<Record<string, string>>;

interface Tag {
  language: string;
  base: string;
  keywords: Keywords;
}

const TAG = /^([a-z]{2,3}|[a-z]{5,8})((?:-[a-z\d]{2,8})*)((?:-[a-z\d]{1,8})*)$/i;

export const LOCALES: OptionRule = {
  expects: 'a language tag, a whole language pack or a list of them',
  accepts: (value) =>
    toList(value).every((item) => typeof item === 'string' || 'baseName' in Object(item) || isPack(item)),
};

function toList<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? (items as Item[]) : [items as Item];
}

const readTag = /* @__PURE__ */ memoize((tag): Tag => {
  const [, language, subtags = '', extensions = ''] = (tag.length < 200 && TAG.exec(tag)) || [];
  if (!language) throw invalidOption(`The locale ${quote(tag)} is not a language tag such as "hi-IN"`);
  const unicode = /-u((?:-\w{2,})+)/.exec(extensions.toLowerCase().replace(/-x-.*/, ''))?.[1] ?? '';
  const keywords: Keywords = {};
  for (const [, key = '', value] of unicode.matchAll(/-(\w\w)-(\w{3,})/g)) keywords[key] ??= value;
  return { language: language.toLowerCase(), base: language.toLowerCase() + subtags, keywords };
});

/** The first of `locales` whose language has a pack, and where none has, English, which `packs` lists first. */
export function matchLocale(locales: Locales = [], packs: readonly LanguagePack[]): LocaleMatch {
  let keywords: Keywords | undefined;
  for (const locale of toList(locales)) {
    if (isPack(locale)) return { pack: locale, locale, keywords: {} };
    const tag = readTag(String(locale));
    const pack = packs.find(({ language }) => language === tag.language);
    if (pack) return { pack, locale: tag.base, keywords: tag.keywords };
    // An unknown language must not turn the dollars of `-u-cu-usd` into rupees.
    keywords ??= tag.keywords;
  }
  return { pack: packs[0] as LanguagePack, locale: 'en-IN', keywords: keywords ?? {} };
}

export function supportedLocales(tags: string | readonly string[], packs: readonly LanguagePack[]): string[] {
  return [...new Set(toList(tags))].filter((tag: unknown) => {
    const { language } = readTag(String(tag));
    return packs.some((pack) => pack.language === language);
  });
}
