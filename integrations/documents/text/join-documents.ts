// Puts text or HTML documents into one file, each from a new page.
import { Parser } from 'htmlparser2';
import { fault } from '../../../src/errors.js';
import type { Fill } from '../compile.js';
import type { Context } from '../data/context.js';

interface Page {
  before: string;
  body: string;
  after: string;
  /** All that would apply to the other documents of a file too: its style sheets, and the body's attributes. */
  style: string;
}

/** A printer starts a new page at a form feed. */
export function* joinTexts(contexts: readonly Context[], fill: Fill): Generator<string> {
  for (const [index, context] of contexts.entries()) {
    const text = fill(context);
    const isLast = index === contexts.length - 1;
    yield isLast ? text : `${text}${text.endsWith('\n') ? '' : '\n'}\f`;
  }
}

/** The file has the head of the first document. */
export function* joinPages(contexts: readonly Context[], fill: Fill): Generator<string> {
  let first: Page | undefined;
  for (const context of contexts) {
    const page = splitPage(fill(context));
    if (first && page.style !== first.style)
      throw fault(
        'bad-template',
        `The styles of ${context.place} differ from those of the first document, and one HTML file has one set of them. Make a PDF, or a file for each.`,
      );
    // Its containment keeps a fixed header or footer from showing on the pages of other documents.
    // It is nearly a page high, so that such a footer stands low, and the body's margin still fits.
    const style = `contain: layout; min-height: 90vh${first ? '; break-before: page' : ''}`;
    yield `${first ? '' : page.before}<div style="${style}">${page.body}</div>\n`;
    first ??= page;
  }
  yield first?.after ?? '';
}

/** HTML may leave out `<body>`, which then starts at the first thing that cannot stand in the head. */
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
      const within = open.at(-1) ?? 'html';
      if (within === 'style') styles.push(text);
      if (['html', 'head'].includes(within) && text.trim() !== '') start ??= parser.startIndex;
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
