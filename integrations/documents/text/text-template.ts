import Handlebars from 'handlebars';
import type { Compiler, Fill } from '../compile.js';
import { isRightToLeft, keepDirection } from '../scripts.js';
import type { Tag } from '../tags/tag.js';

const PLAIN_PAGE = '<pre style="white-space: pre-wrap; font: 11pt/1.5 \'Noto Sans Mono\', monospace">';

/** Matches "<b>", "</p>" and "<br". */
const HTML_ELEMENT = /<\/?(html|body|div|p|br|b|h\d|table)\b/i;

export function isWebPage(name: string, source: string): boolean {
  return !isPlainText(name) && (/\.x?html?$/i.test(name) || HTML_ELEMENT.test(source));
}

function isPlainText(name: string): boolean {
  return /\.(txt|md)$/i.test(name);
}

/** Compiles plain text or HTML, by its file's name. With `asPage`, both give HTML in which no value is markup. */
export function compileText(name: string, source: string, compiler: Compiler, asPage: boolean): Fill {
  const escape = Handlebars.escapeExpression;
  const isPlain = isPlainText(name);
  if (!asPage)
    return compiler.compileText(source, {
      write: (text, isEscaped) => (isEscaped && !isPlain ? escape(text) : text),
    });

  const isAmongRightToLeft = isRightToLeft(source);
  const directed = (text: string): string => keepDirection(text, isAmongRightToLeft);
  if (!isPlain) {
    const writeAt = (index: number): Tag['write'] =>
      isInMarkup(source, index) ? escape : (text: string) => escape(directed(text));
    return compiler.compileText(source, { writeAt });
  }
  const fill = compiler.compileText(source, { write: directed });
  return (context) => `${PLAIN_PAGE}${escape(fill(context))}</pre>`;
}

/** In an attribute or a style sheet, a mark of direction would spoil the value. */
function isInMarkup(html: string, index: number): boolean {
  const opening = html.lastIndexOf('<', index - 1);
  const isAngleTag = html[opening - 1] === '<';
  return (
    opening >= 0 &&
    !isAngleTag &&
    (html.lastIndexOf('>', index) < opening || html.startsWith('<style', opening))
  );
}
