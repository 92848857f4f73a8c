// Rewrites the sections (`sectPr`) of a document's body. Each section gets references to its filled headers and
// footers. In a file of many documents, each document starts a new section and ends its last one.
import { child, type Element, element } from '../../../ooxml/xml.js';
import { inSchemaOrder, type Markup, type Property, propertiesOf } from '../markup.js';
import type { Headers, HeaderReferences } from './headers.js';
import type { OpenStory, Visitor } from './visit.js';

/** What the sections need to know of one document of a file. */
export interface Position {
  isFirst: boolean;
  isLast: boolean;
  /** The name of the bookmark to put on its last page, if its pages are counted. */
  lastPageMark: string | undefined;
  /** Has "footnotePr" if the document has footnotes, and "endnotePr" if it has endnotes. */
  noteSettings: readonly string[];
}

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const REFERENCES = ['headerReference', 'footerReference'];
/** The order of a section's properties in the schema. */
const SECTION_ORDER = [
  ...REFERENCES,
  ...`footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType cols formProt vAlign noEndnote
  titlePg textDirection bidi rtlGutter docGrid printerSettings`.split(/\s+/),
];
/**
 * When the numbers of notes restart. Footnotes restart on each page, because LibreOffice numbers them 0 if they restart
 * with each section. For a one-page letter the two are the same.
 */
const NOTE_RESTARTS: Record<string, string> = { footnotePr: 'eachPage', endnotePr: 'eachSect' };
/** The types of section that do not start a new page. */
const STAYS_ON_THE_PAGE = ['continuous', 'nextColumn'];

export function writeSections(
  story: OpenStory,
  headers: Headers,
  position: Position,
  newId: () => string,
): Visitor {
  const { editor, markup } = story;
  let isFirstSection = true;
  let lastParagraph: Element | undefined;

  /** The new XML of a section, or `undefined` if it stays as it is. */
  function rewrite(section: Element | undefined): string | undefined {
    const own = referencesOf(section, markup);
    const references = headers.forSection(own);
    const startsLaterDocument = isFirstSection && !position.isFirst;
    isFirstSection = false;
    const isSame =
      references.size === own.size && [...own].every(([place, id]) => references.get(place) === id);
    if (isSame && !startsLaterDocument) return undefined;

    const others = new Map(propertiesOf(editor.xml, section).filter(([name]) => !REFERENCES.includes(name)));
    // `sectPrChange` only records the section as it was before a tracked change, and its id would repeat.
    others.delete('sectPrChange');
    if (startsLaterDocument) startAfresh(others, section, story, position);
    const properties = [...writeReferences(references, markup), ...others];
    return element(
      `${markup.prefix}sectPr`,
      section?.attributes ?? {},
      inSchemaOrder(properties, SECTION_ORDER),
    );
  }

  function markLastPage(name: string): void {
    const id = newId();
    const bookmark = markup.write('bookmarkStart', { id, name }) + markup.write('bookmarkEnd', { id });
    // LibreOffice would move the bookmark to the next page if it were in the paragraph that ends the section.
    if (lastParagraph) editor.append(lastParagraph, bookmark);
  }

  /**
   * Ends a document's last section. The file's last section must be at the end of the body, and every earlier one
   * inside a paragraph.
   */
  function endDocument(body: Element): void {
    if (body.children.every(({ name }) => name === 'sectPr'))
      editor.insert(body.innerStart, markup.write('p'));
    if (position.lastPageMark !== undefined) markLastPage(position.lastPageMark);

    const section = child(body, 'sectPr');
    const changed = rewrite(section);
    if (changed === undefined && position.isLast) return;

    const original = section
      ? editor.toXml({ innerStart: section.start, innerEnd: section.end })
      : markup.write('sectPr');
    const xml = changed ?? original;
    if (section) editor.remove(section);
    editor.append(body, position.isLast ? xml : smallestParagraph(markup, xml));
  }

  return (node, name, ancestors) => {
    // Elements are visited as they end, so a paragraph that holds a text box comes after the paragraphs in that box.
    if (name === 'p') lastParagraph = node;
    else if (name === 'body') endDocument(node);
    else if (name === 'sectPr' && ancestors.at(-1)?.name === 'pPr') {
      const xml = rewrite(node);
      if (xml !== undefined) editor.replace(node, xml);
    }
  };
}

function referencesOf(section: Element | undefined, markup: Markup): HeaderReferences {
  const references = (section?.children ?? []).filter(({ name }) => REFERENCES.includes(name));
  return new Map(
    references.map((node) => {
      const [, id = ''] = Object.entries(node.attributes).find(([key]) => key.endsWith(':id')) ?? [];
      return [`${node.name} ${markup.get(node, 'type') ?? 'default'}`, id];
    }),
  );
}

function writeReferences(references: HeaderReferences, markup: Markup): Property[] {
  const prefix = markup.relationshipPrefix;
  return Array.from(references, ([place, id]) => {
    const [name = '', type] = place.split(' ');
    const target = prefix ? { [`${prefix}id`]: id } : { 'xmlns:r': RELATIONSHIPS, 'r:id': id };
    return [name, element(markup.prefix + name, { [markup.key('type')]: type, ...target })];
  });
}

/** Changes a section's properties so that it starts a new page, and numbers its pages and notes from the start. */
function startAfresh(
  properties: Map<string, string>,
  section: Element | undefined,
  { editor, markup }: OpenStory,
  { noteSettings }: Position,
): void {
  if (STAYS_ON_THE_PAGE.includes(markup.get(child(section, 'type'), 'val') ?? '')) properties.delete('type');
  const numbering = { [markup.key('start')]: '1', ...child(section, 'pgNumType')?.attributes };
  properties.set('pgNumType', element(`${markup.prefix}pgNumType`, numbering));
  for (const name of noteSettings) {
    const settings = new Map(propertiesOf(editor.xml, child(section, name)));
    if (!settings.has('numRestart'))
      settings.set('numRestart', markup.write('numRestart', { val: NOTE_RESTARTS[name] }));
    properties.set(name, markup.write(name, {}, [...settings.values()].join('')));
  }
}

/**
 * A paragraph that holds a section. It is one point high, so that it does not overflow a full page. Word counts `line`
 * in twentieths of a point, and `sz` in half points.
 */
function smallestParagraph(markup: Markup, section: string): string {
  const spacing = markup.write('spacing', { before: '0', after: '0', line: '20', lineRule: 'exact' });
  const size = markup.write('rPr', {}, markup.write('sz', { val: '2' }));
  return markup.write('p', {}, markup.write('pPr', {}, spacing + size + section));
}
