// Turns filled documents into HTML that runs no script and loads nothing from the network. The frame's sandbox and
// the page's Content Security Policy are further lines of defence.
import { renderAsync } from 'docx-preview';
import type { Printout } from '../jobs/letter-jobs.js';
import { paperStyle } from '../ready/paper-style.js';

/** The elements that can run or load something. */
const ACTIVE_ELEMENTS = 'script, link, meta, base, iframe, frame, object, embed, audio, video, source';
const URL_ATTRIBUTES = ['src', 'srcset', 'href', 'xlink:href', 'background', 'poster', 'action', 'ping'];
/** Matches `@import "a.css";` and `url(logo.png)`, but not a picture that is written out as data. */
const LINKS_IN_STYLE = /@import[^;<]*;?|url\((?!["']?data:)[^)<]*\)/gi;

/** Matches `<img src="a.png">`. */
const HTML_TAG = /<[^<>]*>/g;
/** Matches the space before `onclick=`. */
const SPACE_BEFORE_HANDLER = /\s(?=on\w+\s*=)/gi;
/** Matches " · Page  of " at the end of a line. */
const EMPTY_PAGE_NUMBER = /[\s·|,-]*\bpage\s*(of|\/)?\s*$/i;

/** A template's own style comes after this one, and so overrides it. */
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

  for (const element of page.querySelectorAll(ACTIVE_ELEMENTS)) element.remove();
  for (const element of page.querySelectorAll('*')) cleanAttributes(element);
  for (const style of page.querySelectorAll('style')) style.textContent = withoutLinks(style.textContent);

  page.documentElement.lang ||= 'en';
  page.head.prepend(styleElement(page, BASE_STYLE));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

/** Removes event handlers and URLs, apart from pictures that are written out as data. */
function cleanAttributes(element: Element): void {
  for (const { name, value } of [...element.attributes]) {
    const isUrl = URL_ATTRIBUTES.includes(name) && !value.startsWith('data:image/');
    if (name.startsWith('on') || isUrl) element.removeAttribute(name);
    else if (name === 'style') element.setAttribute(name, withoutLinks(value));
  }
}

function withoutLinks(css: string): string {
  return css.replace(LINKS_IN_STYLE, '');
}

/**
 * The browser reports a breach of the page's policy as soon as it parses an event handler. So `onclick` and the
 * like are renamed to `data-onclick` first.
 */
function parseHtml(html: string): Document {
  const harmless = html.replace(HTML_TAG, (tag) => tag.replace(SPACE_BEFORE_HANDLER, ' data-'));
  return new DOMParser().parseFromString(harmless, 'text/html');
}

/** Draws Word files one after another in a single page. */
async function drawWordFiles(
  files: readonly Uint8Array[],
  signal: AbortSignal | undefined,
): Promise<Document> {
  const page = parseHtml('');
  for (const [index, file] of files.entries()) {
    const body = page.createElement('div');
    // All the files come from one template, so only the styles of the first are kept.
    const styleContainer = index === 0 ? page.head : page.createElement('div');
    await renderAsync(file, body, styleContainer, WORD_OPTIONS);
    page.body.append(...body.children);
    // A pause between two documents lets the page respond to the user.
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
  }

  page.querySelectorAll(':is(header, footer) p').forEach(dropPageNumber);
  const { width = '', minHeight = '', padding = '' } = page.querySelector('section')?.style ?? {};
  page.head.append(styleElement(page, paperStyle(`${width} ${minHeight}`, padding) + WORD_STYLE));
  return page;
}

/**
 * The drawing has no page numbers, so a footer would end in "Page  of". This removes those words, which may be
 * spread over several runs of text.
 */
function dropPageNumber(paragraph: Element): void {
  let lengthToRemove = EMPTY_PAGE_NUMBER.exec(paragraph.textContent)?.[0].length ?? 0;
  for (const run of [...paragraph.children].reverse()) {
    if (lengthToRemove === 0) return;
    const text = run.textContent;
    run.textContent = text.slice(0, Math.max(text.length - lengthToRemove, 0));
    lengthToRemove = Math.max(lengthToRemove - text.length, 0);
  }
}

function styleElement(page: Document, css: string): HTMLStyleElement {
  const element = page.createElement('style');
  element.textContent = css;
  return element;
}
