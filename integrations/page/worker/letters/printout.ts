import type { Context } from '../../../documents/data/context.js';
import type { Template } from '../../../documents/template.js';
import { joinPages } from '../../../documents/text/join-documents.js';
import { joinPieces } from '../../../ooxml/join-bytes.js';
import type { Printout } from '../../jobs/letter-jobs.js';
import { workbookAsHtml } from './workbook-html.js';

/**
 * Fills the documents in a form that the page can draw. The template must have been opened for showing. `isWhole`
 * is false if an Excel template has a formula whose result could not be worked out.
 */
export async function makePrintout(
  template: Template,
  contexts: readonly Context[],
  onNext?: () => void,
): Promise<Printout & { isWhole: boolean }> {
  if (template.kind === 'word') {
    const wordFiles: Uint8Array[] = [];
    for (const context of contexts) {
      onNext?.();
      wordFiles.push(await joinPieces(template.write([context])));
    }
    return { wordFiles, isWhole: true };
  }

  const pages = new Map<Context, string>();
  let isWhole = true;
  for (const context of contexts) {
    onNext?.();
    if (template.kind === 'text') {
      pages.set(context, template.fill(context));
    } else {
      const { html, hasAllResults } = await workbookAsHtml(await joinPieces(template.write([context])));
      pages.set(context, html);
      if (!hasAllResults) isWhole = false;
    }
  }

  const pageOf = (context: Context): string => pages.get(context) ?? '';
  const pieces = contexts.length === 1 ? contexts.map(pageOf) : [...joinPages(contexts, pageOf)];
  return { html: pieces.join(''), isWhole };
}
