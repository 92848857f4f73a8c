import type { OfficeFile } from './office-file.js';
import { packText } from './pack.js';
import { CONTENT_TYPES, relationshipsPath, resolvePath } from './relationships.js';
import type { Part } from './unpack.js';
import { type Attributes, type Element, element, outline } from './xml.js';
import { XmlEditor } from './xml-editor.js';

/** The parts of the file that is being written: the template's, some with another text, and copies of them. */
export class NewParts {
  private readonly replaced = new Map<Part, Part | undefined>();
  private readonly added: Part[] = [];
  private readonly newTypes: Attributes[] = [];
  private readonly newRelationships: Attributes[] = [];
  private readonly outlines = new Map<Part, Element>();
  private copies = 0;

  constructor(private readonly template: OfficeFile) {}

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

  /** Copies the part that the main part knows by `id`, and gives the id of the copy. `texts` has new texts for it and its own parts. */
  copyRelated(id: string, texts: ReadonlyMap<Part, string> = new Map()): string {
    const { file, main, relationships } = this.template;
    const listed = this.outlineOf(file.find(relationshipsPath(main.name)) as Part).children;
    const { Type } = listed.find(({ attributes }) => attributes.Id === id)?.attributes ?? {};
    const part = relationships.find((relationship) => relationship.id === id)?.target as Part;
    return this.relate(this.copy(part, texts, []), Type);
  }

  /** Gives the main part a related part that the template lacks. */
  addRelated(part: Part, type: string, contentType: string): void {
    this.added.push(part);
    this.newTypes.push({ PartName: `/${part.name}`, ContentType: contentType });
    this.relate(part.name, type);
  }

  toParts(): Part[] {
    const { file, main } = this.template;
    const gone = [...this.replaced].flatMap(([{ name }, packed]) => (packed ? [] : `/${name}`));
    const declare = (editor: XmlEditor, root: Element, name: string, entries: Attributes[]): void => {
      editor.append(root, entries.map((entry) => element(root.prefix + name, entry)).join(''));
    };
    if (this.newTypes.length + gone.length > 0)
      this.edit(file.find(CONTENT_TYPES), (editor, root) => {
        for (const one of root.children) if (gone.includes(one.attributes.PartName ?? '')) editor.remove(one);
        declare(editor, root, 'Override', this.newTypes);
      });
    if (this.newRelationships.length + gone.length > 0)
      this.edit(file.find(relationshipsPath(main.name)), (editor, root) => {
        for (const one of root.children)
          if (gone.includes(`/${resolvePath(main.name, one.attributes.Target ?? '')}`)) editor.remove(one);
        declare(editor, root, 'Relationship', this.newRelationships);
      });
    const kept = file.parts.flatMap((part) =>
      this.replaced.has(part) ? (this.replaced.get(part) ?? []) : part,
    );
    return [...kept, ...this.added];
  }

  /** Gives the id by which the main part then knows the part. */
  private relate(name: string, Type: string | undefined): string {
    const { main, relationships } = this.template;
    let Id = `copy${this.newRelationships.length + 1}`;
    while (relationships.some((relationship) => relationship.id === Id)) Id += '_';
    this.newRelationships.push({ Id, Type, Target: relativePath(main.name, name) });
    return Id;
  }

  /** Pictures are shared. All else that a part refers to, such as a chart's workbook, is its own and is copied too. */
  private copy(part: Part, texts: ReadonlyMap<Part, string>, owners: readonly Part[]): string {
    const { file } = this.template;
    const xml = texts.get(part);
    let name: string;
    do name = part.name.replace(/(\.\w+)?$/, `-${++this.copies}$1`);
    while (file.find(name));
    this.added.push(xml === undefined ? { ...part, name } : packText(name, xml));
    const ContentType = this.template.ownTypeOf(part);
    if (ContentType) this.newTypes.push({ PartName: `/${name}`, ContentType });

    const list = file.find(relationshipsPath(part.name));
    if (!list) return name;
    const editor = new XmlEditor(this.template.textOf(list));
    let isChanged = false;
    for (const one of this.outlineOf(list).children) {
      const { Type = '', Target = '', TargetMode } = one.attributes;
      const target = TargetMode === 'External' ? undefined : file.find(resolvePath(part.name, Target));
      if (!target || /\/(image|hdphoto)$/.test(Type) || target === part || owners.includes(target)) continue;
      const copied = this.copy(target, texts, [...owners, part]);
      editor.writeWithAttributes(one, { Target: relativePath(part.name, copied) });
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
