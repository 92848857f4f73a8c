import { type Attributes, type Element, element } from '../../ooxml/xml.js';

/** Reads and writes Word's own elements, under the prefix that a part has chosen for them. */
export class Markup {
  /** Such as `w:`. */
  readonly prefix: string;
  /** An attribute needs a prefix even where the elements have none. */
  private readonly attributePrefix: string;

  constructor(readonly root: Element) {
    this.prefix = root.prefix;
    this.attributePrefix = root.prefix || prefixOf(root, root.attributes.xmlns) || 'w:';
  }

  /** The element's name, or `undefined` where it is another vocabulary's, such as a drawing's. */
  nameOf(one: Element | undefined): string | undefined {
    return one?.prefix === this.prefix ? one.name : undefined;
  }

  /** The full name of one of Word's attributes. */
  key(name: string): string {
    return this.attributePrefix + name;
  }

  get(one: Element | undefined, name: string): string | undefined {
    return one?.attributes[this.key(name)];
  }

  write(name: string, attributes: Attributes = {}, content = ''): string {
    const named = Object.entries(attributes).map(([key, value]) => [this.key(key), value] as const);
    return element(this.prefix + name, Object.fromEntries(named), content);
  }

  /** The prefix of the attributes that refer to other parts, where the root declares one. */
  get relationshipPrefix(): string | undefined {
    const namespace = Object.values(this.root.attributes).find((value) => value?.endsWith('/relationships'));
    return prefixOf(this.root, namespace);
  }
}

function prefixOf({ attributes }: Element, namespace: string | undefined): string | undefined {
  const name = Object.keys(attributes).find(
    (key) => key.startsWith('xmlns:') && attributes[key] === namespace,
  );
  return name === undefined ? undefined : `${name.slice('xmlns:'.length)}:`;
}

/** A child of a properties element, as its name and its XML. One of a later vocabulary keeps its prefix. */
export type Property = readonly [name: string, xml: string];

export function propertiesOf(xml: string, parent: Element | undefined): Property[] {
  return (parent?.children ?? []).map(({ prefix, name, start, end }) => [
    prefix === parent?.prefix ? name : prefix + name,
    xml.slice(start, end),
  ]);
}

/** Word insists on the order of the schema. A name that `order` lacks goes last. */
export function inSchemaOrder(properties: readonly Property[], order: readonly string[]): string {
  const rankOf = ([name]: Property): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return [...properties]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(([, xml]) => xml)
    .join('');
}
