import { INRFormat, type LanguagePack } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { hasOwn } from '../../../src/older-runtimes.js';
import { createLocal, type INRLocal } from './local.js';
import { FULL_ADAPTER, readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import {
  type LanguageRequest,
  type LanguageSource,
  LANGUAGE_SOURCES,
  tagPrefixes,
  VARY_HEADERS,
} from '../request-language.js';

/** Default options for the amounts, and how a request chooses its language. */
export interface INRLocalsOptions extends AdapterOptions {
  /**
   * The languages that a request may choose from, besides `locale`. A request that chooses none of them gets
   * `locale`, or else the first of this list. Default: no choice.
   */
  locales?: readonly (string | LanguagePack)[];
  /** Where to look for the request's language, in order. Default: query, cookie, header. */
  from?: readonly LanguageSource[];
  /** The name of the query parameter, route parameter, cookie or session field. Default `'lang'`. */
  key?: string;
}

/** Gives the `inr` function for a request's language. */
export interface INRForRequest {
  (request: LanguageRequest): INRLocal;
  /** The value for the response's `Vary` header. It is empty if the language depends on no header. */
  readonly vary: string;
}

/**
 * Gives a function from a request to the `inr` of its language.
 * @example
 * const inrFor = inrForRequest({ locales: ['en', 'hi'] });
 * inrFor(new Request('https://example.com/?lang=hi')).words(500); // → 'पाँच सौ रुपये'
 */
export function inrForRequest(options: INRLocalsOptions = {}): INRForRequest {
  const { locales = [], from = ['query', 'cookie', 'header'], key = 'lang', ...rest } = options;
  checkLanguageOptions(locales, from, key, rest);
  const asksForChoice = (options.from ?? options.key ?? options.locales) !== undefined;
  if (asksForChoice && locales.length === 0)
    throw fault('invalid-option', 'options.locales must list the languages that a request may choose from');

  const defaults = readDefaults({ ...rest, locale: rest.locale ?? locales[0] });
  const defaultLocal = createLocal(FULL_ADAPTER, defaults);
  // A request only picks one of these. Its own tag is never used as a locale, since `-u-cu-usd` in it would change
  // the currency.
  const offered = locales.map((locale) => createLocal(FULL_ADAPTER, { ...defaults, locale }));
  const localsByTag = indexByTag([...offered, defaultLocal]);
  const sources = locales.length > 0 ? from : [];

  function choose(request: LanguageRequest): INRLocal {
    if (!('headers' in Object(request)))
      throw fault('invalid-option', `A Fetch or Node request is needed, not ${quote(request)}`, TypeError);

    const wanted = sources.flatMap((source) => LANGUAGE_SOURCES[source](request, key)).flatMap(tagPrefixes);
    for (const tag of wanted) {
      const local = localsByTag.get(tag);
      if (local) return local;
    }
    return defaultLocal;
  }

  const varyHeaders = new Set(sources.flatMap((source) => VARY_HEADERS[source] ?? []));
  return Object.assign(choose, { vary: [...varyHeaders].join(', ') });
}

/** Lists each local under its tag and that tag's prefixes. Where two share a prefix, the earlier one keeps it. */
function indexByTag(locals: INRLocal[]): Map<string, INRLocal> {
  const byTag = new Map<string, INRLocal>();
  for (const local of locals) {
    for (const tag of tagPrefixes(local.locale)) if (!byTag.has(tag)) byTag.set(tag, local);
  }
  return byTag;
}

function checkLanguageOptions(
  locales: unknown,
  from: unknown,
  key: unknown,
  { languages }: AdapterOptions,
): void {
  if (!Array.isArray(locales))
    throw fault('invalid-option', 'options.locales must be a list, such as ["en", "hi"]');
  const missing: unknown = locales.find(
    (locale) =>
      typeof locale === 'string' && INRFormat.supportedLocalesOf(locale, { languages }).length === 0,
  );
  if (typeof missing === 'string')
    throw fault(
      'invalid-option',
      `options.locales has ${quote(missing)}, for which there is no language pack`,
    );

  if (!Array.isArray(from) || !from.every((source: string) => hasOwn(LANGUAGE_SOURCES, source))) {
    throw fault(
      'invalid-option',
      `options.from must be a list out of ${Object.keys(LANGUAGE_SOURCES).join(', ')}`,
    );
  }
  if (typeof key !== 'string' || key === '') throw fault('invalid-option', 'options.key must be a name');
}
