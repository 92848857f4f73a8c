// A cell's note stays with the first copy of its cell. Its box, like a control, is drawn in VML.
import { escapeXml, textOf } from '../../../ooxml/xml.js';
import type { Element } from '../../../ooxml/xml.js';
import { readArea } from '../../../sheets/read/cells/address.js';
import { writeCells } from './lists.js';
import type { PartEdit, PartScope, PartTarget } from './part-scope.js';

/** Excel's VML is not always XML, so it is read by patterns. This matches one `<v:shape>…</v:shape>`. */
const SHAPE = /<(\w+:)shape\s[^]*?<\/\1shape>/g;
/** Matches `<x:Row>5<`, the row of a note's cell, counted from 0. */
const ROW = /(<\w+:Row>)\s*(\d+)\s*(?=<)/;
/** Matches `<x:Anchor>1, 15, 4, 2, 3, 15, 8, 16<`. The third and the seventh number are rows. */
const ANCHOR = /(<\w+:Anchor>)([\d,\s-]+)(?=<)/;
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

function moveShape(shape: string, { map }: PartTarget): string {
  const corners = ANCHOR.exec(shape)?.[2]?.split(',').map(Number) ?? [];
  const ofNote = ROW.exec(shape)?.[2];
  const row = Number(ofNote ?? corners[2] ?? 0) + 1;
  const copy = map.firstCopyOf(row);
  if (copy === undefined && ofNote !== undefined) return '';
  const distance = (copy ?? map.countDownTo(row) + 1) - row;
  const moved = corners.map((number, index) =>
    index === 2 || index === 6 ? Math.max(number + distance, 0) : number,
  );
  return shape
    .replace(ROW, (_, tag: string) => tag + String(row - 1 + distance))
    .replace(ANCHOR, (_, tag: string) => tag + moved.join(', '));
}
