// Each section gets its own headers, and each document of a file starts and ends with a section of its own.
import { child, type Element, element } from '../../../ooxml/xml.js';
import { inSchemaOrder, type Markup, type Property, propertiesOf } from '../markup.js';
import type { Headers, HeaderReferences } from './headers.js';
import type { OpenStory, Visitor } from './visit.js';

/** Where a document stands in its file. */
export interface Position {
  isFirst: boolean;
  isLast: boolean;
  /** The bookmark to put on its last page, where its pages are counted. */
  lastPageMark: string | undefined;
  /** Those of `footnotePr` and `endnotePr` whose notes it has. */
  noteSettings: readonly string[];
}

const REFERENCES = ['headerReference', 'footerReference'];
const SECTION_ORDER = [
  ...REFERENCES,
  ...`footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType cols formProt vAlign noEndnote
  titlePg textDirection bidi rtlGutter docGrid printerSettings`.split(/\s+/),
];
/** LibreOffice numbers footnotes 0 where they restart with each section. For a letter of one page it is the same. */
const NOTE_RESTARTS: Record<string, string> = { footnotePr: 'eachPage', endnotePr: 'eachSect' };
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

  /** It gives `undefined` where the section stays as it is. */
  function rewrite(section: Element | undefined): string | undefined {
    const own = referencesOf(section, markup);
    const references = headers.forSection(own);
    const startsLaterDocument = isFirstSection && !position.isFirst;
    isFirstSection = false;
    const isSame =
      references.size === own.size && [...own].every(([place, id]) => references.get(place) === id);
    if (isSame && !startsLaterDocument) return undefined;
    const others = new Map(propertiesOf(editor.xml, section).filter(([name]) => !REFERENCES.includes(name)));
    // Its id would repeat, and it only tells what the section was before a tracked change.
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
    // It cannot go in the paragraph that ends the section, since LibreOffice would move it to the next page.
    if (lastParagraph) editor.append(lastParagraph, bookmark);
  }

  /** The body's own section stands at its end, and a section before the file's last one stands in a paragraph. */
  function endDocument(body: Element): void {
    if (body.children.every(({ name }) => name === 'sectPr'))
      editor.insert(body.innerStart, markup.write('p'));
    if (position.lastPageMark !== undefined) markLastPage(position.lastPageMark);
    const section = child(body, 'sectPr');
    const changed = rewrite(section);
    if (changed === undefined && position.isLast) return;
    const own = section
      ? editor.toXml({ innerStart: section.start, innerEnd: section.end })
      : markup.write('sectPr');
    if (section) editor.remove(section);
    editor.append(body, position.isLast ? (changed ?? own) : smallestParagraph(markup, changed ?? own));
  }

  return (one, name, around) => {
    // A text box's paragraphs end before the paragraph that holds the box.
    if (name === 'p') lastParagraph = one;
    else if (name === 'body') endDocument(one);
    else if (name === 'sectPr' && around.at(-1)?.name === 'pPr') {
      const xml = rewrite(one);
      if (xml !== undefined) editor.replace(one, xml);
    }
  };
}

function referencesOf(section: Element | undefined, markup: Markup): HeaderReferences {
  const references = (section?.children ?? []).filter(({ name }) => REFERENCES.includes(name));
  return new Map(
    references.map((one) => {
      const [, id = ''] = Object.entries(one.attributes).find(([key]) => key.endsWith(':id')) ?? [];
      return [`${one.name} ${markup.get(one, 'type') ?? 'default'}`, id];
    }),
  );
}

const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function writeReferences(references: HeaderReferences, markup: Markup): Property[] {
  const prefix = markup.relationshipPrefix;
  return Array.from(references, ([place, id]) => {
    const [name = '', type] = place.split(' ');
    const target = prefix ? { [`${prefix}id`]: id } : { 'xmlns:r': RELATIONSHIPS, 'r:id': id };
    return [name, element(markup.prefix + name, { [markup.key('type')]: type, ...target })];
  });
}

/** The section starts a new page, and counts its pages and notes from the start. */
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

/** A paragraph of one point's height, so that it does not push a full page over. */
function smallestParagraph(markup: Markup, section: string): string {
  const spacing = markup.write('spacing', { before: '0', after: '0', line: '20', lineRule: 'exact' });
  const size = markup.write('rPr', {}, markup.write('sz', { val: '2' }));
  return markup.write('p', {}, markup.write('pPr', {}, spacing + size + section));
}
