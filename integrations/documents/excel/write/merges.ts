import { child, type Element, element, insertAfter } from '../../../ooxml/xml.js';
import type { XmlEditor } from '../../../ooxml/xml-editor.js';
import { type Area, writeArea } from '../../../sheets/read/cells/address.js';
import { BEFORE_CONDITIONAL_FORMATS } from '../../../sheets/write/patch/frame.js';
import type { FilledSheet } from '../filled-document.js';

/** The elements that the schema puts before `mergeCells`. */
const BEFORE_MERGES = BEFORE_CONDITIONAL_FORMATS.slice(0, BEFORE_CONDITIONAL_FORMATS.indexOf('mergeCells'));

/** Writes the template's merges in their new places, with the `added` ones that long texts need. */
export function writeMerges(
  editor: XmlEditor,
  root: Element,
  { template, map }: FilledSheet,
  added: readonly Area[],
): void {
  const { merges, prefix } = template.frame;
  const moved = merges.flatMap((area) => map.placesOf(area).map((rows) => ({ ...area, ...rows })));
  // A merge that has shrunk to one cell is dropped.
  const items = [...moved, ...added]
    .filter(({ top, bottom, left, right }) => top < bottom || left < right)
    .map((area) => element(`${prefix}mergeCell`, { ref: writeArea(area) }));
  const xml =
    items.length === 0 ? '' : element(`${prefix}mergeCells`, { count: String(items.length) }, items.join(''));
  editor.replace(child(root, 'mergeCells') ?? insertAfter(root, BEFORE_MERGES, ''), xml);
}
