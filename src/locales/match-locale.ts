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
  /** Its language subtag, or `'und'` for the fallback that handles all other languages. */
  readonly language: string;
  /** Whether it handles this language tag. */
  readonly serves: (tag: string) => boolean;
}

/** More languages for `locale` to be matched against. */
export type Languages = Language | readonly (Language | readonly Language[])[];

type Language = LanguagePack | WorldLanguage;

interface LocaleMatch {
  /** The pack that matched. It is English if a world language matched, or if nothing did. */
  pack: LanguagePack;
  world?: WorldLanguage;
  /** If nothing matched, the first tag that was asked for. */
  unknown?: string | undefined;
  /** What `resolvedOptions` reports: the tag without extensions, or the pack that was passed in. */
  locale: string | LanguagePack;
  /** The tag's Unicode keywords: `-u-cu-usd` gives `{ cu: 'usd' }`. */
  keywords: Keywords;
}

type Keywords = Partial<Record<string, string>>;

interface LocaleTag {
  language: string;
  /** The tag without its extensions, such as `hi-IN`. */
  base: string;
  keywords: Keywords;
}

/** Matches "hi-Deva-IN-u-nu-deva", and captures "hi", "-Deva-IN" and the extensions, "-u-nu-deva". */
const TAG = /^([a-z]{2,3}|[a-z]{5,8})((?:-[a-z\d]{2,8})*)((?:-[a-z\d]{1,8})*)$/i;
/** A tag must be shorter than this. */
const TAG_LENGTH_LIMIT = 200;
/** Matches "-x-mine", a private extension, which runs to the end of the tag. */
const PRIVATE_EXTENSION = /-x-.*/;
/** Matches "-u-nu-deva-cu-usd", and captures what follows "-u". */
const UNICODE_EXTENSION = /-u((?:-\w{2,})+)/;
/** Matches "-nu-deva", and captures its key and its value. */
const KEYWORD = /-(\w\w)-(\w{3,})/g;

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
  const match = tag.length < TAG_LENGTH_LIMIT ? TAG.exec(tag) : null;
  const [, written, subtags = '', extensions = ''] = match ?? [];
  if (!written) throw invalidOption(`The locale ${quote(tag)} is not a language tag such as "hi-IN"`);
  const language = written.toLowerCase();
  return { language, base: language + subtags, keywords: readKeywords(extensions) };
});

/** Where a key is given twice, its first value counts. */
function readKeywords(extensions: string): Keywords {
  const publicExtensions = extensions.toLowerCase().replace(PRIVATE_EXTENSION, '');
  const unicode = UNICODE_EXTENSION.exec(publicExtensions)?.[1] ?? '';
  const keywords: Keywords = {};
  for (const [, key = '', value] of unicode.matchAll(KEYWORD)) keywords[key] ??= value;
  return keywords;
}

/**
 * Picks the first of `locales` that `more` or `packs` has a language for. The fallback is `packs[0]`, which is
 * English.
 */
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
  // The keywords are kept, so that an unknown language does not turn the dollars of `-u-cu-usd` into rupees.
  return { pack: english, locale: 'en-IN', keywords: first?.keywords ?? {}, unknown: first?.base };
}

function findLanguage(
  { language, base }: LocaleTag,
  packs: readonly LanguagePack[],
  more: Languages = [],
): Language | undefined {
  const all: Language[] = [...[more].flat(2), ...packs];
  const findFor = (subtag: string): Language | undefined =>
    all.find((candidate) => candidate.language === subtag && servesTag(candidate, base));
  return findFor(language) ?? findFor('und');
}

/** A pack serves every tag of its language. A world language may serve only some. */
function servesTag(language: Language, tag: string): boolean {
  return !('serves' in language) || language.serves(tag);
}

export function supportedLocales(
  tags: string | readonly string[],
  packs: readonly LanguagePack[],
  more?: Languages,
): string[] {
  return [...new Set(toList(tags))].filter((tag: unknown) => findLanguage(readTag(String(tag)), packs, more));
}
