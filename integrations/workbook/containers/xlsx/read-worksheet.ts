import { type Area, columnIndex, holds, MAX_COLUMNS, MAX_ROWS, readArea } from '../../cells/address.js';
import { showNumber } from '../../cells/number-format.js';
import type { Cell, Row, Sheet } from '../../cells/sheet.js';
import { decodeCellText } from '../../package/cell-escapes.js';
import { checkHeld, readPart } from '../../package/part-text.js';
import { damaged, type Part } from '../../package/unpack.js';
import { createParser, localName } from '../../package/xml.js';
import type { Styles } from './styles.js';
import type { DeclaredTable } from './workbook.js';

/** A cell as it stands in its row's XML. */
export interface StoredCell extends Cell {
  style: string | undefined;
  type: string;
  /** Where its opening tag ends, and where it ends. */
  innerStart: number;
  end: number;
  hasFormula: boolean;
  /** In an array formula's range or a table's header, where a change would damage the workbook. */
  isFixed: boolean;
}

export interface WorksheetRow extends Row {
  /** The text from the end of the row before to the end of this one. */
  xml: string;
  innerStart: number;
  /** Its cells, with those that have only a style. */
  stored: StoredCell[];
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

export interface Lookups {
  strings: readonly string[];
  styles: Styles;
  countsFrom1904: boolean;
}

export function* readRows(
  part: Part,
  headers: readonly Area[],
  lookups: Lookups,
  frame: Worksheet['frame'],
): Generator<WorksheetRow[]> {
  const parser = createParser(part.name);
  const rows: WorksheetRow[] = [];
  // `held` is the text from `heldFrom` on, and `taken` is where the last row ended.
  let [held, heldFrom, taken] = ['', 0, 0];
  let [isInData, isInValue, isPhonetic, value, lastNumber] = [false, false, false, '', 0];
  let fixed = [...headers];
  let row: WorksheetRow | undefined;
  let cell: StoredCell | undefined;
  frame.uncalculated = 0;

  function take(): string {
    const text = held.slice(taken - heldFrom, parser.position - heldFrom);
    taken = parser.position;
    return text;
  }
  function addText(text: string): void {
    if (isInValue) value += text;
  }

  parser.on('opentag', ({ name: fullName, attributes }) => {
    const name = localName(fullName);
    const innerStart = parser.position - taken;
    if (cell) {
      isPhonetic ||= name === 'rPh';
      isInValue = name === 'v' || (name === 't' && !isPhonetic);
      if (name !== 'f') return;
      cell.hasFormula = true;
      const range =
        attributes.t === 'array' || attributes.t === 'dataTable' ? readArea(attributes.ref) : undefined;
      if (range) fixed.push(range);
    } else if (row && name === 'c') {
      cell = openCell(row, attributes, innerStart);
      value = '';
    } else if (isInData && name === 'row') {
      const number = attributes.r ? Number(attributes.r) : lastNumber + 1;
      if (!(Number.isInteger(number) && number > lastNumber && number <= MAX_ROWS))
        throw damaged(`the rows after ${lastNumber} are out of order`);
      row = { number, cells: [], xml: '', innerStart, stored: [] };
      lastNumber = number;
      if (fixed.length > 0) fixed = fixed.filter(({ bottom }) => bottom >= number);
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
    if (name === 'c' && row && cell) {
      const { column } = cell;
      cell.end = parser.position - taken;
      cell.isFixed = fixed.length > 0 && fixed.some((area) => holds(area, lastNumber, column));
      if (cell.hasFormula && value === '' && cell.type !== 'str') frame.uncalculated++;
      addCell(row, cell, value, lookups);
      cell = undefined;
    } else if (name === 'row' && row) {
      row.xml = take();
      if (row.cells.length === row.stored.length) row.cells = row.stored;
      rows.push(row);
      row = undefined;
    } else if (name === 'rPh') isPhonetic = false;
    else if (name === 'sheetData') isInData = false;
  });

  for (const piece of readPart(part)) {
    held = held.slice(taken - heldFrom) + piece;
    heldFrom = taken;
    checkHeld(held.length, part);
    parser.write(piece);
    yield rows.splice(0);
  }
  frame.tail = held.slice(taken - heldFrom);
  parser.close();
}

function openCell(
  row: WorksheetRow,
  { r, s, t }: Partial<Record<string, string>>,
  innerStart: number,
): StoredCell {
  const previous = row.stored.at(-1)?.column ?? -1;
  const column = r ? columnIndex(r) : previous + 1;
  if (column <= previous || column >= MAX_COLUMNS)
    throw damaged(`the cells of row ${row.number} are out of order`);
  return {
    column,
    text: '',
    number: undefined,
    content: undefined,
    style: s,
    type: t ?? 'n',
    innerStart,
    end: 0,
    hasFormula: false,
    isFixed: false,
  };
}

function addCell(
  row: WorksheetRow,
  cell: StoredCell,
  value: string,
  { strings, styles, countsFrom1904 }: Lookups,
): void {
  let text: string | undefined;
  if (value === '') text = '';
  else if (cell.type === 'n') {
    cell.number = { stored: value.trim(), format: styles.numberFormat(cell.style) };
    text = showNumber(cell.number.stored, cell.number.format, countsFrom1904);
  } else if (cell.type === 's') text = strings[Number(value)];
  else text = cell.type === 'b' ? (value === '0' ? 'FALSE' : 'TRUE') : decodeCellText(value);
  if (text === undefined) throw damaged(`row ${row.number} refers to text that is not there`);
  cell.text = text;
  row.stored.push(cell);
  if (text !== '' || cell.hasFormula) row.cells.push(cell);
}
