import { fault } from '../../src/errors.js';
import { readWholePart } from './part-text.js';
import { CONTENT_TYPES, Package, type Relationship } from './relationships.js';
import { listParts, type Part, verify } from './unpack.js';
import { outline } from './xml.js';

/**
 * The end of the main part's content type. A file with macros, a .dotx and an .xltx have others, and are refused.
 */
const MAIN_TYPES = { word: 'wordprocessingml.document.main+xml', excel: 'spreadsheetml.sheet.main+xml' };

/** An open Word or Excel template. It caches the text of each part that is read. */
export class OfficeFile {
  readonly file: Package;
  readonly kind: keyof typeof MAIN_TYPES;
  /** The document's body, or the workbook's list of sheets. */
  readonly main: Part;
  /** The relationships of the main part. */
  readonly relationships: Relationship[];
  /** By lower-case part name, such as `/word/document.xml`, or by extension, such as `.png`. */
  private readonly contentTypes = new Map<string, string>();
  private readonly texts = new Map<Part, string>();

  constructor(bytes: Uint8Array) {
    this.file = new Package(listParts(bytes));
    this.readContentTypes();

    const main = this.file.relationshipsOf().find(({ type }) => type === 'officeDocument')?.target;
    const kind = this.findKind();
    if (!main || !kind)
      throw fault(
        'unsupported-file',
        'The file is no Word document or Excel workbook. Save it as .docx or .xlsx, without macros.',
      );
    this.kind = kind;
    this.main = main;
    this.relationships = this.file.relationshipsOf(main.name);
  }

  /** The content type that is declared for this very part, as opposed to its extension. */
  ownTypeOf({ name }: Part): string | undefined {
    return this.contentTypes.get(`/${name.toLowerCase()}`);
  }

  /** The main part's related part of this type, such as `settings`. */
  partOf(type: string): Part | undefined {
    return this.relationships.find((relationship) => relationship.type === type)?.target;
  }

  textOf(part: Part): string {
    let text = this.texts.get(part);
    if (text === undefined) {
      text = readWholePart(part);
      this.texts.set(part, text);
    }
    return text;
  }

  /**
   * Checks the size and checksum of each part that has not been read. The others were checked as they were read.
   */
  verifyUnread(): void {
    for (const part of this.file.parts) if (!this.texts.has(part)) verify(part);
  }

  private readContentTypes(): void {
    const list = this.file.find(CONTENT_TYPES);
    if (!list) return;
    for (const { attributes } of outline(this.textOf(list), list.name).children) {
      const { PartName, Extension = '', ContentType = '' } = attributes;
      this.contentTypes.set((PartName ?? `.${Extension}`).toLowerCase(), ContentType);
    }
  }

  private findKind(): keyof typeof MAIN_TYPES | undefined {
    const declared = [...this.contentTypes.values()];
    if (declared.some((type) => type.endsWith(MAIN_TYPES.word))) return 'word';
    if (declared.some((type) => type.endsWith(MAIN_TYPES.excel))) return 'excel';
    return undefined;
  }
}
