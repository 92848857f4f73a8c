// Restates a book's amounts in thousands, lakhs or crores, as Schedule III of the Companies Act asks.
import { hasFigures } from '../layout/headers/row-shapes.js';
import type { ReadBook } from '../layout/read-book.js';
import { type Report, toNamed } from '../notes.js';
import type { Area } from '../read/cells/address.js';
import { checkLimits } from '../read/limits.js';
import type { Worksheet } from '../read/xlsx/read-worksheet.js';
import type { BookChanges, CellChange, SheetChanges } from '../write/changes.js';
import { type CellFigure, type FigureSum, heldExactly, toChange } from './figure.js';
import type { BookFormulas, Edits } from './formulas/book-formulas.js';
import { gather, type GatheredRow, type GatheredSheet } from './gather.js';
import { Grid } from './grid.js';
import { nestSums } from './nest-sums.js';
import { findNetSums } from './net-sums.js';
import { gapOf, roundTogether } from './round-together.js';
import { stateUnit } from './state-unit.js';
import { sumsOfRelations, sumsOfTotals } from './table-sums.js';
import type { Target } from './target.js';

/** The sheets are held whole, at about 2 kB a cell. */
const HELD_LIMITS = {
  subject: 'The sheets to restate hold',
  cells: 150_000,
  remedy: 'Restate fewer at a time.',
};

/** Works out the changes, and reports them. `keepsFormulas` says that the output is the same workbook, patched. */
export async function restateBook(
  book: ReadBook,
  target: Target,
  keepsFormulas: boolean,
  report: Report,
): Promise<BookChanges> {
  checkLimits({ cells: book.readings.reduce((sum, { extent }) => sum + extent.cells, 0) }, {}, HELD_LIMITS);
  const sheets: GatheredSheet[] = [];
  for (const reading of book.readings) sheets.push(await gather(reading, target));
  for (const sheet of sheets) leavePerShare(sheet);
  const formulas = await readFormulas(book, sheets);

  const stated = formulas?.findSums(target) ?? [];
  const sums = [...stated, ...sheets.flatMap(provedSums)];
  const results = new Set(sums.map(({ result }) => result));
  const nets = sheets.flatMap(({ tables, figures }) =>
    tables.flatMap((table) => findNetSums(table, figures, results)),
  );
  roundTogether([...nestSums(sums), ...nets]);

  const edits: Edits = new Map();
  for (const sheet of sheets)
    edits.set(sheet.reading.sheet.name, editsOf(sheet, target, await mergesOf(sheet, book)));
  const broken = new Set(
    sums.filter((sum) => gapOf(sum) !== 0 && heldExactly(sum)).map(({ result }) => result.place),
  );
  const settled = keepsFormulas ? formulas?.settle(edits) : undefined;
  reportFigures(sheets, target, report);
  if (broken.size > 0) report({ kind: 'sums-lost', places: [...broken] });
  if (settled?.values.length) report({ kind: 'formulas-to-values', places: settled.values });
  return {
    sheets: new Map(Array.from(edits, ([name, grid]) => [name, byRow(grid)])),
    renameColumns: settled?.renameColumns ?? ((formula) => formula),
  };
}

/** Only an XLSX file has formulas that are read, and only it needs their tokenizer. */
async function readFormulas(
  { workbook, sheets }: ReadBook,
  gathered: GatheredSheet[],
): Promise<BookFormulas | undefined> {
  if (!workbook) return undefined;
  const { BookFormulas } = await import('./formulas/book-formulas.js');
  return BookFormulas.read(workbook, sheets as Worksheet[], gathered);
}

/** Drops the figures of the rows that stay in rupees. A row that a total takes in is money, whatever its label says. */
function leavePerShare({ tables, figures }: GatheredSheet): void {
  for (const table of tables) {
    const staying = new Map(
      table.rows.filter((one) => one.staysInRupees).map((one) => [one.row.number, one]),
    );
    if (staying.size === 0) continue;
    for (const sum of sumsOfTotals(table, figures)) {
      if (staying.has(sum.result.place.row) || !heldExactly(sum)) continue;
      for (const { place } of sum.terms.keys()) {
        const line = staying.get(place.row);
        if (line) line.staysInRupees = false;
      }
    }
    for (const { row, staysInRupees } of staying.values())
      if (staysInRupees) for (const { index } of table.columns) figures.delete(row.number, index);
  }
}

function provedSums({ tables, figures }: GatheredSheet): FigureSum[] {
  return tables.flatMap((table) => [...sumsOfTotals(table, figures), ...sumsOfRelations(table, figures)]);
}

function editsOf(sheet: GatheredSheet, target: Target, merges: readonly Area[]): Grid<CellChange> {
  const { reading, figures } = sheet;
  const edits = new Grid<CellChange>();
  for (const [row, column, text] of stateUnit(sheet, target.power, merges).entries())
    edits.set(row, column, { text });
  for (const [row, column, figure] of figures.entries())
    edits.set(row, column, toChange(figure, target, reading.decimalSeparator));
  return edits;
}

/** Those of an XLSX file stand after its rows, and are read only for writing. */
async function mergesOf(
  { reading: { sheet } }: GatheredSheet,
  { workbook }: ReadBook,
): Promise<readonly Area[]> {
  if (!workbook) return sheet.merges ?? [];
  const { Frame } = await import('../write/patch/frame.js');
  return new Frame(sheet as Worksheet).merges;
}

function reportFigures(sheets: readonly GatheredSheet[], target: Target, report: Report): void {
  for (const { reading, tables, figures } of sheets) {
    const all: CellFigure[] = Array.from(figures.entries(), ([, , figure]) => figure);
    const moved = all.filter(({ isUp, wasUp }) => isUp !== wasUp).sort((a, b) => a.place.row - b.place.row);
    const isLeft = ({ row, role, staysInRupees }: GatheredRow): boolean =>
      staysInRupees || (role === 'other' && hasFigures(row));
    report({
      kind: 'restated',
      sheet: sheets.length > 1 ? reading.sheet.name : undefined,
      count: all.length,
      power: target.power,
      moved: moved.map((figure) => ({ place: figure.place, source: toChange(figure, target).text ?? '' })),
      columnsLeft: tables.flatMap(({ table, columns }) =>
        table.amounts.filter((one) => !columns.includes(one)).map(toNamed),
      ),
      rowsLeft: tables.flatMap(({ rows }) => rows.filter(isLeft).map(({ row }) => row.number)),
    });
  }
}

function byRow(grid: Grid<CellChange>): SheetChanges {
  const rows = new Map<number, Map<number, CellChange>>();
  for (const [row, column, change] of grid.entries())
    rows.set(row, (rows.get(row) ?? new Map<number, CellChange>()).set(column, change));
  return rows;
}
