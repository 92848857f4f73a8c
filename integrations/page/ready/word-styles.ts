// The styles of a ready document in Word. Lengths are in twentieths of a point.

export const WORD_NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
export const ACCENT = '1F4E79';
/** The width of A4, less its margins. */
export const TEXT_WIDTH = 9866;
export const CELL_PADDING = 60;

interface ParagraphStyle {
  name: string;
  points?: number;
  isBold?: boolean;
  colour?: string;
  /** XML to put into the `w:pPr` of the style. */
  properties?: string;
}

const SUM_PROPERTIES = '<w:keepNext/><w:spacing w:before="40"/><w:jc w:val="right"/>';

/** The styles by their ids. The ids include every `style` of a `Paragraph`. */
const PARAGRAPH_STYLES: Record<string, ParagraphStyle> = {
  firm: { name: 'Firm', points: 16, isBold: true, colour: ACCENT },
  title: { name: 'Document Title', points: 14, isBold: true, colour: ACCENT },
  party: { name: 'Party', isBold: true },
  line: { name: 'Detail' },
  body: { name: 'Wording', properties: '<w:spacing w:before="120" w:after="120"/>' },
  signature: {
    name: 'Signatory',
    properties: '<w:keepLines/><w:spacing w:before="320"/><w:jc w:val="right"/>',
  },
  sum: { name: 'Sum', properties: SUM_PROPERTIES },
  total: { name: 'Total', points: 12, isBold: true, properties: SUM_PROPERTIES },
  gap: { name: 'Gap', points: 7 },
};

/**
 * The default font, at 10.5 points. Indian scripts take the font and the size that are marked `cs`, for "complex
 * script".
 */
const DEFAULTS =
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Nirmala UI"/>' +
  '<w:sz w:val="21"/><w:szCs w:val="21"/><w:lang w:val="en-IN"/></w:rPr></w:rPrDefault></w:docDefaults>' +
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>';

const GRID = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
  .map((side) => `<w:${side} w:val="single" w:sz="4" w:color="AAB4C2"/>`)
  .join('');

/** `linePoints` is the size of the type in the table of lines. */
export function writeWordStyles(linePoints: number): string {
  const styles: Record<string, ParagraphStyle> = {
    ...PARAGRAPH_STYLES,
    heading: { name: 'Column Heading', points: linePoints, isBold: true },
    cell: { name: 'Line', points: linePoints },
  };
  const ofParagraphs = Object.entries(styles)
    .map(([id, style]) => writeParagraphStyle(id, style))
    .join('');
  const ofTables =
    writeTableStyle('Plain', 0) +
    writeTableStyle('Lines', CELL_PADDING, `<w:tblBorders>${GRID}</w:tblBorders>`);
  return `<w:styles ${WORD_NAMESPACE}>${DEFAULTS}${ofParagraphs}${ofTables}</w:styles>`;
}

function writeParagraphStyle(id: string, style: ParagraphStyle): string {
  const { name, points, isBold, colour, properties = '' } = style;
  let font = '';
  if (isBold) font += '<w:b/><w:bCs/>';
  if (colour) font += `<w:color w:val="${colour}"/>`;
  // Word gives the size of type in half-points.
  if (points) font += `<w:sz w:val="${points * 2}"/><w:szCs w:val="${points * 2}"/>`;
  return (
    `<w:style w:type="paragraph" w:customStyle="1" w:styleId="${id}"><w:name w:val="${name}"/>` +
    `<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>${properties}</w:pPr><w:rPr>${font}</w:rPr></w:style>`
  );
}

function writeTableStyle(id: string, padding: number, borders = ''): string {
  const margins = ['top', 'left', 'bottom', 'right'].map(
    (side) => `<w:${side} w:w="${padding}" w:type="dxa"/>`,
  );
  return (
    `<w:style w:type="table" w:customStyle="1" w:styleId="${id}"><w:name w:val="${id}"/>` +
    `<w:tblPr>${borders}<w:tblCellMar>${margins.join('')}</w:tblCellMar></w:tblPr></w:style>`
  );
}
