import { readWholePart } from './part-text.js';
import type { Part } from './unpack.js';
import { outline } from './xml.js';

export const CONTENT_TYPES = '[Content_Types].xml';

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

  /** Those of a part, or with no name, of the file. */
  relationshipsOf(owner = ''): Relationship[] {
    const part = this.find(relationshipsPath(owner));
    return (part ? outline(readWholePart(part), part.name).children : []).map(
      ({ attributes: { Id, Type = '', Target = '' } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf('/') + 1),
        target: this.find(resolvePath(owner, Target)),
      }),
    );
  }
}

export function relationshipsPath(owner: string): string {
  return resolvePath(owner, `_rels/${owner.split(/[/\\]/).at(-1) ?? ''}.rels`);
}

/** The name of the part that `owner` refers to as `target`. Some programs write backslashes. */
export function resolvePath(owner: string, target: string): string {
  const steps = /^[/\\]/.test(target) ? [] : owner.split(/[/\\]/).slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
