// Documents as HTML that runs nothing and asks for nothing. The frame's sandbox and the page's policy stand behind this.
import { renderAsync } from 'docx-preview';
import type { Printout } from '../jobs/letter-jobs.js';
import { paperStyle } from '../ready/paper-style.js';

const ACTIVE = 'script, link, meta, base, iframe, frame, object, embed, audio, video, source';
const ADDRESSES = ['src', 'srcset', 'href', 'xlink:href', 'background', 'poster', 'action', 'ping'];
/** Matches `@import "a.css";` and `url(logo.png)`, but not a picture that is written out as data. */
const LINKS_IN_STYLE = /@import[^;<]*;?|url\((?!["']?data:)[^)<]*\)/gi;

/** Matches " · Page  of " at the end of a line. */
const EMPTY_PAGE_NUMBER = /[\s·|,-]*\bpage\s*(of|\/)?\s*$/i;

/** A template's own style comes after this, and so wins. */
const BASE_STYLE = `body { font-family: sans-serif }
@media screen { body { margin: clamp(0.6rem, 5vw, 3rem) } }
@media print { body { margin: 0 } }`;

/** A Word document flows at the frame's width, and the printed page has its margins. */
const WORD_STYLE = `section.docx { width: auto !important; min-height: 0 !important; padding: 0 !important; overflow: visible }
section.docx > :is(header, footer) { min-height: 0 !important; margin-block: 0.5em !important }
section.docx + section.docx { break-before: page }
section.docx tr { break-inside: avoid }
section.docx * { print-color-adjust: exact }
@media screen { section.docx table { max-width: 100% } }`;

const WORD_OPTIONS = { useBase64URL: true, renderAltChunks: false, inWrapper: false };

export async function toSafeHtml(printout: Printout, signal?: AbortSignal): Promise<string> {
  const page =
    'html' in printout ? parseHtml(printout.html) : await drawWordFiles(printout.wordFiles, signal);
  for (const element of page.querySelectorAll(ACTIVE)) element.remove();
  for (const element of page.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      const isAddress = ADDRESSES.includes(name) && !value.startsWith('data:image/');
      if (name.startsWith('on') || isAddress) element.removeAttribute(name);
      else if (name === 'style') element.setAttribute(name, withoutLinks(value));
    }
  }
  for (const style of page.querySelectorAll('style')) style.textContent = withoutLinks(style.textContent);
  page.documentElement.lang ||= 'en';
  page.head.prepend(styleElement(page, BASE_STYLE));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

function withoutLinks(css: string): string {
  return css.replace(LINKS_IN_STYLE, '');
}

/** The browser reports a handler as a breach of the policy as soon as it parses one, so each is renamed first. */
function parseHtml(html: string): Document {
  const harmless = html.replace(/<[^<>]*>/g, (tag) => tag.replace(/\s(?=on\w+\s*=)/gi, ' data-'));
  return new DOMParser().parseFromString(harmless, 'text/html');
}

/** All come from one template, so the styles of the first serve for them all. */
async function drawWordFiles(
  files: readonly Uint8Array[],
  signal: AbortSignal | undefined,
): Promise<Document> {
  const page = parseHtml('');
  for (const [index, file] of files.entries()) {
    const body = page.createElement('div');
    await renderAsync(file, body, index === 0 ? page.head : page.createElement('div'), WORD_OPTIONS);
    page.body.append(...body.children);
    // The page answers the user between two documents.
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
  }
  page.querySelectorAll(':is(header, footer) p').forEach(dropPageNumber);
  const { width = '', minHeight = '', padding = '' } = page.querySelector('section')?.style ?? {};
  page.head.append(styleElement(page, paperStyle(`${width} ${minHeight}`, padding) + WORD_STYLE));
  return page;
}

/** The drawing has no numbers for its pages, and would end a footer in "Page  of". */
function dropPageNumber(paragraph: Element): void {
  let left = EMPTY_PAGE_NUMBER.exec(paragraph.textContent)?.[0].length ?? 0;
  for (const run of [...paragraph.children].reverse()) {
    if (left === 0) return;
    const text = run.textContent;
    run.textContent = text.slice(0, Math.max(text.length - left, 0));
    left = Math.max(left - text.length, 0);
  }
}

function styleElement(page: Document, css: string): HTMLStyleElement {
  const element = page.createElement('style');
  element.textContent = css;
  return element;
}
