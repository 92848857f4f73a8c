// Edits of a row's XML. What they do not change keeps its text.
import { attributeRemover, escapeXml } from '../../../ooxml/xml.js';
import type { Row } from '../../read/cells/sheet.js';
import type { StoredCell, WorksheetRow } from '../../read/xlsx/stored-row.js';
import { cellAttributes, type CellWriter } from '../xlsx/cell-writer.js';

const withoutSpans = attributeRemover('spans');
const withoutHeight = attributeRemover('ht');
const withoutReferenceAndStyle = attributeRemover('r', 's');
/** This marks a formula whose result spills. */
const withoutSpilling = attributeRemover('cm');
/** Matches ` ht="15.75"`. */
const HEIGHT = /\sht=["']([\d.]+)/;
/** Matches `<f t="shared" si="0"/>` and `<x:f>A1+B1</x:f>`, with the attributes. */
const FORMULA = /<(?:\w+:)?f((?:\s[^<>]*?)?)(?:\/>|>.*?<\/(?:\w+:)?f>)/s;

/** A row that the file leaves out gets XML of its own. */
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

/** The row with these cells, by column, in place of its own or between them; and perhaps with a new height. */
export function replaceCells(row: WorksheetRow, cells: ReadonlyMap<number, string>, height?: number): string {
  const { xml, stored, innerStart } = row;
  const columns = [...cells.keys()].sort((a, b) => a - b);
  let content = '';
  let done = innerStart;
  let next = 0;
  let hasNewCell = false;
  for (const cell of stored) {
    let text = '';
    for (; (columns[next] ?? Infinity) < cell.column; next++) {
      text += cells.get(columns[next] as number) ?? '';
      hasNewCell = true;
    }
    if (columns[next] === cell.column) text += cells.get(columns[next++] as number) ?? '';
    // A cell without a reference takes its place from the one before it.
    else if (hasNewCell) text += withStyle(row, cell, cell.style);
    if (text === '') continue;
    content += xml.slice(done, startOf(row, cell)) + text;
    done = cell.end;
  }
  const end = Math.max(done, stored.at(-1)?.end ?? 0);
  content += xml.slice(done, end);
  for (; next < columns.length; next++) {
    content += cells.get(columns[next] as number) ?? '';
    hasNewCell = true;
  }
  if (!hasNewCell && height === undefined) return xml.slice(0, innerStart) + content + xml.slice(end);

  const oldTag = openingTag(row);
  const isEmptyTag = oldTag.endsWith('/>');
  // `spans` is only a hint, and would no longer be true.
  let tag = withoutSpans(oldTag).slice(0, isEmptyTag ? -2 : -1);
  if (height !== undefined)
    tag = `${withoutHeight(tag)} ht="${height}"${/\scustomHeight=/.test(tag) ? '' : ' customHeight="1"'}`;
  const closing = isEmptyTag ? `</${/[^<\s/]+/.exec(oldTag)?.[0] ?? ''}>` : xml.slice(end);
  return `${xml.slice(0, innerStart - oldTag.length)}${tag}>${content}${closing}`;
}

/** The cell as it was, with its reference and this style. */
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

/** The cell with its stored result and this style, under another formula or none. */
export function withFormula(
  row: WorksheetRow,
  cell: StoredCell,
  style: string | undefined,
  formula: string | undefined,
  cells: CellWriter,
): string {
  const at = { column: cell.column, row: row.number, style };
  if (formula === undefined && cell.type === 'str')
    return cell.text === '' ? cells.empty(at) : cells.text(at, cell.text);
  const xml = withStyle(row, cell, style);
  if (formula === undefined) return xml.replace(FORMULA, '').replace(/^[^>]*/, withoutSpilling);
  const name = `${cells.prefix}f`;
  return xml.replace(
    FORMULA,
    (_, attributes: string) =>
      `<${name}${cell.sharedId === undefined ? attributes : ''}>${escapeXml(formula)}</${name}>`,
  );
}

function openingTag({ xml, innerStart }: WorksheetRow): string {
  return xml.slice(xml.lastIndexOf('<', innerStart - 1), innerStart);
}

function startOf({ xml }: WorksheetRow, cell: StoredCell): number {
  return xml.lastIndexOf('<', cell.innerStart - 1);
}
