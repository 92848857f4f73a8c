import { type Area, columnIndex, MAX_COLUMNS, MAX_ROWS } from '../cells/address.js';
import { numberText } from '../cells/number-format.js';
import type { Cell, Row } from '../cells/sheet.js';
import { decodeCellText } from '../../../ooxml/cell-escapes.js';
import { damaged } from '../../../ooxml/errors.js';
import type { Styles } from './styles.js';

/** A cell as it stands in its row's XML. */
export interface StoredCell extends Cell {
  style: string | undefined;
  type: string;
  /** Where its opening tag ends, and where it ends. */
  innerStart: number;
  end: number;
  /** In an array formula's range or a table's header or totals row, where a change would damage the workbook. */
  isFixed: boolean;
  /** The range that its array formula fills. */
  fills?: Area | undefined;
  /** The number of the formula that it shares with other cells. Only the first of them has the text. */
  sharedId?: string | undefined;
}

export interface WorksheetRow extends Row {
  /** The text from the end of the row before to the end of this one. */
  xml: string;
  innerStart: number;
  /** Its cells, with those that have only a style. */
  stored: StoredCell[];
}

export interface Lookups {
  strings: readonly string[];
  styles: Styles;
  countsFrom1904: boolean;
}

export function openRow(
  { r, hidden }: Partial<Record<string, string>>,
  lastNumber: number,
  innerStart: number,
): WorksheetRow {
  const number = r ? Number(r) : lastNumber + 1;
  if (!(Number.isInteger(number) && number > lastNumber && number <= MAX_ROWS))
    throw damaged(`the rows after ${lastNumber} are out of order`);
  const isHidden = hidden === '1' || hidden === 'true';
  return { number, cells: [], isHidden, xml: '', innerStart, stored: [] };
}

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
  else text = cell.type === 'b' ? (value === '0' ? 'FALSE' : 'TRUE') : decodeCellText(value);
  if (text === undefined) throw damaged(`row ${row.number} refers to text that is not there`);
  cell.text = text;
  cell.look = styles.look(cell.style);
  row.stored.push(cell);
  if (text !== '' || cell.formula !== undefined) row.cells.push(cell);
}
