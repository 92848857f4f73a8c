import { fault } from '../../src/errors.js';
import { readWholePart } from './part-text.js';
import { CONTENT_TYPES, Package, type Relationship } from './relationships.js';
import { listParts, type Part, verify } from './unpack.js';
import { outline } from './xml.js';

/** How the content type of the main part ends. One with macros, a .dotx and an .xltx have others. */
const MAIN_TYPES = { word: 'wordprocessingml.document.main+xml', excel: 'spreadsheetml.sheet.main+xml' };

/** A Word or Excel file that others are made from. It keeps the text of each part that is read. */
export class OfficeFile {
  readonly file: Package;
  readonly kind: keyof typeof MAIN_TYPES;
  /** The document's body, or the workbook's list of sheets. */
  readonly main: Part;
  /** The relationships of the main part. */
  readonly relationships: Relationship[];
  private readonly contentTypes = new Map<string, string>();
  private readonly texts = new Map<Part, string>();

  constructor(bytes: Uint8Array) {
    this.file = new Package(listParts(bytes));
    const types = this.file.find(CONTENT_TYPES);
    for (const { attributes } of types ? outline(this.textOf(types), types.name).children : []) {
      const { PartName, Extension = '', ContentType = '' } = attributes;
      this.contentTypes.set((PartName ?? `.${Extension}`).toLowerCase(), ContentType);
    }
    const main = this.file.relationshipsOf().find(({ type }) => type === 'officeDocument')?.target;
    const declared = [...this.contentTypes.values()];
    const kind = (['word', 'excel'] as const).find((one) =>
      declared.some((type) => type.endsWith(MAIN_TYPES[one])),
    );
    if (!main || !kind)
      throw fault(
        'unsupported-file',
        'The file is no Word document or Excel workbook. Save it as .docx or .xlsx, without macros.',
      );
    this.kind = kind;
    this.main = main;
    this.relationships = this.file.relationshipsOf(main.name);
  }

  /** The content type of a part that does not get one by its extension. */
  ownTypeOf({ name }: Part): string | undefined {
    return this.contentTypes.get(`/${name.toLowerCase()}`);
  }

  /** The main part's related part of this type, such as `settings`. */
  partOf(type: string): Part | undefined {
    return this.relationships.find((relationship) => relationship.type === type)?.target;
  }

  textOf(part: Part): string {
    let text = this.texts.get(part);
    if (text === undefined) this.texts.set(part, (text = readWholePart(part)));
    return text;
  }

  /** Checks the parts that have not been read. Reading a part checks it. */
  verifyUnread(): void {
    for (const part of this.file.parts) if (!this.texts.has(part)) verify(part);
  }
}
