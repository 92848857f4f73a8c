import type { Part } from '../../../ooxml/unpack.js';
import { outline } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';

const HEADER_TYPES = ['header', 'footer'];

/** For each of a section's six places, such as "footerReference first", the id of the part that fills it. */
export type HeaderReferences = Map<string, string>;

export interface HeaderSource {
  /** A header or a footer, as it is filled for the present document. */
  fill: (part: Part) => string;
  /** Makes that fit for Word. */
  finish: (xml: string, part: Part) => string;
}

/**
 * The headers and footers of a file. A section without a reference goes on with what the section before it shows.
 * So it gets one only where it shows something else, and no two references lead to one part.
 */
export class Headers {
  /** What the last section of the file shows. */
  private readonly showing = new Map<string, { id: string; xml: string | undefined }>();
  /** What the present document asks for, so far. */
  private wanted: HeaderReferences = new Map();
  private readonly used = new Set<Part>();

  constructor(
    private readonly template: OfficeFile,
    private readonly parts: NewParts,
    private readonly source: HeaderSource,
  ) {}

  startDocument(): void {
    this.wanted = new Map();
  }

  /** The references for the next section, which in the template has `own`. */
  forSection(own: HeaderReferences): HeaderReferences {
    for (const [place, id] of own) if (this.partOf(id)) this.wanted.set(place, id);
    const references: HeaderReferences = new Map();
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

  /** A block may have left a section out. Its header then shows nowhere, and must not keep its tags. */
  fillUnused(): void {
    for (const { type, target: part } of this.template.relationships)
      if (part && HEADER_TYPES.includes(type) && !this.used.has(part))
        this.parts.rewrite(part, this.source.finish(this.source.fill(part), part));
  }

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

function blankOf(xml: string): string {
  const root = outline(xml, 'a header', () => false);
  const markup = new Markup(root);
  return `${xml.slice(root.start, root.innerStart).replace(/\/>$/, '>')}${markup.write('p')}</${root.prefix}${root.name}>`;
}
