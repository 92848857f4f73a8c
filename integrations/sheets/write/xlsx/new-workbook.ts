import { sheetError } from '../../errors.js';
import { MAX_ROWS, writeArea } from '../../read/cells/address.js';
import type { Cell, Row, Sheet } from '../../read/cells/sheet.js';
import { MAIN_NAMESPACE, Styles } from '../../read/xlsx/styles.js';
import { pack } from '../../../ooxml/pack.js';
import { element } from '../../../ooxml/xml.js';
import { headingOf } from '../../layout/headers/header.js';
import type { ReadBook } from '../../layout/read-book.js';
import { Conversion, type WriteRequest } from '../added-columns.js';
import { CellWriter } from './cell-writer.js';
import { declareSheets, STYLES_NAME, worksheetName, XML_DECLARATION } from './declarations.js';
import { Frame } from './frame.js';
import { placeColumns } from './placement.js';
import { SheetWriter, widthFor } from './sheet-writer.js';

/** A number that shows just as it was typed. */
const SMALL_NUMBER = /^(0|-?[1-9]\d{0,5})$/;
/** How an export keeps the zeros of a code. A text cell needs no such wrapping. */
const KEPT_AS_TEXT = /^="([^"]*)"$/;
const ROWS_TO_MEASURE = 200;
const MAX_TEXT_WIDTH = 50;

/** A workbook with every sheet of a file that is not XLSX: their values, number formats and merges. */
export function newWorkbook(
  { sheets, readings, countsFrom1904 = false }: ReadBook,
  request: WriteRequest,
): AsyncGenerator<Uint8Array> {
  const styles = new Styles();
  const worksheets = sheets.map((sheet, index) => {
    const reading = readings.find((one) => one.sheet === sheet);
    const conversion = reading && new Conversion(reading, request, reading.report);
    const cellWriter = new CellWriter('', sheet.name);
    const writer =
      conversion &&
      new SheetWriter(
        conversion,
        styles,
        cellWriter,
        placeColumns(reading, conversion.added.length, sheet.merges ?? []),
      );
    return { name: worksheetName(index), text: () => writeSheet(sheet, styles, cellWriter, writer) };
  });
  return pack([
    ...declareSheets(
      sheets,
      sheets.findIndex((sheet) => sheet === readings[0]?.sheet),
      countsFrom1904,
    ),
    ...worksheets,
    { name: STYLES_NAME, text: () => [XML_DECLARATION, ...styles.toXml()] },
  ]);
}

async function* writeSheet(
  sheet: Sheet,
  styles: Styles,
  cellWriter: CellWriter,
  writer: SheetWriter | undefined,
): AsyncGenerator<string> {
  const merges = (sheet.merges ?? []).map((area) => element('mergeCell', { ref: writeArea(area) })).join('');
  const frame = new Frame(
    `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}"><sheetData>`,
    `</sheetData>${merges && element('mergeCells', {}, merges)}</worksheet>`,
    'the sheet',
  );
  const widths = await measure(sheet);
  for (const [column, width] of writer?.widths() ?? [])
    widths.set(column, Math.max(width, widths.get(column) ?? 0));
  yield* frame.patchHead(widths, 0);
  for await (const rows of writer?.conversion.rows() ?? sheet.rows())
    yield rows.map((row) => writeRow(row, styles, cellWriter, writer)).join('');
  writer?.conversion.reader.finish();
  yield* frame.patchTail(writer);
}

/** The width of each column, by the first rows. A title may run over its neighbours. */
async function measure(sheet: Sheet): Promise<Map<number, number>> {
  const widths = new Map<number, number>();
  let count = 0;
  for await (const rows of sheet.rows()) {
    for (const { cells } of rows) {
      for (const { column, text, number } of cells.filter((cell) => cells.length > 1 || cell.number)) {
        // A number that does not fit shows as ###, and its format may add commas or a month's name.
        const length = number ? text.length * 1.4 + 4 : Math.min(text.length, MAX_TEXT_WIDTH);
        widths.set(column, Math.max(widthFor(Math.ceil(length)), widths.get(column) ?? 0));
      }
    }
    if ((count += rows.length) >= ROWS_TO_MEASURE) break;
  }
  return widths;
}

function writeRow(row: Row, styles: Styles, cellWriter: CellWriter, writer: SheetWriter | undefined): string {
  if (row.number > MAX_ROWS)
    throw sheetError('too-large', `A worksheet has at most ${MAX_ROWS} rows. Write CSV instead.`, {
      sheet: cellWriter.sheet,
    });
  const { amounts = [], added = [] } = writer?.conversion.convert(row) ?? {};
  const amountOf = new Map(amounts.map((amount) => [amount?.cell, amount]));
  const cells = row.cells.map((cell) => {
    const [amount, { column, text, number }] = [amountOf.get(cell), cell];
    const at = { column, row: row.number, style: number && styles.withFormat(undefined, number.format.code) };
    if (!amount) writer?.pass(cell);
    if (number)
      return cellWriter.number(
        amount ? { ...at, style: writer?.restyle(row.number, amount, at.style) } : at,
        number.stored,
      );
    if (amount) return writer?.toNumber(row.number, amount) ?? cellWriter.text(at, text);
    if (!writer || !isCount(row, cell, writer.conversion))
      return cellWriter.text(at, text.replace(KEPT_AS_TEXT, '$1'));
    writer.formats.interrupt(column);
    return cellWriter.number(at, text);
  });
  const before = row.cells.filter(({ column }) => column < (writer?.start ?? 0)).length;
  const ours = added.map((cell, place) => (cell ? writer?.added(row, place, cell, undefined, false) : ''));
  const content = [...cells.slice(0, before), ...ours, ...cells.slice(before)].join('');
  return content && `<row r="${row.number}">${content}</row>`;
}

/** In a text file, quantities become numbers, and codes that only look so stay text. */
function isCount(row: Row, { column, text }: Cell, { reader, reading }: Conversion): boolean {
  if (reading.sheet.name !== undefined || !SMALL_NUMBER.test(text)) return false;
  return reader.cursors.some(({ table }) => {
    const kind = table && row.number > table.header.bottom ? headingOf(table.header, column).kind : 'unknown';
    return ['count', 'percentage', 'rate'].includes(kind);
  });
}
