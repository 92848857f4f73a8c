import { type Area, holds, readArea } from '../cells/address.js';
import type { Sheet } from '../cells/sheet.js';
import { checkHeld, readPart } from '../../../ooxml/part-text.js';
import type { Part } from '../../../ooxml/unpack.js';
import { createParser, localName } from '../../../ooxml/xml.js';
import {
  addCell,
  type Lookups,
  openCell,
  openRow,
  type StoredCell,
  type WorksheetRow,
} from './stored-row.js';
import { readUsualRow, ROW_END } from './usual-row.js';

/** One of Excel's own tables, which has a part to itself. */
export interface DeclaredTable {
  part: Part;
  /** The name by which formulas know it, and those of its columns. */
  name: string;
  columns: string[];
  area: Area;
  hasHeader: boolean;
  totalsRows: number;
  /** Whether its cells are its own, and not filled by a query. */
  isPlain: boolean;
}

export interface Worksheet extends Sheet<WorksheetRow> {
  name: string;
  /** Among all the workbook's sheets, from 0. */
  position: number;
  part: Part;
  tables: DeclaredTable[];
  /** The XML before and after the rows, and the formulas without a result. Known once the rows have been read. */
  frame: { head: string; tail: string; uncalculated: number };
}

/** `declared` are the rows whose text a table's part repeats. */
export function* readWorksheetRows(
  part: Part,
  declared: readonly Area[],
  lookups: Lookups,
  frame: Worksheet['frame'],
): Generator<WorksheetRow[]> {
  const parser = createParser(part.name);
  const rows: WorksheetRow[] = [];
  // `held` is the text from `heldFrom` on, and `taken` is where the last row ended.
  let [held, heldFrom, taken] = ['', 0, 0];
  // How much text has been read, and how much of that the parser never saw.
  let [read, skipped] = [0, 0];
  let isInData = false;
  let isInValue = false;
  let isInFormula = false;
  let isPhonetic = false;
  let value = '';
  let lastNumber = 0;
  let fixed = [...declared];
  let row: WorksheetRow | undefined;
  let cell: StoredCell | undefined;
  frame.uncalculated = 0;

  const position = (): number => parser.position + skipped;
  function take(): string {
    const text = held.slice(taken - heldFrom, position() - heldFrom);
    taken = position();
    return text;
  }
  function addRow(whole: WorksheetRow): void {
    lastNumber = whole.number;
    if (fixed.length > 0) {
      fixed = fixed.filter(({ bottom }) => bottom >= lastNumber);
      for (const one of whole.stored) one.isFixed = fixed.some((area) => holds(area, lastNumber, one.column));
    }
    if (whole.cells.length === whole.stored.length) whole.cells = whole.stored;
    rows.push(whole);
  }
  /** Reads up to the end of the next row, or of the piece, and gives the length of that. */
  function readFrom(piece: string, start: number): number {
    const usual = isInData && !row && read === taken && readUsualRow(piece, start, lastNumber, lookups);
    if (usual) {
      addRow(usual);
      taken += usual.xml.length;
      skipped += usual.xml.length;
      return usual.xml.length;
    }
    const end = piece.indexOf(ROW_END, start);
    const text = piece.slice(start, end < 0 ? undefined : end + ROW_END.length);
    parser.write(text);
    return text.length;
  }
  function addText(text: string): void {
    if (isInValue) value += text;
    else if (isInFormula && cell) cell.formula = (cell.formula ?? '') + text;
  }

  parser.on('opentag', ({ name: fullName, attributes }) => {
    const name = localName(fullName);
    const innerStart = position() - taken;
    if (cell) {
      isPhonetic ||= name === 'rPh';
      isInValue = name === 'v' || (name === 't' && !isPhonetic);
      if (name !== 'f') return;
      cell.formula = '';
      isInFormula = true;
      const range =
        attributes.t === 'array' || attributes.t === 'dataTable' ? readArea(attributes.ref) : undefined;
      if (range) fixed.push(range);
      cell.fills = range;
      cell.sharedId = attributes.t === 'shared' ? attributes.si : undefined;
    } else if (row && name === 'c') {
      cell = openCell(row, attributes, innerStart);
      value = '';
    } else if (isInData && name === 'row') {
      row = openRow(attributes, lastNumber, innerStart);
    } else if (name === 'sheetData') {
      isInData = true;
      frame.head = take();
    }
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', (tag) => {
    const name = localName(tag.name);
    isInValue = false;
    isInFormula = false;
    if (name === 'c' && row && cell) {
      cell.end = position() - taken;
      if (cell.formula !== undefined && value === '' && cell.type !== 'str') frame.uncalculated++;
      addCell(row, cell, value, lookups);
      cell = undefined;
    } else if (name === 'row' && row) {
      row.xml = take();
      addRow(row);
      row = undefined;
    } else if (name === 'rPh') isPhonetic = false;
    else if (name === 'sheetData') isInData = false;
  });

  for (const piece of readPart(part)) {
    held = held.slice(taken - heldFrom) + piece;
    heldFrom = taken;
    checkHeld(held.length, part);
    for (const start = read; read < start + piece.length;) read += readFrom(piece, read - start);
    yield rows.splice(0);
  }
  frame.tail = held.slice(taken - heldFrom);
  parser.close();
}
