/** A Fetch request, or one of Node, Express or Fastify. */
export interface LanguageRequest {
  headers: object;
  url?: string | undefined;
  query?: unknown;
  params?: unknown;
  session?: unknown;
  cookies?: unknown;
}

/**
 * The places where a request can name a language. Each function lists the values found there, most preferred
 * first. They come from the client unchecked, so they may be of any type.
 */
export const LANGUAGE_SOURCES = {
  query: ({ query, url = '' }, key) => [typeof query === 'object' ? field(query, key) : readQuery(url, key)],
  params: ({ params }, key) => [field(params, key)],
  session: ({ session }, key) => [field(session, key)],
  cookie: (request, key) => [field(request.cookies, key) ?? readCookie(headerOf(request, 'cookie'), key)],
  header: (request) => readAcceptLanguage(headerOf(request, 'accept-language')),
} satisfies Record<string, (request: LanguageRequest, key: string) => unknown[]>;

/** A place where a request can name its language. */
export type LanguageSource = keyof typeof LANGUAGE_SOURCES;

/**
 * The header that each source depends on, for the response's `Vary`. The query and the path need none, since a
 * cache tells URLs apart anyway.
 */
export const VARY_HEADERS: Partial<Record<LanguageSource, string>> = {
  cookie: 'Cookie',
  session: 'Cookie',
  header: 'Accept-Language',
};

/** Matches "?lang=hi" in "/bill?lang=hi#total". */
const QUERY_STRING = /\?([^#]*)/;
/** Matches ";q=0.8" in "hi;q=0.8". */
const QUALITY = /; *q *=([^;]*)/i;
/** Matches "hi", "pt-BR" and "zh_Hant_TW". */
const WELL_FORMED_TAG = /^[a-z]{2,8}(?:[-_][a-z\d]{1,8}){0,20}$/i;

function field(holder: unknown, key: string): unknown {
  return (holder as Partial<Record<string, unknown>> | null | undefined)?.[key];
}

function headerOf({ headers }: LanguageRequest, name: string): string {
  const isFetchHeaders = typeof field(headers, 'get') === 'function';
  const value = isFetchHeaders ? (headers as Headers).get(name) : field(headers, name);
  return typeof value === 'string' ? value : '';
}

/** The value of a query parameter. One that is given twice is ignored. */
function readQuery(url: string, key: string): string | undefined {
  const values = new URLSearchParams(QUERY_STRING.exec(url)?.[1]).getAll(key);
  return values.length === 1 ? values[0] : undefined;
}

/** The tags of a header such as "en;q=0.8, hi", most preferred first. */
function readAcceptLanguage(header: string): string[] {
  return header
    .split(',')
    .map((entry) => ({
      tag: entry.replace(/;.*/s, '').trim(),
      weight: Number(QUALITY.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

function readCookie(header: string, key: string): string | undefined {
  const pair = header.split(';').find((cookie) => cookie.trimStart().startsWith(`${key}=`));
  const value = pair?.trim().slice(`${key}=`.length);
  // A cookie's value may be in quotation marks.
  return value?.replace(/^"(.*)"$/, '$1');
}

/**
 * A tag and its prefixes, longest first and in lower case: "pt-BR" gives `pt-br` and `pt`. A bad tag gives none.
 */
export function tagPrefixes(tag: unknown): string[] {
  if (typeof tag !== 'string' || !WELL_FORMED_TAG.test(tag)) return [];
  const subtags = tag.toLowerCase().split(/[-_]/);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}
