import { packText } from '../../../ooxml/pack.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from '../../../ooxml/relationships.js';
import type { Part } from '../../../ooxml/unpack.js';
import { type Attributes, type Element, element, outline } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import type { WordFile } from '../word-file.js';

/** The parts of the file that is being written: the template's, some with another text, and copies of them. */
export class NewParts {
  private readonly replaced = new Map<Part, Part | undefined>();
  private readonly added: Part[] = [];
  private readonly newTypes: Attributes[] = [];
  private readonly newRelationships: Attributes[] = [];
  private readonly outlines = new Map<Part, Element>();
  private copies = 0;

  constructor(private readonly template: WordFile) {}

  replace(part: Part, packed: Part): void {
    this.replaced.set(part, packed);
  }

  /** A part whose text is what it was keeps its bytes. */
  rewrite(part: Part, xml: string): void {
    if (xml !== this.template.textOf(part)) this.replace(part, packText(part.name, xml));
  }

  remove(part: Part): void {
    this.replaced.set(part, undefined);
  }

  edit(part: Part | undefined, change: (editor: XmlEditor, root: Element) => void): void {
    if (!part) return;
    const editor = new XmlEditor(this.template.textOf(part));
    change(editor, this.outlineOf(part));
    this.rewrite(part, editor.toXml());
  }

  /** Copies the part that the body knows by `id`, perhaps with another text, and gives the id of the copy. */
  copyRelated(id: string, xml?: string): string {
    const { file, body, relationships } = this.template;
    const listed = this.outlineOf(file.find(relationshipsPath(body.name)) as Part).children;
    const { Type } = listed.find(({ attributes }) => attributes.Id === id)?.attributes ?? {};
    const part = relationships.find((relationship) => relationship.id === id)?.target as Part;
    const name = this.copy(part, xml, []);
    let Id = `copy${this.copies}`;
    while (relationships.some((relationship) => relationship.id === Id)) Id += '_';
    this.newRelationships.push({ Id, Type, Target: relativePath(body.name, name) });
    return Id;
  }

  toParts(): Part[] {
    const { file, body } = this.template;
    const gone = [...this.replaced].flatMap(([{ name }, packed]) => (packed ? [] : `/${name}`));
    const declare = (editor: XmlEditor, root: Element, name: string, entries: Attributes[]): void => {
      editor.append(root, entries.map((entry) => element(root.prefix + name, entry)).join(''));
    };
    if (this.newTypes.length + gone.length > 0)
      this.edit(file.find(CONTENT_TYPES), (editor, root) => {
        for (const one of root.children) if (gone.includes(one.attributes.PartName ?? '')) editor.remove(one);
        declare(editor, root, 'Override', this.newTypes);
      });
    if (this.newRelationships.length > 0)
      this.edit(file.find(relationshipsPath(body.name)), (editor, root) => {
        declare(editor, root, 'Relationship', this.newRelationships);
      });
    const kept = file.parts.flatMap((part) =>
      this.replaced.has(part) ? (this.replaced.get(part) ?? []) : part,
    );
    return [...kept, ...this.added];
  }

  /** Pictures are shared. All else that a part refers to, such as a chart's workbook, is its own and is copied too. */
  private copy(part: Part, xml: string | undefined, owners: readonly Part[]): string {
    const { file, contentTypes } = this.template;
    let name: string;
    do name = part.name.replace(/(\.\w+)?$/, `-${++this.copies}$1`);
    while (file.find(name));
    this.added.push(xml === undefined ? { ...part, name } : packText(name, xml));
    const ContentType = contentTypes.get(part.name.toLowerCase());
    if (ContentType) this.newTypes.push({ PartName: `/${name}`, ContentType });

    const list = file.find(relationshipsPath(part.name));
    if (!list) return name;
    const editor = new XmlEditor(this.template.textOf(list));
    let isChanged = false;
    for (const one of this.outlineOf(list).children) {
      const { Type = '', Target = '', TargetMode } = one.attributes;
      const target = TargetMode === 'External' ? undefined : file.find(resolvePath(part.name, Target));
      if (!target || /\/(image|hdphoto)$/.test(Type) || target === part || owners.includes(target)) continue;
      const copied = this.copy(target, undefined, [...owners, part]);
      editor.setAttributes({ ...one }, { Target: relativePath(part.name, copied) });
      isChanged = true;
    }
    const listName = relationshipsPath(name);
    this.added.push(isChanged ? packText(listName, editor.toXml()) : { ...list, name: listName });
    return name;
  }

  private outlineOf(part: Part): Element {
    let root = this.outlines.get(part);
    if (!root) this.outlines.set(part, (root = outline(this.template.textOf(part), part.name)));
    return root;
  }
}

function relativePath(owner: string, name: string): string {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
  return name.startsWith(folder)
    ? name.slice(folder.length)
    : '../'.repeat(folder.split('/').length - 1) + name;
}
