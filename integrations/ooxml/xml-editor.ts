import { amend, applyEdits, type Attributes, type Edit, type Element, element } from './xml.js';

/** Collects edits that may lie within each other. Replacing an element undoes every edit within it. */
export class XmlEditor {
  private readonly edits: Edit[] = [];

  constructor(readonly xml: string) {}

  replace({ start, end }: Pick<Element, 'start' | 'end'>, text: string): void {
    this.edits.push({ start, end, text });
  }

  remove(old: Element): void {
    this.replace(old, '');
  }

  insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  /** An attribute that is `undefined` goes. */
  setAttributes(old: Element, attributes: Attributes): void {
    old.attributes = { ...old.attributes, ...attributes };
    const tag = element(old.prefix + old.name, old.attributes);
    this.replace(
      { start: old.start, end: old.innerStart },
      old.innerStart === old.end ? tag : `${tag.slice(0, -2)}>`,
    );
  }

  /** The same, for a template's element that is edited again for the next document, and so must stay as it is. */
  writeWithAttributes(old: Element, attributes: Attributes): void {
    this.setAttributes({ ...old }, attributes);
  }

  append(parent: Element, text: string): void {
    if (parent.innerStart === parent.end) this.edits.push(...amend(parent, {}, text));
    else this.insert(parent.innerEnd, text);
  }

  /** The edited text, or that of one element's content. */
  toXml(parent?: Pick<Element, 'innerStart' | 'innerEnd'>): string {
    const [from, to] = parent ? [parent.innerStart, parent.innerEnd] : [0, this.xml.length];
    const edits = this.outermost()
      .filter(({ start, end }) => start >= from && end <= to)
      .map(({ start, end, text }) => ({ start: start - from, end: end - from, text }));
    return [...applyEdits(this.xml.slice(from, to), edits)].join('');
  }

  /** Of two edits to one stretch, the later wins. */
  private outermost(): Edit[] {
    const isInsertion = ({ start, end }: Edit): number => Number(start === end);
    const sorted = [...this.edits].sort(
      (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
    );
    const kept: Edit[] = [];
    for (const edit of sorted) {
      const last = kept.at(-1);
      if (!last || edit.start >= last.end) kept.push(edit);
      else if (edit.start === last.start && edit.end === last.end) kept[kept.length - 1] = edit;
    }
    return kept;
  }
}
