import { fault } from '../../../src/errors.js';
import { readWholePart } from '../../ooxml/part-text.js';
import { CONTENT_TYPES, Package, type Relationship } from '../../ooxml/relationships.js';
import { listParts, type Part, verify } from '../../ooxml/unpack.js';
import { outline } from '../../ooxml/xml.js';
import { MAX_TEXT_SIZE } from '../compile.js';

/** The types of the parts, other than the body, that hold text. */
const STORY_TYPES = ['header', 'footer', 'footnotes', 'endnotes', 'comments'];
const BODY_CONTENT_TYPE = 'wordprocessingml.document.main+xml';

/** A .docx file: its parts, and which of them is what. */
export class WordFile {
  readonly file: Package;
  readonly body: Part;
  /** Those of the body. */
  readonly relationships: Relationship[];
  /** The parts that hold text, with what a message calls each. */
  readonly stories: Map<Part, string>;
  /** The content type of each part that has one of its own, by its name in lower case. */
  readonly contentTypes: Map<string, string>;
  private readonly texts = new Map<Part, string>();

  constructor(bytes: Uint8Array) {
    const parts = listParts(bytes);
    this.file = new Package(parts);
    const types = this.file.find(CONTENT_TYPES);
    const declared = types ? outline(this.textOf(types), types.name).children : [];
    const body = this.file.relationshipsOf().find(({ type }) => type === 'officeDocument')?.target;
    if (!body || !declared.some(({ attributes }) => attributes.ContentType?.endsWith(BODY_CONTENT_TYPE)))
      throw fault(
        'unsupported-file',
        'The file is no Word document. A template for Word must be saved as .docx.',
      );
    this.body = body;
    this.contentTypes = new Map(
      declared.map(({ attributes: { PartName = '', ContentType = '' } }) => [
        PartName.slice(1).toLowerCase(),
        ContentType,
      ]),
    );
    this.relationships = this.file.relationshipsOf(body.name);
    this.stories = new Map([[body, 'document']]);
    for (const { type, target } of this.relationships)
      if (target && STORY_TYPES.includes(type)) this.stories.set(target, type);
    if ([...this.stories.keys()].reduce((sum, { size }) => sum + size, 0) > MAX_TEXT_SIZE)
      throw fault('too-large', "The document's text unpacks to over 16 MiB. Split it.");
    // Reading a part checks it, so only the others need unpacking for that.
    for (const part of parts) if (!this.stories.has(part) && part !== types) verify(part);
  }

  /** The body's part of this type, such as `settings`. */
  partOf(type: string): Part | undefined {
    return this.relationships.find((relationship) => relationship.type === type)?.target;
  }

  textOf(part: Part): string {
    let text = this.texts.get(part);
    if (text === undefined) this.texts.set(part, (text = readWholePart(part)));
    return text;
  }
}
