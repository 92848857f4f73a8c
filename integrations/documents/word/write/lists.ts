// A numbered list would count on through all the documents of a file. Each later document gets lists of its own.
import { child, type Element, insertAfter, outline } from '../../../ooxml/xml.js';
import { Markup } from '../markup.js';
import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { NewParts } from '../../../ooxml/new-parts.js';
import type { OpenStory, Visitor } from './visit.js';

interface List {
  /** The id of its definition. Lists with one definition share their count. */
  definition: string;
  start: string;
  /** Its own changes to that definition, by level. */
  overrides: Map<string | undefined, Element>;
}

const BEFORE_NUMBERING = ['pStyle', 'keepNext', 'keepLines', 'pageBreakBefore', 'framePr', 'widowControl'];

export class Lists {
  private readonly xml: string;
  private readonly markup: Markup;
  /** Those whose first level has numbers, by their ids. */
  private readonly lists = new Map<string | undefined, List>();
  /** The list and the level that a paragraph has by its style. */
  private readonly styles: Map<string | undefined, { id: string | undefined; level: string }>;
  private readonly added: string[] = [];
  private lastId = 0;

  constructor(private readonly template: OfficeFile) {
    const part = template.partOf('numbering');
    this.xml = part ? template.textOf(part) : '<numbering/>';
    const markup = (this.markup = new Markup(outline(this.xml, 'the numbering', () => true)));
    const named = (name: string): Element[] => markup.root.children.filter((one) => one.name === name);
    for (const list of named('num')) {
      const id = markup.get(list, 'numId');
      this.lastId = Math.max(this.lastId, Number(id) || 0);
      const definition = markup.get(child(list, 'abstractNumId'), 'val') ?? '';
      const level = child(
        named('abstractNum').find((one) => markup.get(one, 'abstractNumId') === definition),
        'lvl',
      );
      if (markup.get(child(level, 'numFmt'), 'val') === 'bullet') continue;
      const overrides = list.children.filter(({ name }) => name === 'lvlOverride');
      this.lists.set(id, {
        definition,
        start: markup.get(child(level, 'start'), 'val') ?? '1',
        overrides: new Map(overrides.map((one) => [markup.get(one, 'ilvl'), one])),
      });
    }
    this.styles = readStyles(template);
  }

  /** The visitor of one later document's body. */
  restart({ editor, markup }: OpenStory): Visitor {
    const copies = new Map<string | undefined, string>();
    const restarted = new Set<string>();
    return (properties, name, around) => {
      if (name !== 'pPr' || around.at(-1)?.name !== 'p') return;
      const numbering = child(properties, 'numPr');
      const byStyle = this.styles.get(markup.get(child(properties, 'pStyle'), 'val'));
      const id = markup.get(child(numbering, 'numId'), 'val') ?? byStyle?.id;
      const list = this.lists.get(id);
      if (id === undefined || !list) return;
      const copy = copies.get(id) ?? this.copy(list, !restarted.has(list.definition));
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

  save(parts: NewParts): void {
    if (this.added.length === 0) return;
    parts.edit(this.template.partOf('numbering'), (editor, root) => {
      editor.insert(insertAfter(root, ['num'], '').start, this.added.join(''));
    });
  }

  private copy({ definition, start, overrides }: List, restarts: boolean): string {
    const { markup, xml } = this;
    const levels = new Map(
      Array.from(overrides, ([level, one]) => [level, xml.slice(one.innerStart, one.innerEnd)]),
    );
    const first = levels.get('0') ?? '';
    levels.delete('0');
    const needsStart = restarts && !child(overrides.get('0'), 'startOverride');
    const top = (needsStart ? markup.write('startOverride', { val: start }) : '') + first;
    const written = [['0', top] as const, ...levels]
      .filter(([, content]) => content !== '')
      .map(([ilvl, content]) => markup.write('lvlOverride', { ilvl }, content));
    const numId = String(++this.lastId);
    this.added.push(
      markup.write('num', { numId }, markup.write('abstractNumId', { val: definition }) + written.join('')),
    );
    return numId;
  }
}

function readStyles(template: OfficeFile): Lists['styles'] {
  const part = template.partOf('styles');
  const markup = new Markup(outline(part ? template.textOf(part) : '<styles/>', 'the styles', () => true));
  const styles = new Map(markup.root.children.map((style) => [markup.get(style, 'styleId'), style]));
  styles.delete(undefined);
  /** A style has the list or the level of the one that it is based on, unless it names its own. */
  function inherited(style: Element | undefined, name: string, depth = 0): string | undefined {
    if (!style || depth > styles.size) return undefined;
    const base = styles.get(markup.get(child(style, 'basedOn'), 'val'));
    return (
      markup.get(child(child(child(style, 'pPr'), 'numPr'), name), 'val') ?? inherited(base, name, depth + 1)
    );
  }
  return new Map(
    Array.from(styles, ([name, style]) => [
      name,
      { id: inherited(style, 'numId'), level: inherited(style, 'ilvl') ?? '0' },
    ]),
  );
}
