// Restarts the numbered lists of each document in a file. Otherwise a list would go on counting through all the
// documents. Every document after the first gets its own copies of the lists, in the numbering part.
import { child, type Element, insertAfter, outline } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';
import type { OpenStory, Visitor } from './visit.js';

/** A `num` element of the numbering part. */
interface List {
  /** The id of its `abstractNum`. Lists with the same definition share their count. */
  definition: string;
  /** The first number of its top level. */
  start: string;
  /** Its `lvlOverride` elements, which change that definition, by level. */
  overrides: Map<string | undefined, Element>;
}

/** The paragraph properties that the schema puts before `numPr`. */
const BEFORE_NUMBERING = ['pStyle', 'keepNext', 'keepLines', 'pageBreakBefore', 'framePr', 'widowControl'];

export class Lists {
  private readonly xml: string;
  private readonly markup: Markup;
  /** The template's lists by their ids, without those whose top level has bullets. */
  private readonly lists = new Map<string | undefined, List>();
  /** The list and the level that each paragraph style gives, by the style's id. */
  private readonly styles: Map<string | undefined, { id: string | undefined; level: string }>;
  /** The XML of the copies. */
  private readonly added: string[] = [];
  private lastId = 0;

  constructor(private readonly template: OfficeFile) {
    const part = template.partOf('numbering');
    this.xml = part ? template.textOf(part) : '<numbering/>';
    this.markup = new Markup(outline(this.xml, 'the numbering', () => true));
    for (const list of childrenNamed(this.markup.root, 'num')) this.readList(list);
    this.styles = readStyles(template);
  }

  /** Returns a visitor for the body of one later document. It points each numbered paragraph to a copy of its list. */
  restart({ editor, markup }: OpenStory): Visitor {
    const copies = new Map<string | undefined, string>();
    const restarted = new Set<string>();
    return (properties, name, ancestors) => {
      if (name !== 'pPr' || ancestors.at(-1)?.name !== 'p') return;
      const numbering = child(properties, 'numPr');
      const byStyle = this.styles.get(markup.get(child(properties, 'pStyle'), 'val'));
      const id = markup.get(child(numbering, 'numId'), 'val') ?? byStyle?.id;
      const list = this.lists.get(id);
      if (id === undefined || !list) return;

      // Lists with one definition share their count, so only the first of them restarts it.
      const restarts = !restarted.has(list.definition);
      const copy = copies.get(id) ?? this.copy(list, restarts);
      copies.set(id, copy);
      restarted.add(list.definition);

      const level = markup.get(child(numbering, 'ilvl'), 'val') ?? byStyle?.level ?? '0';
      const xml = markup.write(
        'numPr',
        {},
        markup.write('ilvl', { val: level }) + markup.write('numId', { val: copy }),
      );
      editor.replace(numbering ?? insertAfter(properties, BEFORE_NUMBERING, ''), xml);
    };
  }

  /** Adds the copies to the numbering part. */
  save(parts: NewParts): void {
    if (this.added.length === 0) return;
    parts.edit(this.template.partOf('numbering'), (editor, root) => {
      editor.insert(insertAfter(root, ['num'], '').start, this.added.join(''));
    });
  }

  private readList(list: Element): void {
    const { markup } = this;
    const id = markup.get(list, 'numId');
    this.lastId = Math.max(this.lastId, Number(id) || 0);

    const definition = markup.get(child(list, 'abstractNumId'), 'val') ?? '';
    const definitions = childrenNamed(markup.root, 'abstractNum');
    const abstractList = definitions.find((one) => markup.get(one, 'abstractNumId') === definition);
    const topLevel = child(abstractList, 'lvl');
    if (markup.get(child(topLevel, 'numFmt'), 'val') === 'bullet') return;

    this.lists.set(id, {
      definition,
      start: markup.get(child(topLevel, 'start'), 'val') ?? '1',
      overrides: new Map(childrenNamed(list, 'lvlOverride').map((one) => [markup.get(one, 'ilvl'), one])),
    });
  }

  /** Adds a copy of a list, and returns its id. With `restarts`, the copy counts from the list's first number again. */
  private copy({ definition, start, overrides }: List, restarts: boolean): string {
    const { markup, xml } = this;
    const needsStart = restarts && !child(overrides.get('0'), 'startOverride');
    // The content of each level's override. Level 0 is entered first, so that it is written first.
    const levels = new Map<string | undefined, string>();
    levels.set('0', needsStart ? markup.write('startOverride', { val: start }) : '');
    for (const [level, { innerStart, innerEnd }] of overrides)
      levels.set(level, (levels.get(level) ?? '') + xml.slice(innerStart, innerEnd));

    let content = markup.write('abstractNumId', { val: definition });
    for (const [ilvl, override] of levels)
      if (override !== '') content += markup.write('lvlOverride', { ilvl }, override);

    this.lastId++;
    const numId = String(this.lastId);
    this.added.push(markup.write('num', { numId }, content));
    return numId;
  }
}

function childrenNamed(parent: Element, name: string): Element[] {
  return parent.children.filter((one) => one.name === name);
}

function readStyles(template: OfficeFile): Lists['styles'] {
  const part = template.partOf('styles');
  const markup = new Markup(outline(part ? template.textOf(part) : '<styles/>', 'the styles', () => true));
  const styles = new Map(markup.root.children.map((style) => [markup.get(style, 'styleId'), style]));
  styles.delete(undefined);

  /** A style's `numId` or `ilvl`, or else that of the style it is based on. `depth` ends a cycle of styles. */
  function inherited(style: Element | undefined, name: string, depth = 0): string | undefined {
    if (!style || depth > styles.size) return undefined;
    const numbering = child(child(style, 'pPr'), 'numPr');
    const base = styles.get(markup.get(child(style, 'basedOn'), 'val'));
    return markup.get(child(numbering, name), 'val') ?? inherited(base, name, depth + 1);
  }

  return new Map(
    Array.from(styles, ([name, style]) => [
      name,
      { id: inherited(style, 'numId'), level: inherited(style, 'ilvl') ?? '0' },
    ]),
  );
}
