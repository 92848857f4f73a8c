import { INRFormat, type LanguagePack } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { hasOwn } from '../../../src/older-runtimes.js';
import { createLocal, type INRLocal } from './local.js';
import { FULL_ADAPTER, readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import {
  type LanguageRequest,
  type LanguageSource,
  SOURCES,
  tagStarts,
  VARIES_BY,
} from '../request-language.js';

export interface INRLocalsOptions extends AdapterOptions {
  /** The languages that a request may choose from, besides `locale`. Without a choice it gets `locale`, or else the first. */
  locales?: readonly (string | LanguagePack)[];
  /** Where to look for the request's language, in order. Default: query, cookie, header. */
  from?: readonly LanguageSource[];
  /** The name of the query parameter, route parameter, cookie or session field. Default `'lang'`. */
  key?: string;
}

export interface INRForRequest {
  (request: LanguageRequest): INRLocal;
  /** The value for the response's `Vary` header. It is empty where no header counts. */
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
  checkChoice(locales, from, key, rest);
  if (locales.length === 0 && (options.from ?? options.key ?? options.locales) !== undefined)
    throw fault('invalid-option', 'options.locales must list the languages that a request may choose from');
  const defaults = readDefaults({ ...rest, locale: rest.locale ?? locales[0] });
  const usual = createLocal(FULL_ADAPTER, defaults);

  // A request only picks among these. Its own tag is never used, since `-u-cu-` could change the currency.
  const offers = new Map<string, INRLocal>();
  for (const local of [...locales.map((locale) => createLocal(FULL_ADAPTER, { ...defaults, locale })), usual])
    for (const start of tagStarts(local.locale)) if (!offers.has(start)) offers.set(start, local);
  const sources = locales.length > 0 ? from : [];

  function choose(request: LanguageRequest): INRLocal {
    if (!('headers' in Object(request)))
      throw fault('invalid-option', `A Fetch or Node request is needed, not ${quote(request)}`, TypeError);
    const wanted = sources.flatMap((source) => SOURCES[source](request, key)).flatMap(tagStarts);
    return offers.get(wanted.find((start) => offers.has(start)) ?? '') ?? usual;
  }
  return Object.assign(choose, {
    vary: [...new Set(sources.flatMap((source) => VARIES_BY[source] ?? []))].join(', '),
  });
}

function checkChoice(locales: unknown, from: unknown, key: unknown, { languages }: AdapterOptions): void {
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
  if (!Array.isArray(from) || !from.every((source: string) => hasOwn(SOURCES, source))) {
    throw fault('invalid-option', `options.from must be a list out of ${Object.keys(SOURCES).join(', ')}`);
  }
  if (typeof key !== 'string' || key === '') throw fault('invalid-option', 'options.key must be a name');
}
