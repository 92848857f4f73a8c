import { fault } from '../../../src/errors.js';
import { type Area, MAX_COLUMNS } from './cells/address.js';
import { inBatches, makeCell, type Row, type Sheet } from './cells/sheet.js';
import type { Text } from './decode-text.js';
import { checkLimits, type Limits } from './limits.js';
import { STATED_LIMITS } from './stated-limits.js';

/** The elements whose text is not part of the sheet. LibreOffice puts a cell's note inside the cell, as a `comment`. */
const IGNORED_ELEMENTS = new Set(['script', 'style', 'title', 'xml', 'select', 'comment']);
const ENDS_A_LINE = /^(br|p|div|h[1-6]|li|caption|center)$/;
/** The parser gets slower with each open element, and some pages leave one unclosed on every row. */
const MAX_OPEN_ELEMENTS = 50_000;
/** HTML limits `colspan` to this. It is applied to `rowspan` too. */
const MAX_SPAN = 1000;

/**
 * A web page as one sheet, as a spreadsheet opens it: the rows of its tables in order, and a row for each line of
 * text between them. SheetJS would drop that text, which may state the unit, and cannot follow nested tables.
 */
export async function openHtml(text: Text, limits: Limits): Promise<Sheet> {
  // htmlparser2 is only an ES module, which not every version of Node can `require`.
  const { Parser } = await import('htmlparser2');
  const grid = new Grid();
  let ignoredDepth = 0;
  let openCount = 0;
  const parser = new Parser({
    onopentag(name, { colspan, rowspan }) {
      openCount++;
      if (IGNORED_ELEMENTS.has(name)) ignoredDepth++;
      else if (name === 'td' || name === 'th') grid.openCell(toSpan(colspan), toSpan(rowspan));
      else if (name === 'tr') grid.openRow();
      else if (name === 'table') grid.markTableEdge();
      else if (ENDS_A_LINE.test(name)) grid.endLine();
    },
    ontext(piece) {
      if (ignoredDepth === 0) grid.text += piece;
    },
    onclosetag(name) {
      openCount--;
      if (IGNORED_ELEMENTS.has(name)) ignoredDepth--;
      else if (name === 'td' || name === 'th') grid.closeCell();
      else if (name === 'table') grid.markTableEdge();
      else if (ENDS_A_LINE.test(name)) grid.endLine();
    },
  });

  for await (const piece of text.pieces()) {
    parser.write(piece);
    checkLimits({ rows: grid.rows.length, cells: grid.cellCount }, limits, STATED_LIMITS.html);
    if (openCount > MAX_OPEN_ELEMENTS)
      throw fault('too-large', `The page leaves over ${MAX_OPEN_ELEMENTS} tags open. Export it as CSV.`);
  }
  parser.end();
  grid.markTableEdge();
  return { name: undefined, merges: grid.merges, rows: () => inBatches(grid.rows) };
}

function toSpan(attribute: string | undefined): number {
  const span = parseInt(attribute ?? '') || 1;
  return Math.min(Math.max(span, 1), MAX_SPAN);
}

/** Lays cells out in rows and columns, around those that span several. */
class Grid {
  readonly rows: Row[] = [];
  readonly merges: Area[] = [];
  /** The text so far of the open cell, or of the present line outside any cell. */
  text = '';
  /** A cell that spans several columns counts once for each. */
  cellCount = 0;
  private row: Row | undefined;
  private cell: Area | undefined;
  /** For each column, the last row that a cell from above reaches. */
  private takenUntil: number[] = [];
  private column = 0;
  /** The index in `merges` at which those of the present table start. */
  private firstMergeOfTable = 0;

  openRow(): void {
    this.closeCell();
    this.startRow();
  }

  openCell(columns: number, rows: number): void {
    this.closeCell();
    const row = this.row ?? this.startRow();
    while ((this.takenUntil[this.column] ?? 0) >= row.number) this.column++;
    this.cell = {
      top: row.number,
      bottom: row.number + rows - 1,
      left: this.column,
      right: this.column + columns - 1,
    };
    for (; this.column <= this.cell.right; this.column++) this.takenUntil[this.column] = this.cell.bottom;
    this.cellCount += columns;
    if (this.column > MAX_COLUMNS)
      throw fault('too-large', `The page has over ${MAX_COLUMNS} columns. Export it as CSV.`);
  }

  /** Ends the open cell. Text outside any cell becomes a row of its own. */
  closeCell(): void {
    const { cell, row } = this;
    const text = this.text.replace(/\s+/g, ' ').trim();
    this.text = '';
    this.cell = undefined;
    if (cell && row) {
      if (text) row.cells.push(makeCell(cell.left, text));
      if (cell.right > cell.left || cell.bottom > cell.top) this.merges.push(cell);
    } else if (text) {
      this.rows.push({ number: this.rows.length + 1, cells: [makeCell(0, text)] });
      this.cellCount++;
      this.row = undefined;
    }
  }

  endLine(): void {
    if (this.cell) this.text += ' ';
    else this.closeCell();
  }

  /** Call it where any table starts or ends. It cuts short each `rowspan` that would reach past that point. */
  markTableEdge(): void {
    this.closeCell();
    for (let index = this.merges.length - 1; index >= this.firstMergeOfTable; index--) {
      const merge = this.merges[index] as Area;
      merge.bottom = Math.min(merge.bottom, this.rows.length);
    }
    this.row = undefined;
    this.takenUntil = [];
    this.firstMergeOfTable = this.merges.length;
  }

  private startRow(): Row {
    this.row = { number: this.rows.length + 1, cells: [] };
    this.column = 0;
    this.rows.push(this.row);
    return this.row;
  }
}
