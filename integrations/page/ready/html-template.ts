// Writes a ready document as an HTML template, for the preview and the printer.
import { escapeXml } from '../../ooxml/xml.js';
import type { LetterBlock, LineColumn, LineTable, Spans } from './blocks.js';
import { paperStyle } from './paper-style.js';

const STYLE = `
${paperStyle('A4', '18mm')}
body { font: 10.5pt/1.4 Arial, 'Liberation Sans', 'Noto Sans', sans-serif; color: #000 }
p { margin: 0; white-space: pre-line; overflow-wrap: anywhere }
.firm, .title { color: #1f4e79; font-weight: bold }
.firm { font-size: 16pt }
.title { font-size: 14pt }
.party, .total, th { font-weight: bold }
.body { margin: 8pt 0 }
.signature { margin-top: 16pt; text-align: right; break-inside: avoid }
.halves { display: flex; gap: 4pt 16pt; justify-content: space-between; margin-bottom: 12pt }
.halves > :last-child { flex: none; max-width: 45%; text-align: right }
.letterhead { padding-bottom: 6pt; border-bottom: 1.5pt solid #1f4e79 }
table { width: 100%; margin: 8pt 0; border-collapse: collapse; font-size: 9pt }
tr { break-inside: avoid }
th, td { padding: 3pt 4pt; border: 0.5pt solid #aab4c2; text-align: left; vertical-align: top }
th { background: #e6ecf5; print-color-adjust: exact }
td { white-space: pre-line }
.figure { text-align: right }
td.figure { white-space: pre }
.sum { display: flex; gap: 12pt; justify-content: flex-end; margin-top: 2pt; break-before: avoid }
.sum > :last-child { min-width: 100pt; text-align: right; white-space: nowrap }
.total { font-size: 12pt }
@media screen and (width < 36rem) {
  .halves { flex-direction: column }
  .halves > :last-child { max-width: none; text-align: left }
  thead { display: none }
  table, tbody, tr { display: block; font-size: 10pt }
  tr { margin-bottom: 4pt; border: 0.5pt solid #aab4c2 }
  td { display: flex; gap: 8pt; justify-content: space-between; padding-block: 1pt; border: 0; text-align: right }
  td::before { content: attr(data-heading); color: #444; text-align: left; white-space: nowrap }
}`;

export function toHtmlTemplate(blocks: readonly LetterBlock[], title: string): string {
  const head = `<meta charset="utf-8"><title>${escapeText(title)}</title><style>${STYLE}</style>`;
  return `<!doctype html><html lang="en"><head>${head}</head><body>${writeBlocks(blocks)}</body></html>`;
}

function writeBlocks(blocks: readonly LetterBlock[]): string {
  return blocks.map(writeBlock).join('');
}

function writeBlock(block: LetterBlock): string {
  switch (block.kind) {
    case 'tag':
      return writeSpans([block]);
    case 'paragraph':
      return `<p class="${block.style}">${writeSpans(block.spans)}</p>`;
    case 'halves': {
      const halves = `<div>${writeBlocks(block.left)}</div><div>${writeBlocks(block.right)}</div>`;
      return `<div class="halves${block.isLetterhead ? ' letterhead' : ''}">${halves}</div>`;
    }
    case 'lines':
      return writeTable(block);
    case 'sum': {
      const cells = `<span>${block.label}</span> <span>${writeSpans(block.spans)}</span>`;
      return `<div class="sum${block.isTotal ? ' total' : ''}">${cells}</div>`;
    }
  }
}

function writeTable({ columns, list }: LineTable): string {
  const classOf = ({ holds }: LineColumn): string => (holds ? ' class="figure"' : '');
  const headings = columns.map((column) => `<th${classOf(column)}>${column.heading}</th>`);
  const cells = columns.map(
    (column) => `<td${classOf(column)} data-heading="${column.heading}">${writeSpans(column.spans)}</td>`,
  );
  const row = `<tr>${cells.join('')}</tr>`;
  const rows = list === undefined ? row : `{{#each ${list}}}${row}{{/each}}`;
  return `<table><thead><tr>${headings.join('')}</tr></thead><tbody>${rows}</tbody></table>`;
}

function writeSpans(spans: Spans): string {
  return spans.map((span) => (typeof span === 'string' ? escapeText(span) : `{{${span.tag}}}`)).join('');
}

/**
 * Escapes the user's text, so that it is read neither as HTML nor as a tag. A backslash is escaped too, since it
 * would turn a tag after it into text.
 */
function escapeText(text: string): string {
  return escapeXml(text).replaceAll('{', '&#123;').replaceAll('\\', '&#92;');
}
