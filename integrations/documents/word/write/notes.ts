import { type Element, outline } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import type { Part } from '../../../ooxml/unpack.js';
import { Markup } from '../markup.js';

/** Makes a part fit for Word, and gives the content of its root. */
export type FinishContent = (xml: string) => string;

/**
 * The footnotes, the endnotes or the comments of a file. Each reference gets a copy of its own. LibreOffice hands
 * notes out by their order, so they are numbered in the order of their references, and one without any is left out.
 */
export class NoteList {
  private readonly copies: string[] = [];
  private source:
    { xml: string; root: Element; markup: Markup; notes: Map<string | undefined, Element> } | undefined;
  private nextId: number;

  constructor(
    readonly part: Part,
    firstId: number,
    private readonly finish: FinishContent,
  ) {
    this.nextId = firstId;
  }

  /** Takes the part as it is filled for the next document. */
  startDocument(xml: string): void {
    if (xml === this.source?.xml) return;
    const root = outline(xml, this.part.name, (_, around) => around.length === 1);
    const markup = new Markup(root);
    const isSeparator = (note: Element): boolean => (markup.get(note, 'type') ?? 'normal') !== 'normal';
    if (!this.source)
      for (const note of root.children.filter(isSeparator)) {
        this.copies.push(xml.slice(note.start, note.end));
        this.nextId = Math.max(this.nextId, Number(markup.get(note, 'id')) + 1 || 0);
      }
    const notes = new Map(root.children.map((note) => [markup.get(note, 'id'), note]));
    this.source = { xml, root, markup, notes };
  }

  /** Gives the id of the copy, or `undefined` where the template has no such note. */
  copy(id: string): string | undefined {
    const note = this.source?.notes.get(id);
    if (!this.source || !note) return undefined;
    const { xml, root, markup, notes } = this.source;
    const newId = String(this.nextId++);
    const editor = new XmlEditor(xml);
    editor.replace({ start: root.innerStart, end: note.start }, '');
    editor.replace({ start: note.end, end: root.innerEnd }, '');
    if (newId !== id) editor.setAttributes({ ...note }, { [markup.key('id')]: newId });
    // A note that refers to itself would be copied for ever.
    notes.delete(id);
    this.copies.push(this.finish(editor.toXml()));
    notes.set(id, note);
    return newId;
  }

  get hasNotes(): boolean {
    return [...(this.source?.notes.values() ?? [])].some((note) => !this.source?.markup.get(note, 'type'));
  }

  toXml(): string {
    const { xml, root } = this.source as { xml: string; root: Element };
    const editor = new XmlEditor(xml);
    if (root.children.length > 0)
      editor.replace({ start: root.innerStart, end: root.innerEnd }, this.copies.join(''));
    return editor.toXml();
  }
}
