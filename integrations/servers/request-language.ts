/** A Fetch request, or one of Node, Express or Fastify. */
export interface LanguageRequest {
  headers: object;
  url?: string | undefined;
  query?: unknown;
  params?: unknown;
  session?: unknown;
  cookies?: unknown;
}

/** Each gives what a request asks for, best first. That may be anything at all. */
export const SOURCES = {
  query: ({ query, url = '' }, key) => [typeof query === 'object' ? field(query, key) : readQuery(url, key)],
  params: ({ params }, key) => [field(params, key)],
  session: ({ session }, key) => [field(session, key)],
  cookie: (request, key) => [field(request.cookies, key) ?? readCookie(headerOf(request, 'cookie'), key)],
  header: (request) => readAcceptLanguage(headerOf(request, 'accept-language')),
} satisfies Record<string, (request: LanguageRequest, key: string) => unknown[]>;

export type LanguageSource = keyof typeof SOURCES;

/** The request headers that a cache must tell apart. The query and the path are in the address already. */
export const VARIES_BY: Partial<Record<LanguageSource, string>> = {
  cookie: 'Cookie',
  session: 'Cookie',
  header: 'Accept-Language',
};

function field(holder: unknown, key: string): unknown {
  return (holder as Partial<Record<string, unknown>> | null | undefined)?.[key];
}

function headerOf({ headers }: LanguageRequest, name: string): string {
  const value =
    typeof field(headers, 'get') === 'function' ? (headers as Headers).get(name) : field(headers, name);
  return typeof value === 'string' ? value : '';
}

function readQuery(url: string, key: string): string | undefined {
  const values = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]).getAll(key);
  return values.length === 1 ? values[0] : undefined;
}

function readAcceptLanguage(header: string): string[] {
  return header
    .split(',')
    .map((entry) => ({
      tag: entry.replace(/;.*/s, '').trim(),
      weight: Number(/; *q *=([^;]*)/i.exec(entry)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

function readCookie(header: string, key: string): string | undefined {
  const pair = header.split(';').find((cookie) => cookie.trimStart().startsWith(`${key}=`));
  return pair
    ?.trim()
    .slice(key.length + 1)
    .replace(/^"(.*)"$/, '$1');
}

/** A well-formed tag in lower case, and each shorter start of it: `pt-br` and `pt`. */
export function tagStarts(tag: unknown): string[] {
  if (typeof tag !== 'string' || !/^[a-z]{2,8}(?:[-_][a-z\d]{1,8}){0,20}$/i.test(tag)) return [];
  const subtags = tag.toLowerCase().split(/[-_]/);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}
