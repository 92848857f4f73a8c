import Handlebars from 'handlebars';
import type { Compile, Fill } from '../compile.js';

const PLAIN_PAGE = '<pre style="white-space: pre-wrap; font: 11pt/1.5 \'Noto Sans Mono\', monospace">';

/** Compiles plain text or HTML, by its file's name. With `asPage`, both give HTML in which no value is markup. */
export function compileText(name: string, source: string, compile: Compile, asPage: boolean): Fill {
  const isHtml = !/\.(txt|md)$/i.test(name);
  if (isHtml) return compile(source, { escape: asPage ? 'always' : 'html' });
  const fill = compile(source);
  return asPage ? (context) => `${PLAIN_PAGE}${Handlebars.escapeExpression(fill(context))}</pre>` : fill;
}
