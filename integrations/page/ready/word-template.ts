// Writes a ready document as a Word template. Its looks are in named styles, so that a user can restyle it.
import { strToU8, zipSync } from 'fflate';
import { withoutForbidden } from '../../documents/word/runs.js';
import { escapeXml } from '../../ooxml/xml.js';
import { XML_DECLARATION } from '../../sheets/write/new/declarations.js';
import type { Halves, LetterBlock, Lines, LineTable, Spans, SumLine } from './blocks.js';
import { ACCENT, TEXT_WIDTH, WORD_NAMESPACE, writeWordStyles } from './word-styles.js';
import { fitLines, type LineFit, widthsOf } from './word-widths.js';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIP_TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const WORD_TYPES = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

const CONTENT_TYPES =
  `<Types xmlns="${PACKAGE}/content-types">` +
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
  '<Default Extension="xml" ContentType="application/xml"/>' +
  `<Override PartName="/word/document.xml" ContentType="${WORD_TYPES}.document.main+xml"/>` +
  `<Override PartName="/word/styles.xml" ContentType="${WORD_TYPES}.styles+xml"/>` +
  `<Override PartName="/word/fontTable.xml" ContentType="${WORD_TYPES}.fontTable+xml"/>` +
  `<Override PartName="/word/settings.xml" ContentType="${WORD_TYPES}.settings+xml"/></Types>`;
/** Where Arial is missing, this makes another sans-serif font take its place. */
const FONT_TABLE = `<w:fonts ${WORD_NAMESPACE}><w:font w:name="Arial"><w:family w:val="swiss"/></w:font></w:fonts>`;
/** Without this setting, Word opens the file in its compatibility mode for old documents. */
const SETTINGS =
  `<w:settings ${WORD_NAMESPACE}><w:compat><w:compatSetting w:name="compatibilityMode" ` +
  'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>';

/** A4, with margins of 18 mm. */
const PAGE =
  '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>' +
  '<w:pgMar w:top="1020" w:right="1020" w:bottom="1020" w:left="1020" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>';
