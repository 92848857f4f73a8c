/** As much of an Express request as the choice of language reads. */
export interface LanguageRequest {
  headers: { cookie?: string | undefined };
  query?: unknown;
  params?: unknown;
  session?: unknown;
  cookies?: unknown;
  acceptsLanguages(): string[];
}

/** Each gives what a request asks for, which may be anything at all. */
export const SOURCES = {
  query: ({ query }, key) => field(query, key),
  params: ({ params }, key) => field(params, key),
  session: ({ session }, key) => field(session, key),
  cookie: ({ cookies, headers }, key) => field(cookies, key) ?? readCookie(headers.cookie ?? '', key),
  // Express's own matching would rank "hi" by its exact entry, and overlook a better one for "hi-IN".
  header: (request, _, languages) =>
    request.acceptsLanguages().find((tag) => languages.includes(languageOf(tag) ?? '')),
} satisfies Record<string, (request: LanguageRequest, key: string, languages: string[]) => unknown>;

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

function readCookie(header: string, key: string): string | undefined {
  const pair = header.split(';').find((cookie) => cookie.trimStart().startsWith(`${key}=`));
  return pair
    ?.trim()
    .slice(key.length + 1)
    .replace(/^"(.*)"$/, '$1');
}

/** The language of a well-formed tag. Nothing else of a request's tag is used: `-u-cu-` could change the currency. */
export function languageOf(tag: unknown): string | undefined {
  return typeof tag === 'string'
    ? /^([a-z]{2,8})(?:[-_][a-z\d]{1,8}){0,20}$/i.exec(tag)?.[1]?.toLowerCase()
    : undefined;
}
