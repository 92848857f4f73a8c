import { element } from '../../../ooxml/xml.js';
import { sheetError } from '../../errors.js';
import { type Area, MAX_COLUMNS, MAX_ROWS, writeArea } from '../../read/cells/address.js';
import { measureRows, type Sheet } from '../../read/cells/sheet.js';
import { MAIN_NAMESPACE, type Styles } from '../../read/xlsx/styles.js';
import type { Conversion } from '../conversion.js';
import { Columns } from '../fit/columns.js';
import { measureSheet } from '../fit/measure.js';
import { Room } from '../fit/room.js';
import { CellWriter } from '../xlsx/cell-writer.js';
import { FILTER_NAME, fixedRange, PRINT_TITLES_NAME, type SheetDefinedName } from '../xlsx/defined-names.js';
import { placeColumns } from '../xlsx/placement.js';
import { SheetWriter } from '../xlsx/sheet-writer.js';
import { XML_DECLARATION } from './declarations.js';
import { fitColumns, keepShape } from './fit-columns.js';
import { withoutOverlaps } from './merges.js';
import { NewRowWriter } from './new-rows.js';
import { FIT_TO_PAGE, pageSettings, PORTRAIT_WIDTH } from './page.js';

/** Frozen rows never scroll away, and more than these would fill a laptop's screen. */
const MOST_FROZEN_ROWS = 12;

/** Writes the worksheet for a sheet of a file that is not XLSX. A sheet that is only copied has no `conversion`. */
export class NewSheet {
  private readonly merges: Area[];
  private readonly room: Room;
  private readonly cells: CellWriter;
  private readonly writer: SheetWriter | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly conversion: Conversion | undefined,
    private readonly styles: Styles,
    private readonly isActive: boolean,
  ) {
    this.merges = withoutOverlaps(sheet.merges ?? []);
    this.room = new Room(new Columns(), this.merges);
    this.cells = new CellWriter('', sheet.name);
    if (!conversion) return;

    const lastRow = Math.max(0, ...conversion.reading.extent.lastRows.filter(Boolean));
    this.checkLength(lastRow);
    const start = placeColumns(conversion.reading, conversion.added.length, this.merges);
    this.writer = new SheetWriter(conversion, styles, this.cells, this.room, start);
  }

  async *text(): AsyncGenerator<string> {
    const { sheet, conversion, styles, cells, room, writer } = this;
    const shape = sheet.shape?.();
    const usedColumns = conversion?.reading.extent.lastRows.length ?? (await countColumns(sheet));
    // The source's widths are set first, since measuring needs the widths of merged cells.
    const kept = keepShape(room.columns, shape, usedColumns - 1);
    fitColumns(room.columns, await measureSheet(sheet, room, writer), kept, writer);
    const lastColumn = Math.max(usedColumns - 1, this.lastAddedColumn(), 0);
    const rowWriter = new NewRowWriter({
      styles,
      cells,
      room,
      writer,
      hiddenRows: shape?.hiddenRows ?? new Set(),
      edge: findEdge(room.columns, lastColumn),
      isFromText: sheet.name === undefined,
    });

    yield `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">`;
    yield `${FIT_TO_PAGE}${this.view()}${room.columns.toXml()}<sheetData>`;
    for await (const rows of conversion?.rows() ?? sheet.rows()) {
      this.checkLength(rows.findLast((row) => row.cells.length > 0)?.number ?? 0);
      yield rows.map((row) => rowWriter.write(row)).join('');
    }
    conversion?.reader.finish();
    yield '</sheetData>';

    const filter = this.filter();
    const merges = [...this.merges, ...rowWriter.merges].map((area) =>
      element('mergeCell', { ref: writeArea(area) }),
    );
    if (filter) yield element('autoFilter', { ref: writeArea(filter) });
    if (merges.length > 0) yield element('mergeCells', { count: String(merges.length) }, merges.join(''));
    if (writer) yield writer.formats.toXml('', 0, writer.conversion.report);
    yield `${pageSettings(room.columns.shownWidth(0, lastColumn))}</worksheet>`;
  }

  definedNames(): SheetDefinedName[] {
    const { top = 0, bottom = 0 } = this.conversion?.reading.main.header ?? {};
    const filter = this.filter();
    const names: SheetDefinedName[] = [];
    if (filter) names.push({ name: FILTER_NAME, range: fixedRange(filter) });
    if (top > 0) names.push({ name: PRINT_TITLES_NAME, range: `$${top}:$${bottom}` });
    return names;
  }

  /** The `sheetViews` element, which freezes the rows down to the end of the header. */
  private view(): string {
    const rows = this.conversion?.reading.main.header.bottom ?? 0;
    const pane = {
      ySplit: String(rows),
      topLeftCell: `A${rows + 1}`,
      activePane: 'bottomLeft',
      state: 'frozen',
    };
    const view = { tabSelected: this.isActive ? '1' : undefined, workbookViewId: '0' };
    const isFrozen = rows > 0 && rows <= MOST_FROZEN_ROWS;
    return element('sheetViews', {}, element('sheetView', view, isFrozen ? element('pane', pane) : ''));
  }

  /**
   * The range of the sheet's filter. It covers the main table's entries and every column beside them, so that sorting
   * keeps each row together. Totals below the entries are left out, so that they are not sorted.
   */
  private filter(): Area | undefined {
    if (!this.conversion) return undefined;
    const { main, strips, extent } = this.conversion.reading;
    if (main.header.bottom === 0 || strips.length > 1) return undefined;
    const isInTable = (lastRow: number | undefined): boolean => (lastRow ?? 0) >= main.firstRow;
    return {
      top: main.header.bottom,
      bottom: main.lastEntry,
      left: Math.max(extent.lastRows.findIndex(isInTable), 0),
      right: Math.max(extent.lastRows.findLastIndex(isInTable), this.lastAddedColumn(), 0),
    };
  }

  private lastAddedColumn(): number {
    const count = this.conversion?.added.length ?? 0;
    return this.writer && count > 0 ? this.writer.start + count - 1 : -1;
  }

  private checkLength(lastRow: number): void {
    if (lastRow <= MAX_ROWS) return;
    throw sheetError('too-large', `A worksheet has at most ${MAX_ROWS} rows. Write CSV instead.`, {
      sheet: this.sheet.name,
    });
  }
}

async function countColumns(sheet: Sheet): Promise<number> {
  return (await measureRows(sheet.rows())).lastRows.length;
}

/** The last column that text may run into. Beside a narrow table, a title may run on to the edge of the page. */
function findEdge(columns: Columns, lastColumn: number): number {
  let edge = lastColumn;
  while (edge < MAX_COLUMNS - 1 && columns.shownWidth(0, edge + 1) <= PORTRAIT_WIDTH) edge++;
  return edge;
}
