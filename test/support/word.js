import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

const NAMESPACES = Object.entries({
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  r: OFFICE,
  w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
  wp: 'http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing',
  c: 'http://schemas.openxmlformats.org/drawingml/2006/chart',
  v: 'urn:schemas-microsoft-com:vml',
})
  .map(([prefix, namespace]) => `xmlns:${prefix}="${namespace}"`)
  .join(' ');

const escape = (words) => words.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A paragraph. Each `|` starts another run. */
export const paragraph = (words) =>
  `<w:p>${words
    .split('|')
    .map((one) => text(one))
    .join('')}</w:p>`;

/** A table of rows, each a list of its cells' texts. A line end starts another paragraph. */
export const table = (...rows) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((words) => `<w:tc>${words.split('\n').map(paragraph).join('')}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;

export const run = (content, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
export const text = (words, properties) =>
  run(`<w:t xml:space="preserve">${escape(words)}</w:t>`, properties);
export const code = (words) => run(`<w:instrText xml:space="preserve">${escape(words)}</w:instrText>`);

/** A complex field. Its code is text, or runs that may hold other fields. */
export function field(instruction, result = text('«old»')) {
  const step = (type) => run(`<w:fldChar w:fldCharType="${type}"/>`);
  const runs = instruction.startsWith('<') ? instruction : code(` ${instruction} `);
  return step('begin') + runs + (result && step('separate') + result) + step('end');
}

const ROOTS = { header: 'hdr', footer: 'ftr' };

/**
 * A .docx file. `related` has the content of the body's other parts by their names, such as `header1` or `footnotes`.
 * Each name is its relationship's id too.
 */
export function wordFile(body, related = {}, otherParts = {}) {
  const parts = Object.entries(related).map(([name, content]) => ({
    name,
    content,
    type: name.replace(/\d+$/, ''),
  }));
  const typeOf = (name, type) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
  const relationships = (entries) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${entries.map(([id, type, target]) => `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const root = (name, content) => `<w:${name} ${NAMESPACES}>${content}</w:${name}>`;
  const files = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${typeOf('document', 'document.main')}${parts.map(({ name, type }) => typeOf(name, type)).join('')}</Types>`,
    '_rels/.rels': relationships([['r1', 'officeDocument', 'word/document.xml']]),
    'word/_rels/document.xml.rels': relationships(parts.map(({ name, type }) => [name, type, `${name}.xml`])),
    'word/document.xml': root('document', `<w:body>${body}</w:body>`),
    ...Object.fromEntries(
      parts.map(({ name, type, content }) => [`word/${name}.xml`, root(ROOTS[type] ?? type, content)]),
    ),
    ...otherParts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

export const partOf = (docx, name = 'document') => strFromU8(unzipSync(docx)[`word/${name}.xml`]);

/** A part's text, with ¶ after a paragraph, ↵ for a line break, § for a section's end, and rows in brackets. */
export function outlineOf(docx, name) {
  const marks = {
    '</w:p>': '¶',
    '<w:p/>': '¶',
    '<w:br/>': '↵',
    '<w:tab/>': '→',
    '<w:tr>': '[',
    '</w:tr>': ']',
    '<w:tbl>': '▦',
    '<w:sectPr>': '§',
    '<w:sectPr/>': '§',
  };
  return partOf(docx, name).replace(/<[^>]*>/g, (tag) => marks[tag] ?? '');
}
