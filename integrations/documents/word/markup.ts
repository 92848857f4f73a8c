import { type Attributes, type Element, element } from '../../ooxml/xml.js';

/** Reads and writes Word's own elements and attributes, with whatever namespace prefix a part uses for them. */
export class Markup {
  /** The prefix of the elements, such as `w:`. */
  readonly prefix: string;
  /** An attribute needs a prefix even where the elements have none. */
  private readonly attributePrefix: string;

  constructor(readonly root: Element) {
    this.prefix = root.prefix;
    this.attributePrefix = root.prefix || prefixOf(root, root.attributes.xmlns) || 'w:';
  }

  /** The element's name, or `undefined` if it is from another namespace, as a drawing's elements are. */
  nameOf(node: Element | undefined): string | undefined {
    return node?.prefix === this.prefix ? node.name : undefined;
  }

  /** The full name of one of Word's attributes: "val" gives "w:val". */
  key(name: string): string {
    return this.attributePrefix + name;
  }

  /** The value of one of Word's attributes on an element. */
  get(node: Element | undefined, name: string): string | undefined {
    return node?.attributes[this.key(name)];
  }

  /** The XML of one of Word's elements. Its name and its attributes are given without prefixes. */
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

/**
 * A child of a properties element such as `rPr`, as its name and its XML. The name has a prefix only if it is from
 * another namespace.
 */
export type Property = readonly [name: string, xml: string];

export function propertiesOf(xml: string, parent: Element | undefined): Property[] {
  return (parent?.children ?? []).map(({ prefix, name, start, end }) => [
    prefix === parent?.prefix ? name : prefix + name,
    xml.slice(start, end),
  ]);
}

/** Joins the properties in the order of the schema, which Word insists on. A name that `order` lacks goes last. */
export function inSchemaOrder(properties: readonly Property[], order: readonly string[]): string {
  const rankOf = ([name]: Property): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return [...properties]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(([, xml]) => xml)
    .join('');
}
