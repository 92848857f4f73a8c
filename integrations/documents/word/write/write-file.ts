// Writes one .docx file with one document or many. The body of many is compressed as it is made, so its whole text is
// never in memory.
import { pack, packPart } from '../../../ooxml/pack.js';
import type { Part } from '../../../ooxml/unpack.js';
import { child, type Element } from '../../../ooxml/xml.js';
import type { Context } from '../../data/context.js';
import type { Story } from '../story.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import { Headers } from './headers.js';
import { Ids, keepIdsUnique } from './ids.js';
import { Lists } from './lists.js';
import { NewParts } from '../../../ooxml/new-parts.js';
import { NoteList } from './notes.js';
import { OwnFields } from './own-fields.js';
import { pairRanges } from './ranges.js';
import { writeSections } from './sections.js';
import { changeSettings } from './settings.js';
import { type OpenStory, visitStory, type Visitor } from './visit.js';

/** Each kind of note, with the relationship type of its part, and the first id that Word gives to such a note. */
const NOTE_KINDS = [
  { kind: 'footnote', type: 'footnotes', firstId: 1 },
  { kind: 'endnote', type: 'endnotes', firstId: 1 },
  { kind: 'comment', type: 'comments', firstId: 0 },
];
/**
 * Matches the relationship type of a part that belongs to one drawing, such as "chart". Word reports a damaged file if
 * two drawings share one.
 */
const OWNED_PARTS = /^(chart|chartEx|diagram(Data|Layout|QuickStyle|Colors)|oleObject|package|control)$/;

/** Matches `<w:body/>`. */
const EMPTY_BODY = /<(\w+:|)body\/>/;

export async function* writeWordFile(
  template: OfficeFile,
  stories: ReadonlyMap<Part, Story>,
  contexts: readonly Context[],
  onNext?: () => void,
): AsyncGenerator<Uint8Array> {
  yield* pack(await new FileWriter(template, stories, contexts, onNext).write());
}

class FileWriter {
  private readonly parts: NewParts;
  private readonly ids = new Ids();
  private readonly headers: Headers;
  private readonly notes = new Map<string, NoteList>();
  /** Only a file of several documents needs these two. */
  private readonly lists: Lists | undefined;
  private readonly ownFields: OwnFields | undefined;
  /** The index of the document that is being written. */
  private index = 0;

  constructor(
    private readonly template: OfficeFile,
    private readonly stories: ReadonlyMap<Part, Story>,
    private readonly contexts: readonly Context[],
    private readonly onNext: (() => void) | undefined,
  ) {
    this.parts = new NewParts(template);
    this.headers = new Headers(template, this.parts, {
      fill: (part) => this.fill(part),
      finish: (xml, part) => this.finish(xml, part).editor.toXml(),
    });
    for (const { kind, type, firstId } of NOTE_KINDS) {
      const part = template.partOf(type);
      if (part) this.notes.set(kind, new NoteList(part, firstId, (xml) => this.finishContent(xml, part)));
    }
    if (contexts.length === 1) return;
    this.lists = new Lists(template);
    this.ownFields = new OwnFields(Array.from(stories.values(), ({ xml }) => xml));
  }

  async write(): Promise<Part[]> {
    const { template, parts, contexts } = this;
    const { main: body } = template;
    if (contexts.length === 1) parts.rewrite(body, [...this.writeBody()].join(''));
    else parts.replace(body, await packPart({ name: body.name, text: () => this.writeBody() }));

    this.headers.fillUnused();
    for (const list of this.notes.values()) parts.rewrite(list.part, list.toXml());
    this.lists?.save(parts);
    changeSettings(template, parts, {
      dropsDataSource: [...this.stories.values()].some(({ hasMergeFields }) => hasMergeFields),
      endsNotesBySection: contexts.length > 1 && this.notes.get('endnote')?.hasNotes === true,
    });
    return parts.toParts();
  }

  /**
   * Yields the content of each document's body. The first has the XML before the body too, and the last the XML after
   * it.
   */
  private *writeBody(): Generator<string> {
    const { main: body } = this.template;
    for (const index of this.contexts.keys()) {
      this.onNext?.();
      this.index = index;
      this.headers.startDocument();
      for (const list of this.notes.values()) list.startDocument(this.fill(list.part));

      const xml = this.fill(body).replace(EMPTY_BODY, '<$1body></$1body>');
      const { editor, root } = this.finish(xml, body, (story) => this.bodyVisitors(story));

      const { innerStart, innerEnd } = child(root, 'body') ?? root;
      const isLast = index === this.contexts.length - 1;
      yield editor.toXml({
        innerStart: index === 0 ? 0 : innerStart,
        innerEnd: isLast ? xml.length : innerEnd,
      });
    }
  }

  private fill(part: Part): string {
    const xml = (this.stories.get(part) as Story).fill(this.contexts[this.index] as Context);
    return this.ownFields?.apply(xml, this.index + 1) ?? xml;
  }

  /** Makes a filled part valid for Word, with the visitors that every part needs and any `moreVisitors`. */
  private finish(
    xml: string,
    part: Part,
    moreVisitors?: (story: OpenStory) => Visitor[],
  ): ReturnType<typeof visitStory> {
    return visitStory(xml, part.name, (story) => [
      keepIdsUnique(story, this.ids),
      pairRanges(story, this.ids, (id) => this.notes.get('comment')?.copy(id)),
      ...(moreVisitors?.(story) ?? []),
    ]);
  }

  private finishContent(xml: string, part: Part): string {
    const { editor, root } = this.finish(xml, part);
    return editor.toXml(root);
  }

  private bodyVisitors(story: OpenStory): Visitor[] {
    const { index, lists } = this;
    const position = {
      isFirst: index === 0,
      isLast: index === this.contexts.length - 1,
      lastPageMark: this.ownFields?.lastPageMark(index + 1),
      noteSettings: ['footnote', 'endnote']
        .filter((kind) => this.notes.get(kind)?.hasNotes)
        .map((kind) => `${kind}Pr`),
    };
    return [
      this.copyNotes(story),
      this.copyOwnedParts(story),
      writeSections(story, this.headers, position, () => this.ids.fresh('bookmark')),
      ...(lists && index > 0 ? [lists.restart(story)] : []),
    ];
  }

  /** Gives each reference its own copy of its footnote or endnote. */
  private copyNotes({ editor, markup }: OpenStory): Visitor {
    return (reference, name) => {
      if (name !== 'footnoteReference' && name !== 'endnoteReference') return;
      const id = markup.get(reference, 'id') ?? '';
      const copy = this.notes.get(name.replace('Reference', ''))?.copy(id);
      if (copy === undefined) editor.remove(reference);
      else if (copy !== id) editor.setAttributes(reference, { [markup.key('id')]: copy });
    };
  }

  /** Gives each repeat of a chart or an embedded object its own copy of the part. */
  private copyOwnedParts({ editor, markup }: OpenStory): Visitor {
    const owned = this.template.relationships.filter(({ type, target }) => target && OWNED_PARTS.test(type));
    const prefix = markup.relationshipPrefix ?? 'r:';
    return (node: Element) => {
      if (owned.length === 0) return;
      for (const [key, id = ''] of Object.entries(node.attributes)) {
        const isOwned = key.startsWith(prefix) && owned.some((relationship) => relationship.id === id);
        if (isOwned && !this.ids.isFirst('part', id))
          editor.setAttributes(node, { [key]: this.parts.copyRelated(id) });
      }
    };
  }
}
