import { fault } from '../../../src/errors.js';
import { type Area, MAX_COLUMNS } from './cells/address.js';
import { inBatches, makeCell, type Row, type Sheet } from './cells/sheet.js';
import type { Text } from './decode-text.js';
import { checkLimits, type Limits } from './limits.js';
import { STATED_LIMITS } from './stated-limits.js';

const UNSEEN = new Set(['script', 'style', 'title', 'xml', 'select']);
const ENDS_A_LINE = /^(br|p|div|h[1-6]|li|caption|center)$/;
/** The parser slows with each element that is open. A page may well leave one open on each of its rows. */
const MAX_OPEN_ELEMENTS = 50_000;

/**
 * A web page as one sheet, as a spreadsheet opens it: the rows of its tables in order, and a row for each line of
 * text between them. SheetJS would drop that text, which may state the unit, and cannot follow nested tables.
 */
export async function openHtml(text: Text, limits: Limits): Promise<Sheet> {
  // It is only an ES module, which not every version of Node can `require`.
  const { Parser } = await import('htmlparser2');
  const grid = new Grid();
  let unseen = 0;
  let open = 0;
  const parser = new Parser({
    onopentag(name, { colspan, rowspan }) {
      open++;
      if (UNSEEN.has(name)) unseen++;
      else if (name === 'td' || name === 'th') grid.openCell(toSpan(colspan), toSpan(rowspan));
      else if (name === 'tr') grid.openRow();
      else if (name === 'table') grid.partTables();
      else if (ENDS_A_LINE.test(name)) grid.endLine();
    },
    ontext(piece) {
      if (unseen === 0) grid.text += piece;
    },
    onclosetag(name) {
      open--;
      if (UNSEEN.has(name)) unseen--;
      else if (name === 'td' || name === 'th') grid.closeCell();
      else if (name === 'table') grid.partTables();
      else if (ENDS_A_LINE.test(name)) grid.endLine();
    },
  });
  for await (const piece of text.pieces()) {
    parser.write(piece);
    checkLimits({ rows: grid.rows.length, cells: grid.count }, limits, STATED_LIMITS.html);
    if (open > MAX_OPEN_ELEMENTS)
      throw fault('too-large', `The page leaves over ${MAX_OPEN_ELEMENTS} tags open. Export it as CSV.`);
  }
  parser.end();
  grid.partTables();
  return { name: undefined, merges: grid.merges, rows: () => inBatches(grid.rows) };
}

function toSpan(attribute: string | undefined): number {
  return Math.min(Math.max(parseInt(attribute ?? '') || 1, 1), 1000);
}

/** Lays cells out in rows and columns, around those that span several. */
class Grid {
  readonly rows: Row[] = [];
  readonly merges: Area[] = [];
  /** Of the open cell, or of the line outside any. */
  text = '';
  /** How many cells it has. One that spans columns counts for each. */
  count = 0;
  private row: Row | undefined;
  private cell: Area | undefined;
  /** For each column, the last row that a cell from above reaches. */
  private takenUntil: number[] = [];
  private column = 0;
  private mergesDone = 0;

  openRow(): Row {
    this.closeCell();
    return this.startRow();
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
    for (let count = 0; count < columns; count++) this.takenUntil[this.column++] = this.cell.bottom;
    this.count += columns;
    if (this.column > MAX_COLUMNS)
      throw fault('too-large', `The page has over ${MAX_COLUMNS} columns. Export it as CSV.`);
  }

  closeCell(): void {
    const { cell, row } = this;
    const text = this.text.replace(/\s+/g, ' ').trim();
    [this.text, this.cell] = ['', undefined];
    if (cell && row) {
      if (text) row.cells.push(makeCell(cell.left, text));
      if (cell.right > cell.left || cell.bottom > cell.top) this.merges.push(cell);
    } else if (text) {
      this.rows.push({ number: this.rows.length + 1, cells: [makeCell(0, text)] });
      this.count++;
      this.row = undefined;
    }
  }

  endLine(): void {
    if (this.cell) this.text += ' ';
    else this.closeCell();
  }

  /** At the edge of a table, nested or not. No cell reaches over it. */
  partTables(): void {
    this.closeCell();
    for (let index = this.merges.length - 1; index >= this.mergesDone; index--) {
      const merge = this.merges[index] as Area;
      merge.bottom = Math.min(merge.bottom, this.rows.length);
    }
    [this.row, this.takenUntil, this.mergesDone] = [undefined, [], this.merges.length];
  }

  private startRow(): Row {
    this.row = { number: this.rows.length + 1, cells: [] };
    this.column = 0;
    this.rows.push(this.row);
    return this.row;
  }
}
