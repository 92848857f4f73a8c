// The printer loads only files that the template's own text names, so a row's value can make it load nothing.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { referencesInCss, referencesInHtml } from './page-references.js';

/** Pages are printed under this address, which no one can own. Its paths are those of the disk. */
const ORIGIN = 'http://template.invalid';
/** Matches the start of `file:///logo.png`, `file:/logo.png` and `file://localhost/logo.png`. */
const FILE_ADDRESS = /(?<=^|["'(=,;\s])file:(?:\/\/(?:localhost)?)?(?=\/)/gi;
/** A value is escaped, so it cannot start one of these. A link is not loaded, and keeps its address. */
const STYLE_OR_TAG = /<style\b[^]*?<\/style|<(?!a\s)[^<>]*>/gi;
const MAX_REPORTED = 10;

/** A browser tells other types by their content. */
const TYPES: Partial<Record<string, string>> = { '.css': 'text/css', '.svg': 'image/svg+xml' };

export class PageFiles {
  /** The address of the page itself. */
  readonly address: string;
  private readonly allowed = new Set<string | undefined>();
  private readonly reported = new Set<string>();

  constructor(
    templatePath: string,
    source: string,
    private readonly onNote: (note: string) => void,
  ) {
    this.address = ORIGIN + pathToFileURL(templatePath).pathname;
    this.allow(referencesInHtml(this.prepare(source)), this.address);
  }

  /** A browser refuses `file:` addresses on a page that is not a file itself, so they become ours. */
  prepare(html: string): string {
    return html.replace(STYLE_OR_TAG, (markup) => markup.replace(FILE_ADDRESS, ORIGIN));
  }

  /** It gives `undefined` where the file is not to be loaded, or is not there. */
  async load(address: string): Promise<{ type: string; body: Buffer } | undefined> {
    const path = pathOf(address);
    if (path === undefined || !this.allowed.has(path)) {
      this.report(
        path ?? address,
        'only files that the template itself names are loaded, and no web address',
      );
      return undefined;
    }
    const body = await readFile(path).catch(() => undefined);
    if (!body) {
      this.report(path, 'there is no such file');
      return undefined;
    }
    const type = TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
    if (type !== 'text/css') return { type, body };
    // Latin-1 keeps every byte as it is.
    const css = Buffer.from(body.toString('latin1').replace(FILE_ADDRESS, ORIGIN), 'latin1');
    this.allow(referencesInCss(css.toString()), address);
    return { type, body: css };
  }

  private allow(references: readonly string[], base: string): void {
    for (const reference of references)
      if (!/\{\{|<</.test(reference) && URL.canParse(reference, base))
        this.allowed.add(pathOf(new URL(reference, base).href));
  }

  private report(name: string, reason: string): void {
    if (name.endsWith('favicon.ico') || this.reported.has(name) || this.reported.size >= MAX_REPORTED) return;
    this.reported.add(name);
    this.onNote(`${name} is left out: ${reason}.`);
  }
}

/** The file that one of our addresses stands for. A "%" that starts no escape is itself, as in "GST 18%.png". */
function pathOf(address: string): string | undefined {
  if (!address.startsWith(`${ORIGIN}/`)) return undefined;
  const { pathname } = new URL(address);
  const spellings = [pathname.replace(/%(?![\da-f]{2})/gi, '%25'), pathname.replace(/%(?!20)/g, '%25')];
  for (const spelling of spellings) {
    try {
      return fileURLToPath(`file://${spelling}`);
    } catch {
      // In "18%ad.png", what looks like an escape is none.
    }
  }
  return undefined;
}
