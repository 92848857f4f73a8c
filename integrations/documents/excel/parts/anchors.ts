// Pictures, shapes, charts and controls are anchored to rows, and move with them.
import { child, type Element, textOf } from '../../../ooxml/xml.js';
import type { RowMap } from '../references/row-map.js';
import { contains, loopsAround, oneRow, type Rows } from '../references/row-plan.js';
import { type CopyWriter, editedCopy, type PartScope, replaceContent } from './part-scope.js';

/** Each copy of a shape needs an id of its own, and a drawing's own are far below this. */
const IDS_FOR_A_COPY = 10_000;

/** An anchor counts its rows from 0. */
export function compileAnchor(anchor: Element, scope: PartScope): CopyWriter {
  const { xml, editsWithin } = scope;
  const [from, to] = ['from', 'to'].map((corner) => child(child(anchor, corner), 'row'));
  if (!from) return () => [xml.slice(anchor.start, anchor.end)];
  const top = Number(textOf(xml, from)) + 1;
  scope.objectRows.push(top);
  const offset = child(child(anchor, 'to'), 'rowOff');
  // A corner on the upper edge of a row covers nothing of that row.
  const edge = offset && Number(textOf(xml, offset)) === 0 ? 1 : 0;
  const rows = { top, bottom: to ? Math.max(Number(textOf(xml, to)) + 1 - edge, top - 1) : top };

  const isShape = anchor.children.some(({ name }) => name === 'sp' || name === 'cxnSp');
  const stretches = isShape && (anchor.attributes.editAs ?? 'twoCell') === 'twoCell';
  // A chart and a control own a part, which two of them cannot share.
  const isSingle = anchor.name === 'anchor' || findAll(anchor, 'graphicFrame').length > 0;
  const ids = findAll(anchor, 'cNvPr');
  const edits = editsWithin(anchor);

  return (target) => {
    const places = placeObject(target.map, rows, stretches);
    // A control's anchor is only a part of it, and cannot go alone.
    if (anchor.name === 'anchor' && places.length === 0) places.push(nextPlace(target.map, rows));
    return places.slice(0, isSingle ? 1 : undefined).map((place, index) =>
      editedCopy(xml, anchor, (editor) => {
        for (const edit of edits) edit(editor, target);
        replaceContent(editor, from, String(place.top - 1));
        if (to) replaceContent(editor, to, String(place.bottom - 1 + edge));
        if (index === 0) return;
        for (const one of ids)
          editor.writeWithAttributes(one, { id: String(Number(one.attributes.id) + index * IDS_FOR_A_COPY) });
      }),
    );
  };
}

/** An object wholly within a block repeats or goes with it. Any other moves, and only a shape stretches. */
function placeObject(map: RowMap, rows: Rows, stretches: boolean): Rows[] {
  const covered = { top: rows.top, bottom: Math.max(rows.bottom, rows.top) };
  const sized = (top: number): Rows => ({ top, bottom: top + rows.bottom - rows.top });
  const isFlat = rows.bottom < rows.top;
  if (loopsAround(map.plan, covered).length > 0)
    return map.placesOf(covered).map((place) => (stretches && !isFlat ? place : sized(place.top)));

  const span = map.span(covered);
  if (!span) return map.plan.blocks.some((block) => contains(block, covered)) ? [] : [nextPlace(map, rows)];
  if (stretches && !isFlat) return [span];
  // A signature whose top just touches the last line must stay below all lines.
  return [sized(map.span(oneRow(rows.top))?.bottom ?? span.top)];
}

/** Where the rows would stand, had they not gone. */
function nextPlace(map: RowMap, { top, bottom }: Rows): Rows {
  const next = map.countDownTo(top) + 1;
  return { top: next, bottom: next + bottom - top };
}

function findAll(parent: Element, name: string): Element[] {
  return parent.children.flatMap((one) => (one.name === name ? one : findAll(one, name)));
}
