import { INRFormat, type LanguagePack } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { type AdapterOptions, readDefaults } from '../../view/options.js';
import { createLocal, type INRLocal } from '../../view/local.js';
import {
  languageOf,
  type LanguageRequest,
  type LanguageSource,
  SOURCES,
  VARIES_BY,
} from '../../view/request-language.js';

export type { AdapterOptions } from '../../view/options.js';
export type { INRLocal } from '../../view/local.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended through this namespace.
  namespace Express {
    interface Locals {
      inr: INRLocal;
    }
  }
}

export interface INRLocalsOptions extends AdapterOptions {
  /** The languages that a request may choose from. Without a choice it gets `locale`, or else the first. */
  locales?: readonly (string | LanguagePack)[];
  /** Where to look for the request's language, in order. Default: query, cookie, header. */
  from?: readonly LanguageSource[];
  /** The name of the query parameter, route parameter, cookie or session field. Default `'lang'`. */
  key?: string;
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Express would infer a route's types from a fixed request.
export type INRMiddleware = <Request extends LanguageRequest>(
  request: Request,
  response: { locals: object; vary(field: string): unknown },
  next: () => void,
) => void;

/** Middleware that sets `res.locals.inr`. */
export function inrLocals(options: INRLocalsOptions = {}): INRMiddleware {
  const { locales = [], from = ['query', 'cookie', 'header'], key = 'lang', ...rest } = options;
  checkChoice(locales, from, key);
  if (locales.length === 0 && (options.from ?? options.key ?? options.locales) !== undefined) {
    throw fault('invalid-option', 'options.locales must list the languages that a request may choose from');
  }
  const defaults = readDefaults({ ...rest, locale: rest.locale ?? locales[0] });
  const usual = createLocal(defaults);
  const byLanguage = new Map<string, INRLocal>();
  for (const locale of locales) {
    const language = typeof locale === 'string' ? (languageOf(locale) ?? '') : locale.language;
    if (!byLanguage.has(language)) byLanguage.set(language, createLocal({ ...defaults, locale }));
  }
  const languages = [...byLanguage.keys()];
  const sources = locales.length > 0 ? from : [];

  return (request, response, next) => {
    let local: INRLocal | undefined;
    for (const source of sources) {
      const header = VARIES_BY[source];
      if (header) response.vary(header);
      local ??= byLanguage.get(languageOf(SOURCES[source](request, key, languages)) ?? '');
    }
    Object.assign(response.locals, { inr: local ?? usual });
    next();
  };
}

function checkChoice(locales: unknown, from: unknown, key: unknown): void {
  if (!Array.isArray(locales))
    throw fault('invalid-option', 'options.locales must be a list, such as ["en", "hi"]');
  const missing: unknown = locales.find(
    (locale) => typeof locale === 'string' && INRFormat.supportedLocalesOf(locale).length === 0,
  );
  if (typeof missing === 'string')
    throw fault(
      'invalid-option',
      `options.locales has ${quote(missing)}, for which there is no language pack`,
    );
  if (!Array.isArray(from) || !from.every((source: string) => Object.hasOwn(SOURCES, source))) {
    throw fault('invalid-option', `options.from must be a list out of ${Object.keys(SOURCES).join(', ')}`);
  }
  if (typeof key !== 'string' || key === '') throw fault('invalid-option', 'options.key must be a name');
}
