import { SaxesParser } from 'saxes';
import { damaged } from './errors.js';

export type Attributes = Partial<Record<string, string>>;

/** An element with its place in the text, so that it can be changed without touching the rest. */
export interface Element {
  /** Without its namespace prefix. */
  name: string;
  /** Such as `x:`, or empty. */
  prefix: string;
  attributes: Attributes;
  start: number;
  /** Where the content starts and ends. For `<a/>` both are its end. */
  innerStart: number;
  innerEnd: number;
  end: number;
  children: Element[];
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function createParser(partName: string): SaxesParser {
  // A line and column would mean nothing to the user, who never sees this text.
  const parser = new SaxesParser({ position: false });
  parser.on('error', (error) => {
    throw damaged(`${partName} is not XML (${error.message})`);
  });
  return parser;
}

export function localName(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}

/**
 * Shows `keep` each element as it ends, with those around it, and gives the root. Only the elements that it
 * answers `true` for stay as children, so a part with a million of them need not be held as a tree.
 */
export function outline(
  xml: string,
  partName: string,
  keep: (element: Element, around: readonly Element[]) => boolean = (_, around) => around.length <= 2,
): Element {
  const parser = createParser(partName);
  const open: Element[] = [];
  let root: Element | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    const { position } = parser;
    open.push({
      name: localName(name),
      prefix: name.slice(0, name.indexOf(':') + 1),
      attributes,
      start: xml.lastIndexOf('<', position - 1),
      innerStart: position,
      innerEnd: position,
      end: position,
      children: [],
    });
    root ??= open[0];
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    const element = open.pop() as Element;
    element.end = parser.position;
    if (!isSelfClosing) element.innerEnd = xml.lastIndexOf('<', parser.position - 1);
    if (keep(element, open)) open.at(-1)?.children.push(element);
  });
  parser.write(xml).close();
  return root as Element;
}

/** The text of an element that has no children. */
export function textOf(
  xml: string,
  { innerStart, innerEnd }: Pick<Element, 'innerStart' | 'innerEnd'>,
): string {
  const written = xml.slice(innerStart, innerEnd);
  if (!/[&<]/.test(written)) return written;
  let text = '';
  const parser = new SaxesParser({ fragment: true });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (piece) => (text += piece));
  parser.write(written).close();
  return text;
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((element) => element.name === name);
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\n\r\t]/g, (sign) => ENTITIES[sign] as string);
}

/** A function that takes these attributes out of a well-formed tag. It steps over the values of the others. */
export function attributeRemover(...names: string[]): (tag: string) => string {
  const value = `"[^"]*"|'[^']*'`;
  const pattern = new RegExp(`\\s(?:${names.join('|')})\\s*=\\s*(?:${value})|(${value})`, 'g');
  return (tag) => tag.replace(pattern, '$1');
}

/** Each attribute has a space before it. One that is `undefined` is left out. */
export function writeAttributes(attributes: Attributes): string {
  let text = '';
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) text += ` ${key}="${escapeXml(value)}"`;
  return text;
}

export function element(name: string, attributes: Attributes, content = ''): string {
  const tag = `<${name}${writeAttributes(attributes)}`;
  return content === '' ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

/** Gives an element other attributes, and `more` at the end of its content. The content itself is not copied. */
export function amend(old: Element, attributes: Attributes, more = ''): Edit[] {
  const { start, innerStart, innerEnd, end } = old;
  const [name, all] = [old.prefix + old.name, { ...old.attributes, ...attributes }];
  if (innerStart === end) return [{ start, end, text: element(name, all, more) }];
  return [
    { start, end: innerStart, text: `${element(name, all).slice(0, -2)}>` },
    { start: innerEnd, end: innerEnd, text: more },
  ];
}

/** Inserts a child after the last of those that the schema puts before it. */
export function insertAfter(parent: Element, earlier: readonly string[], text: string): Edit {
  const start = parent.children.findLast(({ name }) => earlier.includes(name))?.end ?? parent.innerStart;
  return { start, end: start, text };
}

const PIECE_LENGTH = 2 ** 18;

/** The edited text, in pieces. Whatever is written is UTF-8, so the declaration must not say otherwise. */
export function* applyEdits(xml: string, edits: readonly Edit[]): Generator<string> {
  const [declared] = /^<\?xml[^>]*encoding=["'](?=utf-16)/i.exec(xml) ?? [];
  const encoding = declared ? [{ start: declared.length, end: declared.length + 6, text: 'UTF-8' }] : [];
  const last = { start: xml.length, end: xml.length, text: '' };
  let done = 0;
  for (const { start, end, text } of [...encoding, ...edits, last].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    while (done < start) {
      // A cut after a tag never parts the two halves of a character.
      const cut = Math.min(start, xml.indexOf('>', done + PIECE_LENGTH) + 1 || start);
      yield xml.slice(done, cut);
      done = cut;
    }
    yield text;
    done = end;
  }
}
