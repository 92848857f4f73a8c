import type { OfficeFile } from '../../../ooxml/office-file.js';
import type { Part } from '../../../ooxml/unpack.js';
import { outline } from '../../../ooxml/xml.js';
import { compileVml } from './notes.js';
import type { PartEdit, PartScope } from './part-scope.js';
import { compileElement } from './rules.js';

export interface RelatedPart {
  part: Part;
  /** The type of its relationship, such as `drawing`. */
  type: string;
  edits: PartEdit[];
}

/** The types of the parts that refer to cells or may have tags. */
const EDITED_TYPES = [
  'drawing',
  'chart',
  'chartUserShapes',
  'table',
  'comments',
  'threadedComment',
  'ctrlProp',
];

/** Compiles the parts that a sheet refers to, such as its drawing, and those that they refer to, such as a chart. */
export function compileRelatedParts(
  file: OfficeFile,
  scope: Omit<PartScope, 'xml' | 'editsWithin'>,
): RelatedPart[] {
  const found = new Map<Part, RelatedPart>();

  function visit(owner: Part): void {
    for (const { type, target: part } of file.file.relationshipsOf(owner.name)) {
      if (!part || found.has(part)) continue;
      found.set(part, { part, type, edits: compilePart(part, type) });
      if (EDITED_TYPES.includes(type)) visit(part);
    }
  }

  function compilePart(part: Part, type: string): PartEdit[] {
    if (type === 'vmlDrawing') return compileVml({ ...scope, xml: file.textOf(part) });
    if (!EDITED_TYPES.includes(type)) return [];
    const xml = file.textOf(part);
    const wholeTree = outline(xml, part.name, () => true);
    return compileElement(wholeTree, { ...scope, xml });
  }

  visit(scope.sheet.part);
  return [...found.values()];
}
