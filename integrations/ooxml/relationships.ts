import { readWholePart } from './part-text.js';
import type { Part } from './unpack.js';
import { outline } from './xml.js';

/** The name of the part that lists the content type of every other part. */
export const CONTENT_TYPES = '[Content_Types].xml';
/** A slash, or the backslash that some programs write in its place. */
const SEPARATOR = /[/\\]/;

/** A reference from one part to another, as a `.rels` part lists it. */
export interface Relationship {
  id: string | undefined;
  /** The last word of the type, such as `styles`. */
  type: string;
  target: Part | undefined;
}

/** The parts of an Office file, by name and by how they refer to each other. */
export class Package {
  private readonly byName: Map<string, Part>;

  constructor(readonly parts: readonly Part[]) {
    this.byName = new Map(parts.map((part) => [resolvePath('', part.name).toLowerCase(), part]));
  }

  find(name: string): Part | undefined {
    return this.byName.get(name.toLowerCase());
  }

  /** The relationships of the part named `owner`, or by default those of the file as a whole. */
  relationshipsOf(owner = ''): Relationship[] {
    const part = this.find(relationshipsPath(owner));
    if (!part) return [];
    const entries = outline(readWholePart(part), part.name).children;
    return entries.map(({ attributes: { Id, Type = '', Target = '' } }) => ({
      id: Id,
      type: Type.slice(Type.lastIndexOf('/') + 1),
      target: this.find(resolvePath(owner, Target)),
    }));
  }
}

/** Where a part's relationships are: `xl/workbook.xml` gives `xl/_rels/workbook.xml.rels`. */
export function relationshipsPath(owner: string): string {
  return resolvePath(owner, `_rels/${owner.split(SEPARATOR).at(-1) ?? ''}.rels`);
}

/**
 * The name of the part that `owner` refers to as `target`: `xl/workbook.xml` and `styles.xml` give
 * `xl/styles.xml`.
 */
export function resolvePath(owner: string, target: string): string {
  const isAbsolute = SEPARATOR.test(target.charAt(0));
  const steps = isAbsolute ? [] : owner.split(SEPARATOR).slice(0, -1);
  for (const step of target.split(SEPARATOR)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
