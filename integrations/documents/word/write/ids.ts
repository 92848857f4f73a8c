// A repeated block, or a second document in one file, repeats ids that Word needs to be unique.
import type { Attributes, Element } from '../../../ooxml/xml.js';
import type { OpenStory, Visitor } from './visit.js';

/** Far above the numbers that Word counts up to, and within the 31 bits that it reads. */
const FIRST_FREE_ID = 2_000_000_000;
/** Matches the names of tracked changes, such as `ins` and `rPrChange`. */
const REVISION = /^(ins|del|moveFrom|moveTo|cellIns|cellDel|cellMerge|\w+Change)$/;
/** Word makes these anew where they are missing. */
const OPTIONAL_IDS = /:(paraId|anchorId)$/;
const VML_SHAPES = new Set('shape rect roundrect oval line polyline arc curve image group'.split(' '));

/** The ids of one file. The first element with an id keeps it. */
export class Ids {
  private readonly taken = new Set<string>();
  private next = FIRST_FREE_ID;

  /** Whether the id comes for the first time among those of its kind. */
  isFirst(kind: string, id: string): boolean {
    const key = `${kind} ${id}`;
    const isOurs = Number(id) >= FIRST_FREE_ID && Number(id) < this.next;
    if (isOurs || this.taken.has(key)) return false;
    this.taken.add(key);
    return true;
  }

  /** The id itself, or else a new one that has any letters of the old: "_x0000_s2000000000" for "_x0000_s1026". */
  claim(kind: string, id: string): string {
    return this.isFirst(kind, id) ? id : this.fresh(kind, id.replace(/^-|\d+$/g, ''));
  }

  fresh(kind: string, letters = ''): string {
    while (this.taken.has(`${kind} ${letters}${this.next}`)) this.next++;
    return letters + String(this.next++);
  }
}

export function keepIdsUnique({ editor, markup }: OpenStory, ids: Ids): Visitor {
  const shapeTypes = new Set<string | undefined>();
  let lastShape: string | undefined;

  function renew(one: Element, kind: string, key: string): void {
    const id = one.attributes[key];
    const unique = id === undefined ? id : ids.claim(kind, id);
    if (unique !== id) editor.setAttributes(one, { [key]: unique });
  }

  function dropOptionalIds(one: Element): void {
    const key = Object.keys(one.attributes).find((name) => OPTIONAL_IDS.test(name));
    if (key === undefined || ids.isFirst(key, one.attributes[key] ?? '')) return;
    const dropped: Attributes = { [key]: undefined, [key.replace(/para(?=Id)/, 'text')]: undefined };
    editor.setAttributes(one, dropped);
  }

  function visitDrawing(one: Element): void {
    const { name, attributes } = one;
    if (name === 'docPr') renew(one, 'drawing', 'id');
    else if (name === 'inline' || name === 'anchor') dropOptionalIds(one);
    else if (name === 'shapetype') {
      // It defines a kind of shape, for all that follow in its part.
      if (shapeTypes.has(attributes.id)) editor.remove(one);
      shapeTypes.add(attributes.id);
    } else if (VML_SHAPES.has(name)) {
      for (const key of ['id', 'o:spid']) renew(one, 'shape', key);
      dropOptionalIds(one);
      lastShape = one.attributes.id;
    } else if (name === 'OLEObject' && attributes.ShapeID !== lastShape)
      editor.setAttributes(one, { ShapeID: lastShape });
  }

  return (one, name, around) => {
    if (name === undefined) visitDrawing(one);
    else if (name === 'p' || name === 'tr' || name === 'pict' || name === 'object') dropOptionalIds(one);
    else if (name === 'id' && around.at(-1)?.name === 'sdtPr') renew(one, 'control', markup.key('val'));
    else if (REVISION.test(name)) renew(one, 'revision', markup.key('id'));
  };
}
