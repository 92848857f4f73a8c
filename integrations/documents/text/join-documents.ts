// Joins text or HTML documents into one file, in which each starts on a new page.
import { Parser } from 'htmlparser2';
import { fault } from '../../../src/errors.js';
import type { Fill } from '../compile.js';
import type { Context } from '../data/context.js';

/** An HTML document, split at the start and the end of its body's content. */
interface Page {
  before: string;
  body: string;
  after: string;
  /**
   * Its style sheets and its body's attributes. In a joined file these apply to every document, so they must be the
   * same.
   */
  style: string;
}

/** Puts a form feed between the documents, at which a printer starts a new page. */
export function* joinTexts(contexts: readonly Context[], fill: Fill): Generator<string> {
  for (const [index, context] of contexts.entries()) {
    const text = fill(context);
    const isLast = index === contexts.length - 1;
    const lineEnd = text.endsWith('\n') ? '' : '\n';
    yield isLast ? text : `${text}${lineEnd}\f`;
  }
}

/** Puts the body of each document in a `<div>`. The file has the head of the first document. */
export function* joinPages(contexts: readonly Context[], fill: Fill): Generator<string> {
  let first: Page | undefined;
  for (const context of contexts) {
    const page = splitPage(fill(context));
    if (first && page.style !== first.style)
      throw fault(
        'bad-template',
        `The styles of ${context.place} differ from those of the first document, and one HTML file has one set of them. Make a PDF, or a file for each.`,
      );
    // `contain` keeps a fixed header or footer from showing on the pages of other documents. The `<div>` is nearly a
    // page high, so that such a footer is near the bottom and the body's margin still fits.
    const style = `contain: layout; min-height: 90vh${first ? '; break-before: page' : ''}`;
    yield `${first ? '' : page.before}<div style="${style}">${page.body}</div>\n`;
    first ??= page;
  }
  yield first?.after ?? '';
}

/**
 * The elements that do not start the body. HTML may leave out `<body>`, which then starts at any other element or at
 * text.
 */
const IN_HEAD = ['html', 'head', 'title', 'meta', 'link', 'base', 'style', 'script'];

function splitPage(html: string): Page {
  const styles: string[] = [];
  const open: string[] = [];
  let start: number | undefined;
  let end = html.length;
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      open.push(name);
      if (['link', 'body'].includes(name)) styles.push(JSON.stringify(attributes));
      if (name === 'body') start ??= parser.endIndex + 1;
      else if (!IN_HEAD.includes(name)) start ??= parser.startIndex;
    },
    ontext(text) {
      const parent = open.at(-1) ?? 'html';
      if (parent === 'style') styles.push(text);
      if (['html', 'head'].includes(parent) && text.trim() !== '') start ??= parser.startIndex;
    },
    onclosetag(name, isImplied) {
      open.pop();
      if (['body', 'html'].includes(name) && !isImplied) end = Math.min(end, parser.startIndex);
    },
  });
  parser.end(html);
  start ??= end;
  return {
    before: html.slice(0, start),
    body: html.slice(start, end),
    after: html.slice(end),
    style: styles.join(),
  };
}
