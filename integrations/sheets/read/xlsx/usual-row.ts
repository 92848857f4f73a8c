import { addCell, type Lookups, openCell, openRow, type WorksheetRow } from './stored-row.js';

/** Matches `<row r="2" spans="1:4">`. The lookaheads refuse an attribute that comes twice, which is not valid XML. */
const ROW = /<row r="(\d+)"(?: (?!r=)([a-z][\w:]*)="[\w.: ]*"(?![^>]* \2=)){0,16}>/y;
const HIDDEN = / hidden="([^"]*)"/;
/** Matches `<c r="B2" s="1" t="n"><v>12.5</v></c>` and `<c r="B2" s="1"/>`. It captures "B", "1", "n" and "12.5". */
const CELL = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([ns])")?(?:\/>|><v>([\d.eE+-]*)<\/v><\/c>)/y;
const VALUE_TAGS_LENGTH = '<v></v></c>'.length;
export const ROW_END = '</row>';

/**
 * The fast path of a worksheet, for a row of numbers and shared texts as spreadsheets write them. It is safe just
 * after the end of a row, and gives `undefined` for any other text, which the XML parser then reads.
 */
export function readUsualRow(
  xml: string,
  start: number,
  lastNumber: number,
  lookups: Lookups,
): WorksheetRow | undefined {
  ROW.lastIndex = start;
  const opening = ROW.exec(xml);
  if (!opening) return undefined;

  let end = ROW.lastIndex;
  const row = openRow({ r: opening[1], hidden: HIDDEN.exec(opening[0])?.[1] }, lastNumber, end - start);
  while (!xml.startsWith(ROW_END, end)) {
    CELL.lastIndex = end;
    const match = CELL.exec(xml);
    if (!match) return undefined;
    const value = match[4];
    end = CELL.lastIndex;
    const tagEnd = value === undefined ? end : end - value.length - VALUE_TAGS_LENGTH;
    const cell = openCell(row, { r: match[1], s: match[2], t: match[3] }, tagEnd - start);
    cell.end = end - start;
    addCell(row, cell, value ?? '', lookups);
  }

  row.xml = xml.slice(start, end + ROW_END.length);
  return row;
}
