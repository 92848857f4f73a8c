// Serves pictures, fonts and style sheets to the browser that prints an HTML template. It serves only the files
// that the template or its style sheets name, so a value in the data cannot make the browser load anything.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { referencesInCss, referencesInHtml } from './page-references.js';

/** The page is served from this origin, which no one can register. A path under it is a path on the disk. */
const ORIGIN = 'http://template.invalid';
/** Matches the start of `file:///logo.png`, `file:/logo.png` and `file://localhost/logo.png`. */
const FILE_ADDRESS = /(?<=^|["'(=,;\s])file:(?:\/\/(?:localhost)?)?(?=\/)/gi;
/**
 * Matches a `<style>` element, or any tag but `<a …>`, since a link is not loaded and must keep its address.
 * Values from the data are escaped, so they cannot start a tag.
 */
const STYLE_OR_TAG = /<style\b[^]*?<\/style|<(?!a\s)[^<>]*>/gi;
/** Matches the "{{" or "<<" in an address such as `logos/{{Branch}}.png`, which depends on the data. */
const TEMPLATE_TAG = /\{\{|<</;
/** Matches the "%" of "GST 18%.png", which does not start an escape. */
const LONE_PERCENT = /%(?![\da-f]{2})/gi;
/** Matches any "%" but that of "%20", an escaped space. */
const PERCENT_BUT_FOR_SPACE = /%(?!20)/g;
/** At most this many files that were left out get a note. */
const MAX_REPORTED = 10;

/** The content types that a browser must be told. It recognises the others from the bytes. */
const CONTENT_TYPES: Partial<Record<string, string>> = { '.css': 'text/css', '.svg': 'image/svg+xml' };

export class PageFiles {
  /** The address of the page itself. */
  readonly address: string;
  /** The paths of the files that may be loaded. */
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

  /**
   * Moves the `file:` addresses of a page to `ORIGIN`. A browser refuses them on a page that is not a file itself.
   */
  prepare(html: string): string {
    return html.replace(STYLE_OR_TAG, (markup) => markup.replace(FILE_ADDRESS, ORIGIN));
  }

  /** The file at an address. If it is not allowed or does not exist, this reports it and gives `undefined`. */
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

    const type = CONTENT_TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
    if (type !== 'text/css') return { type, body };
    // A style sheet may name more files. It is edited as Latin-1, which keeps every other byte as it is.
    const css = Buffer.from(body.toString('latin1').replace(FILE_ADDRESS, ORIGIN), 'latin1');
    this.allow(referencesInCss(css.toString()), address);
    return { type, body: css };
  }

  private allow(references: readonly string[], base: string): void {
    for (const reference of references)
      if (!TEMPLATE_TAG.test(reference) && URL.canParse(reference, base))
        this.allowed.add(pathOf(new URL(reference, base).href));
  }

  private report(name: string, reason: string): void {
    if (name.endsWith('favicon.ico') || this.reported.has(name) || this.reported.size >= MAX_REPORTED) return;
    this.reported.add(name);
    this.onNote(`${name} is left out: ${reason}.`);
  }
}

/** The path on the disk for an address under `ORIGIN`. A file's name may have a plain "%", as in "GST 18%.png". */
function pathOf(address: string): string | undefined {
  if (!address.startsWith(`${ORIGIN}/`)) return undefined;
  const { pathname } = new URL(address);
  const spellings = [pathname.replace(LONE_PERCENT, '%25'), pathname.replace(PERCENT_BUT_FOR_SPACE, '%25')];
  for (const spelling of spellings) {
    try {
      return fileURLToPath(`file://${spelling}`);
    } catch {
      // In "18%ad.png", "%ad" looks like an escape but cannot be decoded. The next spelling takes it as text.
    }
  }
  return undefined;
}
