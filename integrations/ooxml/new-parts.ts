import type { OfficeFile } from './office-file.js';
import { packText } from './pack.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from './relationships.js';
import type { Part } from './unpack.js';
import { type Attributes, type Element, element, outline } from './xml.js';
import { XmlEditor } from './xml-editor.js';

/** Matches the ".xml" of "chart1.xml", or the empty end of a name that has no extension. */
const EXTENSION = /(\.\w+)?$/;
/** Matches the end of a picture's relationship type, as in ".../relationships/image". */
const PICTURE_TYPE = /\/(image|hdphoto)$/;

/**
 * Collects the changes that turn a template into a new file: parts that are replaced, removed, added or copied.
 * `toParts` then gives all the parts of the new file. The template itself is never changed.
 */
export class NewParts {
  /** What takes the place of a template's part, or `undefined` if it is removed. */
  private readonly replaced = new Map<Part, Part | undefined>();
  private readonly added: Part[] = [];
  /** The entries to add to `[Content_Types].xml`. */
  private readonly newTypes: Attributes[] = [];
  /** The entries to add to the main part's relationships. */
  private readonly newRelationships: Attributes[] = [];
  private readonly outlines = new Map<Part, Element>();
  private copies = 0;

  constructor(private readonly template: OfficeFile) {}

  replace(part: Part, packed: Part): void {
    this.replaced.set(part, packed);
  }

  /** Replaces a part's text. If the text is the same, the part keeps its packed bytes. */
  rewrite(part: Part, xml: string): void {
    if (xml !== this.template.textOf(part)) this.replace(part, packText(part.name, xml));
  }

  remove(part: Part): void {
    this.replaced.set(part, undefined);
  }

  /** Edits the template's text of a part, if the part exists. It does not build on an earlier edit. */
  edit(part: Part | undefined, change: (editor: XmlEditor, root: Element) => void): void {
    if (!part) return;
    const editor = new XmlEditor(this.template.textOf(part));
    change(editor, this.outlineOf(part));
    this.rewrite(part, editor.toXml());
  }

  /**
   * Copies the part that has this relationship id in the main part, and returns the id of the copy. `texts` may
   * have new texts for that part, and for the parts that are copied with it.
   */
  copyRelated(id: string, texts: ReadonlyMap<Part, string> = new Map()): string {
    const { file, main, relationships } = this.template;
    const listed = this.outlineOf(file.find(relationshipsPath(main.name)) as Part).children;
    const { Type } = listed.find(({ attributes }) => attributes.Id === id)?.attributes ?? {};
    const part = relationships.find((relationship) => relationship.id === id)?.target as Part;
    return this.relate(this.copy(part, texts, []), Type);
  }

  /** Adds a part that the template lacks, with a relationship from the main part. */
  addRelated(part: Part, type: string, contentType: string): void {
    this.added.push(part);
    this.newTypes.push({ PartName: `/${part.name}`, ContentType: contentType });
    this.relate(part.name, type);
  }

  toParts(): Part[] {
    const removedPaths = [...this.replaced].filter(([, packed]) => !packed).map(([{ name }]) => `/${name}`);
    this.updateContentTypes(removedPaths);
    this.updateRelationships(removedPaths);

    const kept = this.template.file.parts.flatMap((part) => {
      if (!this.replaced.has(part)) return part;
      return this.replaced.get(part) ?? [];
    });
    return [...kept, ...this.added];
  }

  private updateContentTypes(removedPaths: string[]): void {
    if (this.newTypes.length === 0 && removedPaths.length === 0) return;
    this.edit(this.template.file.find(CONTENT_TYPES), (editor, root) => {
      for (const entry of root.children)
        if (removedPaths.includes(entry.attributes.PartName ?? '')) editor.remove(entry);
      appendEntries(editor, root, 'Override', this.newTypes);
    });
  }

  private updateRelationships(removedPaths: string[]): void {
    if (this.newRelationships.length === 0 && removedPaths.length === 0) return;
    const { file, main } = this.template;
    this.edit(file.find(relationshipsPath(main.name)), (editor, root) => {
      for (const entry of root.children) {
        const target = resolvePath(main.name, entry.attributes.Target ?? '');
        if (removedPaths.includes(`/${target}`)) editor.remove(entry);
      }
      appendEntries(editor, root, 'Relationship', this.newRelationships);
    });
  }

  /** Adds a relationship from the main part to the part of this name, and returns its id. */
  private relate(name: string, Type: string | undefined): string {
    const { main, relationships } = this.template;
    let Id = `copy${this.newRelationships.length + 1}`;
    while (relationships.some((relationship) => relationship.id === Id)) Id += '_';
    this.newRelationships.push({ Id, Type, Target: relativePath(main.name, name) });
    return Id;
  }

  /**
   * Copies a part under a new name, which it returns. `owners` are the parts whose copying led here: a reference
   * back to one of them is not followed.
   */
  private copy(part: Part, texts: ReadonlyMap<Part, string>, owners: readonly Part[]): string {
    const name = this.nameForCopy(part);
    const xml = texts.get(part);
    this.added.push(xml === undefined ? { ...part, name } : packText(name, xml));

    const ContentType = this.template.ownTypeOf(part);
    if (ContentType) this.newTypes.push({ PartName: `/${name}`, ContentType });

    this.copyRelationships(part, name, texts, [...owners, part]);
    return name;
  }

  /** An unused name such as `word/charts/chart1-3.xml`. */
  private nameForCopy(part: Part): string {
    let name: string;
    do {
      this.copies++;
      name = part.name.replace(EXTENSION, `-${this.copies}$1`);
    } while (this.template.file.find(name));
    return name;
  }

  /**
   * Gives a copy its own list of relationships. Pictures are shared with the original. Any other part that it refers
   * to, such as a chart's workbook, is copied too.
   */
  private copyRelationships(
    original: Part,
    copyName: string,
    texts: ReadonlyMap<Part, string>,
    owners: readonly Part[],
  ): void {
    const { file } = this.template;
    const list = file.find(relationshipsPath(original.name));
    if (!list) return;

    const editor = new XmlEditor(this.template.textOf(list));
    let isChanged = false;
    for (const entry of this.outlineOf(list).children) {
      const { Type = '', Target = '', TargetMode } = entry.attributes;
      if (TargetMode === 'External' || PICTURE_TYPE.test(Type)) continue;
      const target = file.find(resolvePath(original.name, Target));
      if (!target || owners.includes(target)) continue;

      const copiedTarget = this.copy(target, texts, owners);
      editor.writeWithAttributes(entry, { Target: relativePath(original.name, copiedTarget) });
      isChanged = true;
    }

    const listName = relationshipsPath(copyName);
    this.added.push(isChanged ? packText(listName, editor.toXml()) : { ...list, name: listName });
  }

  private outlineOf(part: Part): Element {
    let root = this.outlines.get(part);
    if (!root) {
      root = outline(this.template.textOf(part), part.name);
      this.outlines.set(part, root);
    }
    return root;
  }
}

function appendEntries(editor: XmlEditor, root: Element, name: string, entries: Attributes[]): void {
  editor.append(root, entries.map((attributes) => element(root.prefix + name, attributes)).join(''));
}

/** The path by which the part `owner` refers to the part `name`. It is the reverse of `resolvePath`. */
function relativePath(owner: string, name: string): string {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
  if (name.startsWith(folder)) return name.slice(folder.length);
  const depth = folder.split('/').length - 1;
  return '../'.repeat(depth) + name;
}
