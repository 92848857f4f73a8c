// Draws a filled workbook as HTML: its texts, widths, merges, fonts, alignments and borders, but no colour or picture.
import { readWholePart } from '../../../ooxml/part-text.js';
import { listParts } from '../../../ooxml/unpack.js';
import { escapeXml } from '../../../ooxml/xml.js';
import { type Borders, readBorders } from '../../../documents/excel/read/borders.js';
import { type Area, holds, readArea } from '../../../sheets/read/cells/address.js';
import type { Worksheet } from '../../../sheets/read/xlsx/read-worksheet.js';
import type { StoredCell, WorksheetRow } from '../../../sheets/read/xlsx/stored-row.js';
import { openWorkbook, type Workbook } from '../../../sheets/read/xlsx/workbook.js';
import type { Columns } from '../../../sheets/write/fit/columns.js';
import { statedHeight } from '../../../sheets/write/patch/edit-row.js';
import { Frame } from '../../../sheets/write/patch/frame.js';
import { storedAt } from '../../../sheets/write/patch/patch-rows.js';
import { paperStyle } from '../../ready/paper-style.js';

const STYLE = `
${paperStyle('A4', '15mm')}
table { width: 100%; border-collapse: collapse; font-family: Calibri, Carlito, Arial, sans-serif }
table + table { break-before: page }
tr { break-inside: avoid }
td { padding: 0 2pt; white-space: pre-wrap }
td.number { white-space: nowrap }`;
/** In points. */
const USUAL_ROW_HEIGHT = 15;
/** The name under which a workbook stores the print area of a sheet. */
const PRINT_AREA_NAME = '_xlnm.Print_Area';
const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** The CSS for Excel's alignments. */
const HORIZONTAL: Partial<Record<string, string>> = {
  left: 'left',
  right: 'right',
  center: 'center',
  centerContinuous: 'center',
};
const VERTICAL: Partial<Record<string, string>> = { top: 'top', center: 'middle' };

/** `hasAllResults` is false where a formula has no stored result, and so shows nothing. */
export async function workbookAsHtml(bytes: Uint8Array): Promise<{ html: string; hasAllResults: boolean }> {
  const workbook = openWorkbook(listParts(bytes)) as Workbook;
  const borders = workbook.stylesPart ? readBorders(readWholePart(workbook.stylesPart)) : [];
  const sheets = workbook.sheets.filter(({ isHidden }) => !isHidden);
  let tables = '';
  for (const sheet of sheets) {
    const rows = new Map<number, WorksheetRow>();
    for await (const batch of sheet.rows()) for (const row of batch) rows.set(row.number, row);
    tables += new SheetDrawing(workbook, sheet, rows, borders).draw();
  }
  return {
    html: `<!doctype html><html><head><style>${STYLE}</style></head><body>${tables}</body></html>`,
    hasAllResults: sheets.every(({ frame }) => frame.uncalculated === 0),
  };
}

/** Draws one worksheet as an HTML table. */
class SheetDrawing {
  private readonly merges: readonly Area[];
  private readonly widths: Columns;
  private readonly area: Area;
  /** The indexes of the columns that are printed. */
  private readonly columns: number[];

  constructor(
    private readonly workbook: Workbook,
    sheet: Worksheet,
    private readonly rows: ReadonlyMap<number, WorksheetRow>,
    private readonly borders: readonly (Borders | undefined)[],
  ) {
    const frame = new Frame(sheet);
    this.merges = frame.merges;
    this.widths = frame.readColumns();
    this.area = this.findPrintedArea(sheet);
    this.columns = range(this.area.left, this.area.right).filter((column) => !this.widths.isHidden(column));
  }

  draw(): string {
    const { area, columns, widths } = this;
    const totalWidth = widths.shownWidth(area.left, area.right);
    const cols = columns.map((column) => {
      const percent = (100 * widths.widthOf(column)) / totalWidth;
      return `<col style="width: ${percent.toFixed(1)}%">`;
    });
    const rows = this.shownRows(area).map((number) => this.drawRow(number));
    return `<table><colgroup>${cols.join('')}</colgroup>${rows.join('')}</table>`;
  }

  /** The sheet's print area without its empty end, or else the whole used area. */
  private findPrintedArea(sheet: Worksheet): Area {
    const used = this.findUsedArea();
    const stated = this.readPrintArea(sheet);
    if (!stated) return used;
    return {
      ...stated,
      bottom: Math.min(stated.bottom, used.bottom),
      right: Math.min(stated.right, used.right),
    };
  }

