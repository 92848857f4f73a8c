import type { Context } from '../../../documents/data/context.js';
import type { Template } from '../../../documents/template.js';
import { joinPages } from '../../../documents/text/join-documents.js';
import { joinPieces } from '../../../ooxml/join-bytes.js';
import type { Printout } from '../../jobs/letter-jobs.js';
import { workbookAsHtml } from './workbook-html.js';

/** The documents in a form that the page can draw. A template must have been opened for showing. */
export async function makePrintout(
  template: Template,
  contexts: readonly Context[],
  onNext?: () => void,
): Promise<Printout & { isWhole: boolean }> {
  const pages = new Map<Context, string>();
  const wordFiles: Uint8Array[] = [];
  let isWhole = true;
  for (const context of contexts) {
    onNext?.();
    if (template.kind === 'text') pages.set(context, template.fill(context));
    else if (template.kind === 'word') wordFiles.push(await joinPieces(template.write([context])));
    else {
      const { html, hasAllResults } = await workbookAsHtml(await joinPieces(template.write([context])));
      pages.set(context, html);
      isWhole &&= hasAllResults;
    }
  }
  if (template.kind === 'word') return { wordFiles, isWhole };
  const pageOf = (context: Context): string => pages.get(context) ?? '';
  const html = contexts.length === 1 ? contexts.map(pageOf) : [...joinPages(contexts, pageOf)];
  return { html: html.join(''), isWhole };
}
