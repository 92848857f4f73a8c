import {
  amend,
  applyEdits,
  type Attributes,
  type Edit,
  type Element,
  element,
  isSelfClosing,
  startTag,
} from './xml.js';

/**
 * Collects edits to an XML text, and applies them in `toXml`. All offsets refer to the original text. Edits may be
 * nested: replacing an element discards every edit inside it.
 */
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

  /**
   * Changes some attributes, and removes those given as `undefined`. It updates `old` too, so that calls add up.
   */
  setAttributes(old: Element, attributes: Attributes): void {
    old.attributes = { ...old.attributes, ...attributes };
    const name = old.prefix + old.name;
    const tag = isSelfClosing(old) ? element(name, old.attributes) : startTag(name, old.attributes);
    this.replace({ start: old.start, end: old.innerStart }, tag);
  }

  /**
   * Like `setAttributes`, but leaves `old` as it is, for a template's element that the next document needs again.
   */
  writeWithAttributes(old: Element, attributes: Attributes): void {
    this.setAttributes({ ...old }, attributes);
  }

  /** Adds text at the end of an element's content. */
  append(parent: Element, text: string): void {
    if (isSelfClosing(parent)) this.edits.push(...amend(parent, {}, text));
    else this.insert(parent.innerEnd, text);
  }

  /** The edited text: all of it, or only the content of `parent`. */
  toXml(parent?: Pick<Element, 'innerStart' | 'innerEnd'>): string {
    const from = parent?.innerStart ?? 0;
    const to = parent?.innerEnd ?? this.xml.length;
    const edits = this.outermost()
      .filter(({ start, end }) => start >= from && end <= to)
      .map(({ start, end, text }) => ({ start: start - from, end: end - from, text }));
    return [...applyEdits(this.xml.slice(from, to), edits)].join('');
  }

  /**
   * The edits that are not inside another, in the order of the text. Of two that replace the same range, the later
   * wins.
   */
  private outermost(): Edit[] {
    const sorted = [...this.edits].sort(compareEdits);
    const kept: Edit[] = [];
    for (const edit of sorted) {
      const last = kept.at(-1);
      if (!last || edit.start >= last.end) kept.push(edit);
      else if (edit.start === last.start && edit.end === last.end) kept[kept.length - 1] = edit;
    }
    return kept;
  }
}

/** Orders edits by their start. At one start, insertions come first, and then the longest replacement. */
function compareEdits(a: Edit, b: Edit): number {
  if (a.start !== b.start) return a.start - b.start;
  if (isInsertion(a) !== isInsertion(b)) return isInsertion(a) ? -1 : 1;
  return b.end - a.end;
}

function isInsertion({ start, end }: Edit): boolean {
  return start === end;
}
