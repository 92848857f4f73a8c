// Pictures, shapes, charts and controls are anchored to rows, and move with them.
import { child, type Element, textOf } from '../../../ooxml/xml.js';
import type { RowMap } from '../references/row-map.js';
import { contains, loopsAround, oneRow, type Rows } from '../references/row-plan.js';
import { type CopyWriter, editedCopy, type PartScope, replaceContent } from './part-scope.js';

/** Each copy of a shape needs an id of its own, and adds this much more to the template's id, which is far smaller. */
const ID_STEP = 10_000;

/** The XML counts an anchor's rows from 0, and everything else here counts them from 1. */
export function compileAnchor(anchor: Element, scope: PartScope): CopyWriter {
  const { xml, editsWithin } = scope;
  const fromRow = child(child(anchor, 'from'), 'row');
  const toRow = child(child(anchor, 'to'), 'row');
  if (!fromRow) return () => [xml.slice(anchor.start, anchor.end)];

  const top = Number(textOf(xml, fromRow)) + 1;
  scope.objectRows.push(top);
  // If the lower corner lies on the upper edge of a row, the object covers nothing of that row.
  const toOffset = child(child(anchor, 'to'), 'rowOff');
  const uncoveredRows = toOffset && Number(textOf(xml, toOffset)) === 0 ? 1 : 0;
  const bottom = toRow ? Math.max(Number(textOf(xml, toRow)) + 1 - uncoveredRows, top - 1) : top;
  const rows = { top, bottom };

  const isShape = anchor.children.some(({ name }) => name === 'sp' || name === 'cxnSp');
  const stretches = isShape && (anchor.attributes.editAs ?? 'twoCell') === 'twoCell';
  const isControl = anchor.name === 'anchor';
  // A chart and a control each own a part of the file, which two copies could not share.
  const hasOneCopy = isControl || findAll(anchor, 'graphicFrame').length > 0;
  const elementsWithId = findAll(anchor, 'cNvPr');
  const edits = editsWithin(anchor);

  return (target) => {
    const places = placeObject(target.map, rows, stretches);
    // A control's anchor is one element within the control, and cannot be removed without the rest.
    if (isControl && places.length === 0) places.push(placeAfterRemoval(target.map, rows));

    return (hasOneCopy ? places.slice(0, 1) : places).map((place, index) =>
      editedCopy(xml, anchor, (editor) => {
        for (const edit of edits) edit(editor, target);
        replaceContent(editor, fromRow, String(place.top - 1));
        if (toRow) replaceContent(editor, toRow, String(place.bottom - 1 + uncoveredRows));
        if (index === 0) return;
        for (const element of elementsWithId)
          editor.writeWithAttributes(element, {
            id: String(Number(element.attributes.id) + index * ID_STEP),
          });
      }),
    );
  };
}

/**
 * The new rows of each copy of an object. One that lies wholly within a block is repeated or left out with that
 * block. Any other is moved. It keeps its number of rows unless it `stretches` with the rows that it covers.
 */
function placeObject(map: RowMap, rows: Rows, stretches: boolean): Rows[] {
  // A horizontal line on the edge between two rows covers no row. It goes with the row below it.
  const isFlat = rows.bottom < rows.top;
  const covered = isFlat ? oneRow(rows.top) : rows;
  const followsRows = stretches && !isFlat;
  const movedTo = (top: number): Rows => ({ top, bottom: top + rows.bottom - rows.top });

  if (loopsAround(map.plan, covered).length > 0)
    return map.placesOf(covered).map((place) => (followsRows ? place : movedTo(place.top)));

  const span = map.span(covered);
  if (!span) {
    const isInBlock = map.plan.blocks.some((block) => contains(block, covered));
    return isInBlock ? [] : [placeAfterRemoval(map, rows)];
  }
  if (followsRows) return [span];
  // It goes with the last copy of its top row, so a signature that just touches the lines stays below all of them.
  return [movedTo(map.span(oneRow(rows.top))?.bottom ?? span.top)];
}

/** Where some rows that were left out would have stood. */
function placeAfterRemoval(map: RowMap, { top, bottom }: Rows): Rows {
  const next = map.countDownTo(top) + 1;
  return { top: next, bottom: next + bottom - top };
}

function findAll(parent: Element, name: string): Element[] {
  return parent.children.flatMap((element) => (element.name === name ? element : findAll(element, name)));
}
