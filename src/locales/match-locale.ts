import { invalidOption, quote } from '../errors.js';
import { memoize } from '../memoize.js';
import type { OptionRule } from '../options/check-options.js';
import { isPack } from './check-pack.js';
import type { LanguagePack } from './language-pack.js';

/** A BCP 47 tag, a language pack, or a list of them in order of preference. */
export type Locales = Locale | readonly Locale[];

type Locale = string | Intl.Locale | LanguagePack;

/** A language of `inr-format/world`. */
export interface WorldLanguage {
  /** Its subtag, or `'und'` for the one that stands for all others. */
  readonly language: string;
  /** Whether it is for this tag. */
  readonly serves: (tag: string) => boolean;
}

/** More languages for `locale` to be matched against. */
export type Languages = Language | readonly (Language | readonly Language[])[];

type Language = LanguagePack | WorldLanguage;

interface LocaleMatch {
  /** English, for a world language. */
  pack: LanguagePack;
  world?: WorldLanguage;
  /** The first of the tags, where none has a language. */
  unknown?: string | undefined;
  /** What `resolvedOptions` reports: the tag without extensions, or the pack that was passed in. */
  locale: string | LanguagePack;
  /** The `-u-` keywords. */
  keywords: Keywords;
}

type Keywords = Partial<Record<string, string>>;

interface LocaleTag {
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

export const LANGUAGES: OptionRule = {
  expects: 'a list of language packs, or of the languages of inr-format/world',
  accepts: (value) => [value].flat(2).every((item) => isPack(item) || 'serves' in Object(item)),
};

function toList<Item>(items: Item | readonly Item[]): readonly Item[] {
  return [items].flat() as Item[];
}

const readTag = /* @__PURE__ */ memoize((tag): LocaleTag => {
  const [, language, subtags = '', extensions = ''] = (tag.length < 200 && TAG.exec(tag)) || [];
  if (!language) throw invalidOption(`The locale ${quote(tag)} is not a language tag such as "hi-IN"`);
  const unicode = /-u((?:-\w{2,})+)/.exec(extensions.toLowerCase().replace(/-x-.*/, ''))?.[1] ?? '';
  const keywords: Keywords = {};
  for (const [, key = '', value] of unicode.matchAll(/-(\w\w)-(\w{3,})/g)) keywords[key] ??= value;
  return { language: language.toLowerCase(), base: language.toLowerCase() + subtags, keywords };
});

/** The first of `locales` that has a language, and where none has, English, which `packs` lists first. */
export function matchLocale(
  locales: Locales = [],
  packs: readonly LanguagePack[],
  more?: Languages,
): LocaleMatch {
  const english = packs[0] as LanguagePack;
  let first: LocaleTag | undefined;
  for (const locale of toList(locales)) {
    if (isPack(locale)) return { pack: locale, locale, keywords: {} };
    const tag = readTag(String(locale));
    const found = findLanguage(tag, packs, more);
    const match = { locale: tag.base, keywords: tag.keywords };
    if (found)
      return 'serves' in found ? { pack: english, world: found, ...match } : { pack: found, ...match };
    first ??= tag;
  }
  // An unknown language must not turn the dollars of `-u-cu-usd` into rupees.
  return { pack: english, locale: 'en-IN', keywords: first?.keywords ?? {}, unknown: first?.base };
}

function findLanguage(
  { language, base }: LocaleTag,
  packs: readonly LanguagePack[],
  more: Languages = [],
): Language | undefined {
  const all: Language[] = [...[more].flat(2), ...packs];
  const findFor = (subtag: string): Language | undefined =>
    all.find((one) => one.language === subtag && (!('serves' in one) || one.serves(base)));
  return findFor(language) ?? findFor('und');
}

export function supportedLocales(
  tags: string | readonly string[],
  packs: readonly LanguagePack[],
  more?: Languages,
): string[] {
  return [...new Set(toList(tags))].filter((tag: unknown) => findLanguage(readTag(String(tag)), packs, more));
}
