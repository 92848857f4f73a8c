/**
 * The CSS of a printed page. A browser prints the date and the page's URL in the margins, which a customer should
 * not see. So if the browser can repeat the root element's padding on every page, the margins are set to zero and
 * that padding takes their place.
 */
export function paperStyle(size: string, margin: string): string {
  return `@page { size: ${size}; margin: ${margin} }
@supports (box-decoration-break: clone) {
  @page { margin: 0 }
  @media print {
    html { padding: ${margin}; box-decoration-break: clone }
    /* Each joined document is nearly a page high, and would not fit within the padding. */
    body > div { min-height: 0 !important }
  }
}`;
}
