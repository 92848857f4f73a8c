// Compiles a plain-text or HTML template, and decides how its values are escaped.
import Handlebars from 'handlebars';
import type { Compiler, Fill } from '../compile.js';
import { isRightToLeft, keepDirection } from '../scripts.js';
import type { Tag } from '../tags/tag.js';

/** The opening tag around plain text that is printed or previewed. */
const OPEN_PLAIN_PAGE = '<pre style="white-space: pre-wrap; font: 11pt/1.5 \'Noto Sans Mono\', monospace">';

/** Matches "<b>", "</p>" and "<br". */
const HTML_ELEMENT = /<\/?(html|body|div|p|br|b|h\d|table)\b/i;

export function isWebPage(name: string, source: string): boolean {
  return !isPlainText(name) && (/\.x?html?$/i.test(name) || HTML_ELEMENT.test(source));
}

function isPlainText(name: string): boolean {
  return /\.(txt|md)$/i.test(name);
}

/** Compiles plain text or HTML, as the file's name says. With `asPage`, both give HTML with every value escaped. */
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
  return (context) => `${OPEN_PLAIN_PAGE}${escape(fill(context))}</pre>`;
}

/** Whether `index` is inside an HTML tag or a style sheet, where a direction mark would corrupt the value. */
function isInMarkup(html: string, index: number): boolean {
  const opening = html.lastIndexOf('<', index - 1);
  // "<<" opens a template's tag, as in <<Name>>, and not an HTML tag.
  const isAngleTag = html[opening - 1] === '<';
  if (opening < 0 || isAngleTag) return false;

  const isInHtmlTag = html.lastIndexOf('>', index) < opening;
  return isInHtmlTag || html.startsWith('<style', opening);
}
