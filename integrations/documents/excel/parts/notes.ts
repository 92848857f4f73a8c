// Moves the notes of cells. A note stays with the first copy of its cell. The boxes of notes and form controls are
// drawn in a separate part, in the old VML format, and are moved too.
import { type Element, escapeXml, textOf } from '../../../ooxml/xml.js';
import { readArea } from '../../../sheets/read/cells/address.js';
import { writeCells } from './lists.js';
import type { PartEdit, PartScope, PartTarget } from './part-scope.js';

/** Matches one `<v:shape>…</v:shape>`. Excel's VML is not always valid XML, so it is read with patterns. */
const SHAPE = /<(\w+:)shape\s[^]*?<\/\1shape>/g;
/** Matches `<x:Row>5<`, the row of a note's cell, counted from 0. */
const ROW = /(<\w+:Row>)\s*(\d+)\s*(?=<)/;
/** Matches `<x:Anchor>1, 15, 4, 2, 3, 15, 8, 16<`: a column, a row and their offsets for each of two corners. */
const ANCHOR = /(<\w+:Anchor>)([\d,\s-]+)(?=<)/;
/** Where the two rows are among an anchor's numbers. */
const TOP_ROW_INDEX = 2;
const BOTTOM_ROW_INDEX = 6;
/** Matches `<x:FmlaLink>$D$7<`, the cell that a control sets. */
const LINK = /(<\w+:Fmla(?:Link|Range|Txbx)>)([^<]+)/g;

export function compileNote(note: Element): PartEdit[] {
  const area = readArea(note.attributes.ref);
  if (!area) return [];
  return [
    (editor, { map }) => {
      const row = map.firstCopyOf(area.top);
      if (row === undefined) editor.remove(note);
      else editor.writeWithAttributes(note, { ref: writeCells({ ...area, top: row, bottom: row }) });
    },
  ];
}

export function compileVml({ xml, readFormula }: Pick<PartScope, 'xml' | 'readFormula'>): PartEdit[] {
  return Array.from(xml.matchAll(SHAPE), ({ 0: shape, index: start }): PartEdit => {
    const links = new Map(
      Array.from(shape.matchAll(LINK), ([, , link = '']) => {
        // This decodes entities such as `&amp;`.
        const text = textOf(link, { innerStart: 0, innerEnd: link.length });
        return [link, readFormula(text, 'a control', { allowsRowsBetween: true })];
      }),
    );
    return (editor, target) => {
      const linked = shape.replace(
        LINK,
        (_, tag: string, link: string) => tag + escapeXml(links.get(link)?.write(target) ?? link),
      );
      editor.replace({ start, end: start + shape.length }, moveShape(linked, target));
    };
  });
}

/** Moves a shape as far as its row moved. If that row is left out, a note's box goes too, but a control stays. */
function moveShape(shape: string, { map }: PartTarget): string {
  const anchor = ANCHOR.exec(shape)?.[2]?.split(',').map(Number) ?? [];
  const noteRow = ROW.exec(shape)?.[2];
  const row = Number(noteRow ?? anchor[TOP_ROW_INDEX] ?? 0) + 1;
  const copy = map.firstCopyOf(row);
  if (copy === undefined && noteRow !== undefined) return '';

  const distance = (copy ?? map.countDownTo(row) + 1) - row;
  const moved = anchor.map((number, index) =>
    index === TOP_ROW_INDEX || index === BOTTOM_ROW_INDEX ? Math.max(number + distance, 0) : number,
  );
  return shape
    .replace(ROW, (_, tag: string) => tag + String(row - 1 + distance))
    .replace(ANCHOR, (_, tag: string) => tag + moved.join(', '));
}