/** The share of the page's width that the left one of two halves gets. */
const LEFT_SHARE = 0.58;
/** The width of the amount in a `SumLine`, in twentieths of a point. */
const SUM_WIDTH = 2500;
/** Matches what would start a tag: "{{", "<<" or "«". */
const TAG_START = /\{\{|<<|«/g;
/** Matches a backslash or "{" at the end of a text. */
const LAST_BACKSLASH_OR_BRACE = /[\\{]$/;
const ALIGN_RIGHT = '<w:jc w:val="right"/>';
/** An empty paragraph. Word joins two tables that have no paragraph between them. */
const GAP = writeParagraph('gap', []);

/** `widestFigure` is the longest text that a column of amounts must hold, since Word would break it over two lines. */
export function toWordTemplate(blocks: readonly LetterBlock[], widestFigure: string): Uint8Array {
  const fit = fitLines(blocks, widestFigure);
  const body = blocks.map((block) =>
    block.kind === 'lines' ? writeLines(block, fit) + GAP : writeBlock(block),
  );
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': writeRelationships({ officeDocument: 'word/document.xml' }),
    'word/_rels/document.xml.rels': writeRelationships({
      styles: 'styles.xml',
      settings: 'settings.xml',
      fontTable: 'fontTable.xml',
    }),
    'word/document.xml': `<w:document ${WORD_NAMESPACE}><w:body>${body.join('')}${PAGE}</w:body></w:document>`,
    'word/styles.xml': writeWordStyles(fit.points),
    'word/fontTable.xml': FONT_TABLE,
    'word/settings.xml': SETTINGS,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(XML_DECLARATION + xml)] as const);
  return zipSync(Object.fromEntries(files));
}

function writeRelationships(targets: Record<string, string>): string {
  const list = Object.entries(targets).map(
    ([type, target], place) =>
      `<Relationship Id="rId${place + 1}" Type="${RELATIONSHIP_TYPES}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${list.join('')}</Relationships>`;
}

/** `properties` is XML to put into the `w:pPr` of each paragraph. */
function writeBlocks(blocks: Lines, properties = ''): string {
  return blocks.map((block) => writeBlock(block, properties)).join('');
}

function writeBlock(block: Exclude<LetterBlock, LineTable>, properties = ''): string {
  switch (block.kind) {
    case 'tag':
      return writeParagraph('gap', [block]);
    case 'paragraph':
      return writeParagraph(block.style, block.spans, properties);
    case 'halves':
      return writeHalves(block) + GAP;
    case 'sum':
      return writeSum(block);
  }
}

function writeHalves({ left, right, isLetterhead }: Halves): string {
  const leftWidth = Math.round(TEXT_WIDTH * LEFT_SHARE);
  const rightWidth = TEXT_WIDTH - leftWidth;
  // A cell must end in a paragraph, also where its conditions leave out all the others.
  const cells =
    writeCell(leftWidth, writeBlocks(left) + GAP) +
    writeCell(rightWidth, writeBlocks(right, ALIGN_RIGHT) + GAP);
  const rule = `<w:tblBorders><w:bottom w:val="single" w:sz="12" w:color="${ACCENT}"/></w:tblBorders>`;
  return writeTable('Plain', [leftWidth, rightWidth], `<w:tr>${cells}</w:tr>`, isLetterhead ? rule : '');
}

function writeLines({ columns, list }: LineTable, fit: LineFit): string {
  const widths = widthsOf(columns, fit);
  function writeRow(style: string, contents: Spans[], rowProperties: string, cellProperties = ''): string {
    const cells = contents.map((spans, place) => {
      const text = writeParagraph(style, spans, columns[place]?.holds ? ALIGN_RIGHT : '');
      return writeCell(widths[place] ?? 0, text, cellProperties);
    });
    return `<w:tr><w:trPr>${rowProperties}</w:trPr>${cells.join('')}</w:tr>`;
  }

  const headings = columns.map(({ heading }) => [heading]);
  const line = columns.map(({ spans }) => [...spans]);
  if (list !== undefined) {
    // The merge repeats a row of a table if a loop opens in its first cell and closes in its last.
    line[0]?.unshift({ tag: `#each ${list}` });
    line.at(-1)?.push({ tag: '/each' });
  }

  const shading = '<w:shd w:val="clear" w:color="auto" w:fill="E6ECF5"/>';
  const rows =
    writeRow('heading', headings, '<w:tblHeader/>', shading) + writeRow('cell', line, '<w:cantSplit/>');
  return writeTable('Lines', widths, rows);
}

/**
 * Each sum is a table of one row, and Word joins the neighbouring ones. Tab stops would be enough for Word, but not
 * for the preview, in which the browser draws the file.
 */
function writeSum({ label, spans, isTotal }: SumLine): string {
  const style = isTotal ? 'total' : 'sum';
  const labelWidth = TEXT_WIDTH - SUM_WIDTH;
  const cells =
    writeCell(labelWidth, writeParagraph(style, [label])) +
    writeCell(SUM_WIDTH, writeParagraph(style, spans));
  return writeTable('Plain', [labelWidth, SUM_WIDTH], `<w:tr>${cells}</w:tr>`);
}

function writeTable(style: string, widths: readonly number[], rows: string, borders = ''): string {
  const properties = `<w:tblStyle w:val="${style}"/><w:tblW w:w="5000" w:type="pct"/>${borders}`;
  const grid = widths.map((width) => `<w:gridCol w:w="${width}"/>`).join('');
  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${rows}</w:tbl>`;
}

function writeCell(width: number, content: string, properties = ''): string {
  return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${properties}</w:tcPr>${content}</w:tc>`;
}

function writeParagraph(style: string, spans: Spans, properties = ''): string {
  const text = spans
    .map((span) => (typeof span === 'string' ? escapeTags(span) : `{{${span.tag}}}`))
    .join('');
  const lines = withoutForbidden(text)
    .split('\n')
    .map((line) => (line === '' ? '' : `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`));
  const run = text === '' ? '' : `<w:r>${lines.join('<w:br/>')}</w:r>`;
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${run}</w:p>`;
}

/**
 * Keeps the user's text from being read as a tag, by putting a backslash before whatever would start one. A
 * backslash or brace at the very end gets a space after it, so that it does not change a tag that follows.
 */
function escapeTags(text: string): string {
  return text.replace(TAG_START, '\\$&').replace(LAST_BACKSLASH_OR_BRACE, '$& ');
}
