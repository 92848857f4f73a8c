/**
 * The CSS of a printed page. A browser prints the date and the page's address in the margins, which no customer should
 * get. So, where it can repeat the root's padding on every page, that padding stands in for the margins.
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
