import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** A paragraph. Each `|` starts another run. */
export const paragraph = (text) =>
  `<w:p>${text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .split('|')
    .map((run) => `<w:r><w:t xml:space="preserve">${run}</w:t></w:r>`)
    .join('')}</w:p>`;

/** A table of rows, each a list of its cells' texts. A line end starts another paragraph. */
export const table = (...rows) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((text) => `<w:tc>${text.split('\n').map(paragraph).join('')}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;

export function wordFile(body, otherParts = {}) {
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="r1" Type="${OFFICE}/officeDocument" Target="word/document.xml"/></Relationships>`,
    'word/document.xml': `<w:document ${NAMESPACE}><w:body>${body}</w:body></w:document>`,
    ...otherParts,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

/** The body's text, with ¶ after a paragraph, ↵ for a line break, and rows in brackets. */
export function outlineOf(docx) {
  const marks = {
    '</w:p>': '¶',
    '<w:p/>': '¶',
    '<w:br/>': '↵',
    '<w:tab/>': '→',
    '<w:tr>': '[',
    '</w:tr>': ']',
    '<w:tbl>': '▦',
  };
  return strFromU8(unzipSync(docx)['word/document.xml']).replace(/<[^>]*>/g, (tag) => marks[tag] ?? '');
}