  /** From A1 to the last row and column that have text or a border. */
  private findUsedArea(): Area {
    const used: Area = { top: 1, bottom: 0, left: 0, right: 0 };
    for (const { number, stored } of this.rows.values()) {
      for (const cell of stored.filter((one) => one.text !== '' || this.bordersOf(one).length > 0)) {
        used.bottom = number;
        used.right = Math.max(used.right, this.mergeAt(number, cell.column)?.right ?? cell.column);
      }
    }
    return used;
  }

  /** A print area is stored as a formula such as `Invoice!$A$1:$F$40`. One of several ranges is ignored. */
  private readPrintArea({ position }: Worksheet): Area | undefined {
    const named = this.workbook.names.find(
      (one) => one.name === PRINT_AREA_NAME && one.position === position,
    );
    if (!named || named.formula.includes(',')) return undefined;
    return readArea(named.formula.split('!').at(-1));
  }

  private shownRows({ top, bottom }: Area): number[] {
    return range(top, Math.min(bottom, this.area.bottom)).filter(
      (number) => !this.rows.get(number)?.isHidden,
    );
  }

  private drawRow(number: number): string {
    const row = this.rows.get(number);
    let cells = '';
    let drawnUpTo = -1;
    for (const column of this.columns) {
      if (column <= drawnUpTo) continue;
      const area = this.mergeAt(number, column) ?? this.overflowAreaOf(number, column);
      drawnUpTo = area.right;
      // A merged cell is drawn once, in the first of its rows that is not hidden.
      if (this.shownRows(area)[0] === number) cells += this.drawCell(area);
    }
    const height = row ? statedHeight(row) : undefined;
    return `<tr style="height: ${height ?? USUAL_ROW_HEIGHT}pt">${cells}</tr>`;
  }

  /**
   * The cells that a cell's text covers. As in a spreadsheet, text overflows into the empty cells on its right,
   * unless it wraps or a border stops it.
   */
  private overflowAreaOf(row: number, left: number): Area {
    const overflows = this.mayOverflow(this.cellAt(row, left));
    let right = left;
    while (overflows && right < this.area.right && this.takesOverflow(row, right + 1)) right++;
    return { top: row, bottom: row, left, right };
  }

  private mayOverflow(cell: StoredCell | undefined): boolean {
    if (!cell || cell.text === '' || cell.number) return false;
    const { styles } = this.workbook;
    const alignment = HORIZONTAL[styles.alignment(cell.style).horizontal ?? ''] ?? 'left';
    return alignment === 'left' && !styles.keepsTextIn(cell.style);
  }

  /** Whether text from the left can overflow into this cell. */
  private takesOverflow(row: number, column: number): boolean {
    const cell = this.cellAt(row, column);
    if (cell?.text || this.mergeAt(row, column)) return false;
    const cellBefore = this.cellAt(row, column - 1);
    return !this.bordersOf(cell).includes('left') && !this.bordersOf(cellBefore).includes('right');
  }

  private drawCell(area: Area): string {
    const { styles, show } = this.workbook;
    const cell = this.cellAt(area.top, area.left);
    const lastCell = this.cellAt(area.bottom, area.right);
    const { horizontal = '', vertical = '' } = styles.alignment(cell?.style);
    const { size, isBold } = styles.font(cell?.style);
    const sides = [...this.bordersOf(cell), ...this.bordersOf(lastCell).filter((side) => side !== 'left')];
    const style = [
      `font-size: ${size}pt`,
      ...(isBold ? ['font-weight: bold'] : []),
      `text-align: ${HORIZONTAL[horizontal] ?? (cell?.number ? 'right' : 'left')}`,
      `vertical-align: ${VERTICAL[vertical] ?? 'bottom'}`,
      ...sides.map((side) => `border-${side}: 0.5pt solid`),
    ];

    const columnCount = this.columns.filter((column) => column >= area.left && column <= area.right).length;
    const spans = `colspan="${columnCount}" rowspan="${this.shownRows(area).length}"`;
    const text = cell ? escapeXml(show(cell)) : '';
    return `<td ${spans} class="${cell?.number ? 'number' : ''}" style="${style.join('; ')}">${text}</td>`;
  }

  private cellAt(number: number, column: number): StoredCell | undefined {
    const row = this.rows.get(number);
    return row && storedAt(row, column);
  }

  private mergeAt(row: number, column: number): Area | undefined {
    return this.merges.find((merge) => holds(merge, row, column));
  }

  /** The sides on which a cell has a border. */
  private bordersOf(cell: StoredCell | undefined): (keyof Borders)[] {
    const borders = cell && this.borders[Number(cell.style ?? 0)];
    return SIDES.filter((side) => borders?.[side]);
  }
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, place) => first + place);
}
