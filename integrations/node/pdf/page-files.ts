// The printer loads only files that the template's own text names, so a row's value can make it load nothing.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Pages are printed under this address, which no one can own. Its paths are those of the disk. */
const ORIGIN = 'http://template.invalid';
const REFERENCE = /(?:\b(?:src|href)\s*=|\burl\(|@import(?!\s*url))\s*(?:"([^"]*)"|'([^']*)'|([^\s"')>]+))/gi;

/** A browser tells other types by their content. */
const TYPES: Partial<Record<string, string>> = { '.css': 'text/css', '.svg': 'image/svg+xml' };

export interface PageFiles {
  /** The address of the page itself. */
  address: string;
  /** `undefined` where it is not to be loaded, or is not there. */
  load(address: string): Promise<{ type: string; body: Buffer } | undefined>;
}

export function pageFiles(templatePath: string, source: string, onNote: (note: string) => void): PageFiles {
  const allowed = new Set<string>();
  const reported = new Set<string>();
  function allowNamedIn(text: string, base: string): void {
    for (const [, ...spellings] of text.matchAll(REFERENCE)) {
      const reference = spellings.join('');
      if (!/\{\{|<</.test(reference) && URL.canParse(reference, base))
        allowed.add(new URL(reference, base).href.replace(/#.*/, ''));
    }
  }
  const address = ORIGIN + pathToFileURL(templatePath).pathname;
  allowNamedIn(source, address);

  return {
    address,
    async load(wanted) {
      const { origin, pathname } = new URL(wanted);
      const mayLoad = origin === ORIGIN && allowed.has(wanted);
      const body = mayLoad
        ? await readFile(fileURLToPath(`file://${pathname}`)).catch(() => undefined)
        : undefined;
      const type = TYPES[extname(pathname).toLowerCase()] ?? 'application/octet-stream';
      if (body && type === 'text/css') allowNamedIn(body.toString(), wanted);
      if (body) return { type, body };
      if (pathname !== '/favicon.ico' && reported.size < 10 && reported.size < reported.add(wanted).size)
        onNote(
          `${wanted.replace(ORIGIN, '')} is left out: ${mayLoad ? 'there is no such file' : 'only files that the template itself names are loaded, and no web address'}.`,
        );
      return undefined;
    },
  };
}
