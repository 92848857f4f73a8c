// Writes a ready document as a Word template. Its looks are in named styles, so that a user can restyle it.
import { strToU8, zipSync } from 'fflate';
import { withoutForbidden } from '../../documents/word/runs.js';
import { escapeXml } from '../../ooxml/xml.js';
import { XML_DECLARATION } from '../../sheets/write/new/declarations.js';
import type { LetterBlock, Halves, LineTable, Spans, SumLine } from './blocks.js';
import { ACCENT, TEXT_WIDTH, WORD_NAMESPACE, writeWordStyles } from './word-styles.js';
import { fitLines, type LineFit, widthsOf } from './word-widths.js';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIP_TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const WORD_TYPES = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

/** A4, with margins of 18 mm. */
const PAGE =
  '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>' +
  '<w:pgMar w:top="1020" w:right="1020" w:bottom="1020" w:left="1020" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>';
const LEFT_SHARE = 0.58;
const SUM_WIDTH = 2500;
const ON_THE_RIGHT = '<w:jc w:val="right"/>';
/** Word joins two tables that have no paragraph between them. */
const GAP = writeParagraph('gap', []);

/** `widestFigure` is the longest text that a column of amounts must hold, since Word would break it over two lines. */
export function toWordTemplate(blocks: readonly LetterBlock[], widestFigure: string): Uint8Array {
  const fit = fitLines(blocks, widestFigure);
  const body = blocks.map((block) =>
    block.kind === 'lines' ? writeLines(block, fit) + GAP : writeBlock(block),
  );
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `<Override PartName="/word/document.xml" ContentType="${WORD_TYPES}.document.main+xml"/>` +
      `<Override PartName="/word/styles.xml" ContentType="${WORD_TYPES}.styles+xml"/>` +
      `<Override PartName="/word/fontTable.xml" ContentType="${WORD_TYPES}.fontTable+xml"/>` +
      `<Override PartName="/word/settings.xml" ContentType="${WORD_TYPES}.settings+xml"/></Types>`,
    '_rels/.rels': writeRelationships({ officeDocument: 'word/document.xml' }),
    'word/_rels/document.xml.rels': writeRelationships({
      styles: 'styles.xml',
      settings: 'settings.xml',
      fontTable: 'fontTable.xml',
    }),
    'word/document.xml': `<w:document ${WORD_NAMESPACE}><w:body>${body.join('')}${PAGE}</w:body></w:document>`,
    'word/styles.xml': writeWordStyles(fit.points),
    // Where Arial is missing, this has another font without serifs take its place.
    'word/fontTable.xml': `<w:fonts ${WORD_NAMESPACE}><w:font w:name="Arial"><w:family w:val="swiss"/></w:font></w:fonts>`,
    // Without this setting, Word opens the file in its mode for old documents.
    'word/settings.xml':
      `<w:settings ${WORD_NAMESPACE}><w:compat><w:compatSetting w:name="compatibilityMode" ` +
      'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>',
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

/** `properties` go into each paragraph. */
function writeBlocks(blocks: Halves['left'], properties = ''): string {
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
    writeCell(rightWidth, writeBlocks(right, ON_THE_RIGHT) + GAP);
  const rule = `<w:tblBorders><w:bottom w:val="single" w:sz="12" w:color="${ACCENT}"/></w:tblBorders>`;
  return writeTable('Plain', [leftWidth, rightWidth], `<w:tr>${cells}</w:tr>`, isLetterhead ? rule : '');
}

function writeLines({ columns, list }: LineTable, fit: LineFit): string {
  const widths = widthsOf(columns, fit);
  function writeRow(style: string, contents: Spans[], rowProperties: string, cellProperties = ''): string {
    const cells = contents.map((spans, place) => {
      const text = writeParagraph(style, spans, columns[place]?.holds ? ON_THE_RIGHT : '');
      return writeCell(widths[place] ?? 0, text, cellProperties);
    });
    return `<w:tr><w:trPr>${rowProperties}</w:trPr>${cells.join('')}</w:tr>`;
  }
  const headings = columns.map(({ heading }) => [heading]);
  const line = columns.map(({ spans }) => [...spans]);
  if (list !== undefined) {
    line[0]?.unshift({ tag: `#each ${list}` });
    line.at(-1)?.push({ tag: '/each' });
  }
  const shading = '<w:shd w:val="clear" w:color="auto" w:fill="E6ECF5"/>';
  const rows =
    writeRow('heading', headings, '<w:tblHeader/>', shading) + writeRow('cell', line, '<w:cantSplit/>');
  return writeTable('Lines', widths, rows);
}

/** Word joins these tables into one. Tab stops would do in Word, but not where the browser draws the file. */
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
    .map((span) => (typeof span === 'string' ? keepAsWords(span) : `{{${span.tag}}}`))
    .join('');
  const lines = withoutForbidden(text)
    .split('\n')
    .map((line) => line && `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`);
  const run = text && `<w:r>${lines.join('<w:br/>')}</w:r>`;
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${run}</w:p>`;
}

/** A backslash makes text of what would start a tag. A space keeps a last backslash or brace from the tag after it. */
function keepAsWords(text: string): string {
  return text.replace(/\{\{|<<|«/g, '\\$&').replace(/[\\{]$/, '$& ');
}
