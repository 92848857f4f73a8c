// Reads XML as elements with their offsets, and changes it by editing the text. Whatever is not edited stays
// exactly as it was written.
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

/** Replaces the text from `start` up to `end`. Where the two are equal, it inserts. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A streaming parser that reports bad XML as a damaged file. */
export function createParser(partName: string): SaxesParser {
  // A line and column would mean nothing to the user, who never sees this text.
  const parser = new SaxesParser({ position: false });
  parser.on('error', (error) => {
    throw damaged(`${partName} is not XML (${error.message})`);
  });
  return parser;
}

/** A name without its namespace prefix: `w:p` gives `p`. */
export function localName(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}

/**
 * Parses a text, and returns its root element. As each element ends, `keep` is called with it and its ancestors,
 * outermost first. Only if it returns `true` is the element added to its parent's children, so a part with a
 * million elements need not be held as a tree. By default, the two levels below the root are kept.
 */
export function outline(
  xml: string,
  partName: string,
  keep: (element: Element, ancestors: readonly Element[]) => boolean = (_, ancestors) =>
    ancestors.length <= 2,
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
  parser.on('closetag', (tag) => {
    const element = open.pop() as Element;
    element.end = parser.position;
    if (!tag.isSelfClosing) element.innerEnd = xml.lastIndexOf('<', parser.position - 1);
    if (keep(element, open)) open.at(-1)?.children.push(element);
  });

  parser.write(xml).close();
  return root as Element;
}

/** The text of an element that has no children, with its entities and CDATA decoded. */
export function textOf(
  xml: string,
  { innerStart, innerEnd }: Pick<Element, 'innerStart' | 'innerEnd'>,
): string {
  const written = xml.slice(innerStart, innerEnd);
  if (!/[&<]/.test(written)) return written;

  let text = '';
  const parser = new SaxesParser({ fragment: true });
  const append = (piece: string): void => {
    text += piece;
  };
  parser.on('text', append);
  parser.on('cdata', append);
  parser.write(written).close();
  return text;
}

/** Whether an element is written as `<a/>`. */
export function isSelfClosing({ innerStart, end }: Element): boolean {
  return innerStart === end;
}

/** The first child of this name. */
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

/** Makes a function that removes the named attributes from a well-formed tag. */
export function attributeRemover(...names: string[]): (tag: string) => string {
  const value = `"[^"]*"|'[^']*'`;
  // The second alternative captures the value of any other attribute and puts it back, so that text inside a value
  // is never taken for an attribute.
  const pattern = new RegExp(`\\s(?:${names.join('|')})\\s*=\\s*(?:${value})|(${value})`, 'g');
  return (tag) => tag.replace(pattern, '$1');
}

/** Writes ` a="1" b="2"`, with a space before each attribute. One that is `undefined` is left out. */
export function writeAttributes(attributes: Attributes): string {
  let text = '';
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) text += ` ${key}="${escapeXml(value)}"`;
  return text;
}

/** Writes an element. `content` is XML, and is not escaped. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const tag = `<${name}${writeAttributes(attributes)}`;
  return content === '' ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

export function startTag(name: string, attributes: Attributes): string {
  return `<${name}${writeAttributes(attributes)}>`;
}

/** The edits that change some of an element's attributes, and add `more` after its content, which is not copied. */
export function amend(old: Element, attributes: Attributes, more = ''): Edit[] {
  const { start, innerStart, innerEnd, end } = old;
  const name = old.prefix + old.name;
  const merged = { ...old.attributes, ...attributes };
  if (isSelfClosing(old)) return [{ start, end, text: element(name, merged, more) }];
  return [
    { start, end: innerStart, text: startTag(name, merged) },
    { start: innerEnd, end: innerEnd, text: more },
  ];
}

/**
 * The edit that inserts a child where the schema wants it: after the last child named in `earlier`, or else first.
 */
export function insertAfter(parent: Element, earlier: readonly string[], text: string): Edit {
  const start = parent.children.findLast(({ name }) => earlier.includes(name))?.end ?? parent.innerStart;
  return { start, end: start, text };
}

/** Unchanged text is given out in pieces of about this many characters. */
const PIECE_LENGTH = 2 ** 18;
/** Matches `<?xml version="1.0" encoding="`, if "UTF-16" follows. */
const BEFORE_UTF16 = /^<\?xml[^>]*encoding=["'](?=utf-16)/i;

/** The edited text, in pieces. The edits may come in any order, but must not overlap. */
export function* applyEdits(xml: string, edits: readonly Edit[]): Generator<string> {
  // An empty edit at the very end makes the loop give the text after the last real edit too.
  const atEnd = { start: xml.length, end: xml.length, text: '' };
  const sorted = [...declareUtf8(xml), ...edits, atEnd].sort((a, b) => a.start - b.start || a.end - b.end);

  let done = 0;
  for (const { start, end, text } of sorted) {
    while (done < start) {
      // A piece ends after a tag, so that it never splits a surrogate pair.
      const tagEnd = xml.indexOf('>', done + PIECE_LENGTH);
      const cut = tagEnd < 0 ? start : Math.min(start, tagEnd + 1);
      yield xml.slice(done, cut);
      done = cut;
    }
    yield text;
    done = end;
  }
}

/** All parts are written as UTF-8, so a declaration of UTF-16 needs an edit. */
function declareUtf8(xml: string): Edit[] {
  const before = BEFORE_UTF16.exec(xml)?.[0];
  if (!before) return [];
  return [{ start: before.length, end: before.length + 'UTF-16'.length, text: 'UTF-8' }];
}
