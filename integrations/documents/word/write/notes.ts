import { type Element, outline } from '../../../ooxml/xml.js';
import { XmlEditor } from '../../../ooxml/xml-editor.js';
import type { Part } from '../../../ooxml/unpack.js';
import { Markup } from '../markup.js';

/** Makes a filled part valid for Word, and returns the content of its root element. */
export type FinishContent = (xml: string) => string;

/** A part of notes, as it is filled for one document. */
interface FilledNotes {
  xml: string;
  root: Element;
  markup: Markup;
  /** By their ids. */
  notes: Map<string | undefined, Element>;
}

/**
 * Writes the footnotes, the endnotes or the comments of a file. Each reference gets its own copy of its note.
 * LibreOffice matches notes to references by order and not by id, so the copies are in the order of the references, and
 * a note without a reference is left out.
 */
export class NoteList {
  private readonly copies: string[] = [];
  private source: FilledNotes | undefined;
  private nextId: number;

  constructor(
    readonly part: Part,
    firstId: number,
    private readonly finish: FinishContent,
  ) {
    this.nextId = firstId;
  }

  /** Takes the part's XML as it is filled for the next document. */
  startDocument(xml: string): void {
    if (xml === this.source?.xml) return;
    const root = outline(xml, this.part.name, (_, ancestors) => ancestors.length === 1);
    const markup = new Markup(root);
    const isFirstDocument = !this.source;
    if (isFirstDocument) this.keepSeparators(xml, markup);
    const notes = new Map(root.children.map((note) => [markup.get(note, 'id'), note]));
    this.source = { xml, root, markup, notes };
  }

  /**
   * Copies a note for a reference, and returns the copy's id. It returns `undefined` if the template has no such note.
   */
  copy(id: string): string | undefined {
    const note = this.source?.notes.get(id);
    if (!this.source || !note) return undefined;
    const { xml, root, markup, notes } = this.source;
    const newId = String(this.nextId);
    this.nextId++;

    // The copy is finished as a part of its own, which holds only this note.
    const editor = new XmlEditor(xml);
    editor.replace({ start: root.innerStart, end: note.start }, '');
    editor.replace({ start: note.end, end: root.innerEnd }, '');
    if (newId !== id) editor.setAttributes({ ...note }, { [markup.key('id')]: newId });

    // The note is hidden while it is finished, since one that refers to itself would be copied for ever.
    notes.delete(id);
    this.copies.push(this.finish(editor.toXml()));
    notes.set(id, note);
    return newId;
  }

  /** Whether the template has any notes other than separators. */
  get hasNotes(): boolean {
    if (!this.source) return false;
    const { notes, markup } = this.source;
    return [...notes.values()].some((note) => !markup.get(note, 'type'));
  }

  toXml(): string {
    const { xml, root } = this.source as FilledNotes;
    const editor = new XmlEditor(xml);
    if (root.children.length > 0)
      editor.replace({ start: root.innerStart, end: root.innerEnd }, this.copies.join(''));
    return editor.toXml();
  }

  /** Word stores the lines above the notes as notes with a type. Nothing refers to these, and they are kept once. */
  private keepSeparators(xml: string, markup: Markup): void {
    for (const note of markup.root.children) {
      if ((markup.get(note, 'type') ?? 'normal') === 'normal') continue;
      this.copies.push(xml.slice(note.start, note.end));
      this.nextId = Math.max(this.nextId, Number(markup.get(note, 'id')) + 1 || 0);
    }
  }
}
