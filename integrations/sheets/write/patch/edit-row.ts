// Edits the XML of a worksheet's row as text, so that all that is not edited stays exactly as it was.
import { attributeRemover, escapeXml } from '../../../ooxml/xml.js';
import type { Row } from '../../read/cells/sheet.js';
import type { StoredCell, WorksheetRow } from '../../read/xlsx/stored-row.js';
import { cellAttributes, type CellWriter } from '../xlsx/cell-writer.js';

const withoutSpans = attributeRemover('spans');
const withoutHeight = attributeRemover('ht');
const withoutReferenceAndStyle = attributeRemover('r', 's');
/** The attribute `cm` marks a formula whose result spills into other cells. */
const withoutSpilling = attributeRemover('cm');
/** Matches ` ht="15.75"`. */
const HEIGHT = /\sht=["']([\d.]+)/;
/** Matches the "x:row" of `<x:row r="2"/>`. */
const TAG_NAME = /[^<\s/]+/;
/** Matches the `<c r="B2" cm="1"` at the start of a cell. */
const START_OF_TAG = /^[^>]*/;
/** Matches `<f t="shared" si="0"/>` and `<x:f>A1+B1</x:f>`, and captures the attributes. */
const FORMULA = /<(?:\w+:)?f((?:\s[^<>]*?)?)(?:\/>|>.*?<\/(?:\w+:)?f>)/s;

/** Gives empty XML to a blank row that the file leaves out. Any other row is returned as it is. */
export function asStored(row: Row, prefix: string): WorksheetRow {
  if ('xml' in row) return row as WorksheetRow;
  const tag = `<${prefix}row r="${row.number}">`;
  return { ...row, xml: `${tag}</${prefix}row>`, innerStart: tag.length, stored: [] };
}

/** The height that the row states, in points. */
export function statedHeight(row: WorksheetRow): number | undefined {
  const [, height] = HEIGHT.exec(openingTag(row)) ?? [];
  return height === undefined ? undefined : Number(height);
}

/**
 * The row's XML with new cells, given as XML by column. Each replaces the row's cell in that column, or is inserted in
 * order. `height` sets a new height, in points.
 */
export function replaceCells(row: WorksheetRow, cells: ReadonlyMap<number, string>, height?: number): string {
  const { xml, stored, innerStart } = row;
  const columns = [...cells.keys()].sort((a, b) => a - b);
  let content = '';
  let copiedUntil = innerStart;
  let next = 0;
  let hasInserted = false;

  for (const cell of stored) {
    let text = '';
    for (; (columns[next] ?? Infinity) < cell.column; next++) {
      text += cells.get(columns[next] as number) as string;
      hasInserted = true;
    }
    if (columns[next] === cell.column) {
      text += cells.get(cell.column) as string;
      next++;
    } else if (hasInserted) {
      // A cell may lack an address, and then follows the cell before it. After an insertion it must state its own.
      text += withStyle(row, cell, cell.style);
    }
    if (text === '') continue;
    content += xml.slice(copiedUntil, startOf(row, cell)) + text;
    copiedUntil = cell.end;
  }

  const cellsEnd = Math.max(copiedUntil, stored.at(-1)?.end ?? 0);
  content += xml.slice(copiedUntil, cellsEnd);
  for (; next < columns.length; next++) {
    content += cells.get(columns[next] as number) as string;
    hasInserted = true;
  }

  if (hasInserted || height !== undefined) return withNewTags(row, content, cellsEnd, height);
  return xml.slice(0, innerStart) + content + xml.slice(cellsEnd);
}

/** The row's XML around new content, under a rewritten opening tag. `cellsEnd` is where its old cells end. */
function withNewTags(
  row: WorksheetRow,
  content: string,
  cellsEnd: number,
  height: number | undefined,
): string {
  const oldTag = openingTag(row);
  const isSelfClosing = oldTag.endsWith('/>');
  // `spans` is only a hint at which columns are used, and may no longer be true.
  let tag = withoutSpans(oldTag).slice(0, isSelfClosing ? -'/>'.length : -'>'.length);
  if (height !== undefined) {
    const customHeight = /\scustomHeight=/.test(tag) ? '' : ' customHeight="1"';
    tag = `${withoutHeight(tag)} ht="${height}"${customHeight}`;
  }

  const before = row.xml.slice(0, row.innerStart - oldTag.length);
  const closing = isSelfClosing ? `</${TAG_NAME.exec(oldTag)?.[0] ?? ''}>` : row.xml.slice(cellsEnd);
  return `${before}${tag}>${content}${closing}`;
}

/** The cell's XML with this style, and with its address stated. All else stays as it was. */
export function withStyle(row: WorksheetRow, cell: StoredCell, style: string | undefined): string {
  const tag = row.xml.slice(startOf(row, cell), cell.innerStart);
  const nameEnd = tag.search(/[\s/>]/);
  return (
    tag.slice(0, nameEnd) +
    cellAttributes({ column: cell.column, row: row.number, style }) +
    withoutReferenceAndStyle(tag.slice(nameEnd)) +
    row.xml.slice(cell.innerStart, cell.end)
  );
}

/** The cell's XML with this style and this formula, or with no formula. Its stored result stays. */
export function withFormula(
  row: WorksheetRow,
  cell: StoredCell,
  style: string | undefined,
  formula: string | undefined,
  cells: CellWriter,
): string {
  const at = { column: cell.column, row: row.number, style };
  // The type "str" is for a formula's result, so the text is written anew as inline text.
  if (formula === undefined && cell.type === 'str')
    return cell.text === '' ? cells.empty(at) : cells.text(at, cell.text);

  const xml = withStyle(row, cell, style);
  if (formula === undefined) return xml.replace(FORMULA, '').replace(START_OF_TAG, withoutSpilling);

  const name = `${cells.prefix}f`;
  return xml.replace(FORMULA, (_, attributes: string) => {
    // A cell with a formula of its own no longer shares one.
    const kept = cell.sharedId === undefined ? attributes : '';
    return `<${name}${kept}>${escapeXml(formula)}</${name}>`;
  });
}

function openingTag({ xml, innerStart }: WorksheetRow): string {
  return xml.slice(xml.lastIndexOf('<', innerStart - 1), innerStart);
}

function startOf({ xml }: WorksheetRow, cell: StoredCell): number {
  return xml.lastIndexOf('<', cell.innerStart - 1);
}
