// The rows and cells of an XLSX worksheet, with the offsets that a writer needs to patch their XML.
import { type Area, columnIndex, MAX_COLUMNS, MAX_ROWS } from '../cells/address.js';
import { numberText } from '../cells/number-format.js';
import type { Cell, Row } from '../cells/sheet.js';
import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { damaged } from '../../../ooxml/errors.js';
import { isTrueAttribute } from '../../../ooxml/boolean-attribute.js';
import type { Styles } from './styles.js';

/** A cell as it stands in its row's XML. */
export interface StoredCell extends Cell {
  /** The index of its style, from the attribute `s`. */
  style: string | undefined;
  /** The attribute `t`: "n" for a number, "s" for a shared text, "b" for a boolean, "str" for a formula's text. */
  type: string;
  /** The offset in the row's `xml` just after the cell's opening tag. */
  innerStart: number;
  /** The offset in the row's `xml` just after the cell. */
  end: number;
  /**
   * Whether it is in an array formula's range, or in a table's header or totals row. Changing its value would damage
   * the workbook.
   */
  isFixed: boolean;
  /** The range that its array formula fills. */
  fills?: Area | undefined;
  /** The id of the formula that it shares with other cells. Only the first of those cells has the formula's text. */
  sharedId?: string | undefined;
}

export interface WorksheetRow extends Row {
  /** The XML from the end of the previous row to the end of this one. */
  xml: string;
  /** The offset in `xml` just after the row's opening tag. */
  innerStart: number;
  /** All its cells. Unlike `cells`, this includes the empty ones that have only a style. */
  stored: StoredCell[];
}

/** The data of the whole workbook that is needed to read a cell. */
export interface Lookups {
  strings: readonly string[];
  styles: Styles;
  countsFrom1904: boolean;
}

/** Starts a row from the attributes of its tag. `r` is its number, and may be left out. */
export function openRow(
  { r, hidden }: Partial<Record<string, string>>,
  lastNumber: number,
  innerStart: number,
): WorksheetRow {
  const number = r ? Number(r) : lastNumber + 1;
  const isInOrder = Number.isInteger(number) && number > lastNumber && number <= MAX_ROWS;
  if (!isInOrder) throw damaged(`the rows after ${lastNumber} are out of order`);
  const isHidden = isTrueAttribute(hidden);
  return { number, cells: [], isHidden, xml: '', innerStart, stored: [] };
}

/** Starts a cell from the attributes of its tag: its address `r`, its style `s` and its type `t`. */
export function openCell(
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
    look: undefined,
    formula: undefined,
    isFixed: false,
  };
}

/** Gives a cell its value, as the XML has it, and adds the cell to its row. */
export function addCell(
  row: WorksheetRow,
  cell: StoredCell,
  value: string,
  { strings, styles, countsFrom1904 }: Lookups,
): void {
  let text: string | undefined;
  if (value === '') text = '';
  else if (cell.type === 'n') {
    cell.number = { stored: value.trim(), format: styles.numberFormat(cell.style) };
    text = numberText(cell.number.stored, cell.number.format, countsFrom1904);
  } else if (cell.type === 's') text = strings[Number(value)];
  else if (cell.type === 'b') text = value === '0' ? 'FALSE' : 'TRUE';
  else text = decodeCellText(value);
  if (text === undefined) throw damaged(`row ${row.number} refers to text that is not there`);

  cell.text = text;
  cell.look = styles.look(cell.style);
  row.stored.push(cell);
  if (text !== '' || cell.formula !== undefined) row.cells.push(cell);
}
