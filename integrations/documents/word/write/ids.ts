// Keeps ids unique, as Word needs them to be. A repeated block, or a second document in one file, would repeat them.
import type { Attributes, Element } from '../../../ooxml/xml.js';
import type { OpenStory, Visitor } from './visit.js';

/** New ids start here: far above the ids that Word gives out, and within the 31 bits that it reads. */
const FIRST_FREE_ID = 2_000_000_000;
/** Matches the names of tracked changes, such as `ins` and `rPrChange`. */
const REVISION = /^(ins|del|moveFrom|moveTo|cellIns|cellDel|cellMerge|\w+Change)$/;
/**
 * Matches the attribute `w14:paraId`. Word makes these ids itself if they are missing, so a repeated one is just
 * dropped.
 */
const OPTIONAL_IDS = /:(paraId|anchorId)$/;
/** The shapes of VML, which is Word's older format for drawings. */
const VML_SHAPES = new Set('shape rect roundrect oval line polyline arc curve image group'.split(' '));

/** The ids of one file. The first element with an id keeps it. */
export class Ids {
  private readonly taken = new Set<string>();
  private next = FIRST_FREE_ID;

  /** Records an id, and returns whether it is the first use of that id among those of its kind. */
  isFirst(kind: string, id: string): boolean {
    const key = `${kind} ${id}`;
    const wasGenerated = Number(id) >= FIRST_FREE_ID && Number(id) < this.next;
    if (wasGenerated || this.taken.has(key)) return false;
    this.taken.add(key);
    return true;
  }

  /**
   * Returns the id if it is unused, or else a new one with the same prefix: "_x0000_s2000000000" for "_x0000_s1026".
   */
  claim(kind: string, id: string): string {
    return this.isFirst(kind, id) ? id : this.fresh(kind, id.replace(/^-|\d+$/g, ''));
  }

  /** Generates an unused id. */
  fresh(kind: string, prefix = ''): string {
    while (this.taken.has(`${kind} ${prefix}${this.next}`)) this.next++;
    const id = `${prefix}${this.next}`;
    this.next++;
    return id;
  }
}

export function keepIdsUnique({ editor, markup }: OpenStory, ids: Ids): Visitor {
  const shapeTypes = new Set<string | undefined>();
  let lastShape: string | undefined;

  function renew(node: Element, kind: string, key: string): void {
    const id = node.attributes[key];
    if (id === undefined) return;
    const unique = ids.claim(kind, id);
    if (unique !== id) editor.setAttributes(node, { [key]: unique });
  }

  function dropOptionalIds(node: Element): void {
    const key = Object.keys(node.attributes).find((name) => OPTIONAL_IDS.test(name));
    if (key === undefined || ids.isFirst(key, node.attributes[key] ?? '')) return;
    // A `textId` must not stay without its `paraId`.
    const dropped: Attributes = { [key]: undefined, [key.replace(/para(?=Id)/, 'text')]: undefined };
    editor.setAttributes(node, dropped);
  }

  function visitDrawing(node: Element): void {
    const { name, attributes } = node;
    if (name === 'docPr') renew(node, 'drawing', 'id');
    else if (name === 'inline' || name === 'anchor') dropOptionalIds(node);
    else if (name === 'shapetype') {
      // A `shapetype` defines a kind of shape for the rest of its part, so a repeat is removed.
      if (shapeTypes.has(attributes.id)) editor.remove(node);
      shapeTypes.add(attributes.id);
    } else if (VML_SHAPES.has(name)) {
      for (const key of ['id', 'o:spid']) renew(node, 'shape', key);
      dropOptionalIds(node);
      lastShape = node.attributes.id;
    } else if (name === 'OLEObject' && attributes.ShapeID !== lastShape) {
      // An embedded object refers to the shape just before it, whose id may have changed.
      editor.setAttributes(node, { ShapeID: lastShape });
    }
  }

  return (node, name, ancestors) => {
    if (name === undefined) visitDrawing(node);
    else if (name === 'p' || name === 'tr' || name === 'pict' || name === 'object') dropOptionalIds(node);
    else if (name === 'id' && ancestors.at(-1)?.name === 'sdtPr') renew(node, 'control', markup.key('val'));
    else if (REVISION.test(name)) renew(node, 'revision', markup.key('id'));
  };
}
