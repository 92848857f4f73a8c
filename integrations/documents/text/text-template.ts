import Handlebars from 'handlebars';
import type { Compiler, Fill } from '../compile.js';
import { isolateRightToLeft } from '../scripts.js';

const PLAIN_PAGE = '<pre style="white-space: pre-wrap; font: 11pt/1.5 \'Noto Sans Mono\', monospace">';

/** Compiles plain text or HTML, by its file's name. With `asPage`, both give HTML in which no value is markup. */
export function compileText(name: string, source: string, compiler: Compiler, asPage: boolean): Fill {
  const escape = Handlebars.escapeExpression;
  const isPlain = /\.(txt|md)$/i.test(name);
  if (!isPlain) {
    if (asPage) return compiler.compileText(source, { write: (text) => escape(isolateRightToLeft(text)) });
    return compiler.compileText(source, { write: (text, isEscaped) => (isEscaped ? escape(text) : text) });
  }
  if (!asPage) return compiler.compileText(source);
  const fill = compiler.compileText(source, { write: isolateRightToLeft });
  return (context) => `${PLAIN_PAGE}${escape(fill(context))}</pre>`;
}
