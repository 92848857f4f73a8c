import type { Part } from '../../../ooxml/unpack.js';
import { outline } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';

const HEADER_TYPES = ['header', 'footer'];

/**
 * The relationship id of the part in each of a section's places. A place is a key such as "footerReference first".
 * There are six: a header and a footer for each of "default", "first" and "even" pages.
 */
export type HeaderReferences = Map<string, string>;

export interface HeaderSource {
  /** Fills a header or a footer for the current document. */
  fill: (part: Part) => string;
  /** Makes the filled XML valid for Word, for example by making its ids unique. */
  finish: (xml: string, part: Part) => string;
}

/**
 * Writes the headers and footers of a file. In Word, a section without a reference inherits the header of the section
 * before it. So a section gets a reference only if it shows something different, and no two references lead to one
 * part.
 */
export class Headers {
  /** What the last section written shows in each place. `xml` is `undefined` if the place has been blanked. */
  private readonly showing = new Map<string, { id: string; xml: string | undefined }>();
  /** The references that the current document's sections have had in the template, so far. */
  private wanted: HeaderReferences = new Map();
  /** The template's parts that have been written once. Each further use needs a copy. */
  private readonly used = new Set<Part>();

  constructor(
    private readonly template: OfficeFile,
    private readonly parts: NewParts,
    private readonly source: HeaderSource,
  ) {}

  startDocument(): void {
    this.wanted = new Map();
  }

  /** Returns the references to write for the next section. `own` are its references in the template. */
  forSection(own: HeaderReferences): HeaderReferences {
    for (const [place, id] of own) if (this.partOf(id)) this.wanted.set(place, id);
    const references: HeaderReferences = new Map();

    // A header of the previous document must not carry on into a document that has none there, so it is blanked.
    for (const [place, { id, xml }] of this.showing) {
      if (this.wanted.has(place) || xml === undefined) continue;
      references.set(place, this.copy(id, blankOf(xml)));
      this.showing.set(place, { id, xml: undefined });
    }

    for (const [place, id] of this.wanted) {
      const part = this.partOf(id) as Part;
      const xml = this.source.fill(part);
      const shown = this.showing.get(place);
      if (shown?.id === id && shown.xml === xml) continue;
      this.showing.set(place, { id, xml });
      references.set(place, this.write(id, part, xml));
    }
    return references;
  }

  /** Fills the headers that no section used, as when a block left their section out. They must not keep their tags. */
  fillUnused(): void {
    for (const { type, target: part } of this.template.relationships)
      if (part && HEADER_TYPES.includes(type) && !this.used.has(part))
        this.parts.rewrite(part, this.source.finish(this.source.fill(part), part));
  }

  /** Stores a filled header in the template's part, or in a copy if that is taken. Returns its relationship id. */
  private write(id: string, part: Part, filled: string): string {
    const xml = this.source.finish(filled, part);
    if (this.used.has(part)) return this.copy(id, xml);
    this.used.add(part);
    this.parts.rewrite(part, xml);
    return id;
  }

  private copy(id: string, xml: string): string {
    return this.parts.copyRelated(id, new Map([[this.partOf(id) as Part, xml]]));
  }

  private partOf(id: string): Part | undefined {
    return this.template.relationships.find((one) => one.id === id && HEADER_TYPES.includes(one.type))
      ?.target;
  }
}

/** A header or a footer with the same root element, and only an empty paragraph. */
function blankOf(xml: string): string {
  const root = outline(xml, 'a header', () => false);
  const startTag = xml.slice(root.start, root.innerStart).replace(/\/>$/, '>');
  return `${startTag}${new Markup(root).write('p')}</${root.prefix}${root.name}>`;
}
