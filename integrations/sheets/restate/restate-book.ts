// Restates a book's amounts in thousands, lakhs or crores, as Schedule III of the Companies Act asks.
import { headingOf } from '../layout/headers/header.js';
import { hasFigures } from '../layout/headers/row-shapes.js';
import type { ReadBook } from '../layout/read-book.js';
import { isPerShare } from '../layout/units/settle-units.js';
import { type Report, toNamed } from '../notes.js';
import { checkLimits } from '../read/limits.js';
import { mergesOf } from '../read/merges.js';
import type { Worksheet } from '../read/xlsx/read-worksheet.js';
import type { BookChanges, CellChange, SheetChanges } from '../write/changes.js';
import { type CellFigure, type FigureSum, heldExactly, toChange } from './figure.js';
import type { BookFormulas, Edits } from './formulas/book-formulas.js';
import { gather, type GatheredSheet, type GatheredTable } from './gather.js';
import { CellMap } from './cell-map.js';
import { nestSums, withoutRepeats } from './nest-sums.js';
import { findBalancing, findNetSums } from './net-sums.js';
import { dropPerShareFigures } from './per-share.js';
import { gapOf, roundTogether, stepsOf } from './round-together.js';
import { sumsOfRelations, sumsOfTotals } from './table-sums.js';
import type { Target } from './target.js';
import { findLeftFigures } from './unit/left-figures.js';
import { findMisread } from './unit/read-back.js';
import { stateUnit } from './unit/state-unit.js';

/** The sheets are kept whole in memory, at about 2 kB a cell, so their size is limited. */
const HELD_LIMITS = {
  subject: 'The sheets to restate hold',
  cells: 150_000,
  remedy: 'Restate fewer at a time.',
};

/**
 * Works out the changes to each sheet's cells, and reports them. Pass `keepsFormulas` if the output is the same
 * workbook, patched, so that its formulas must stay correct.
 */
export async function restateBook(
  book: ReadBook,
  target: Target,
  keepsFormulas: boolean,
  report: Report,
): Promise<BookChanges> {
  const cellCount = book.readings.reduce((sum, { extent }) => sum + extent.cells, 0);
  checkLimits({ cells: cellCount }, {}, HELD_LIMITS);

  const sheets: GatheredSheet[] = [];
  for (const reading of book.readings) sheets.push(await gather(reading, mergesOf(reading.sheet), target));
  for (const sheet of sheets) dropPerShareFigures(sheet);

  const formulas = await readFormulas(book, sheets);
  roundFigures(sheets, formulas?.findSums(target) ?? [], report);
  if (formulas?.untrue.length) report({ kind: 'untrue-totals', places: formulas.untrue });

  const edits: Edits = new Map();
  for (const sheet of sheets) {
    const { name } = sheet.reading.sheet;
    const reportOnSheet: Report = (note) => {
      report(sheets.length > 1 ? { ...note, sheet: name } : note);
    };
    reportFigures(sheet, target, reportOnSheet);
    edits.set(name, await editSheet(sheet, target, reportOnSheet));
  }

  const settled = keepsFormulas ? formulas?.settle(edits) : undefined;
  if (settled?.values.length) report({ kind: 'formulas-to-values', places: settled.values });
  return {
    sheets: new Map(Array.from(edits, ([name, cells]) => [name, byRow(cells)])),
    renameColumns: settled?.renameColumns ?? ((formula) => formula),
  };
}

/**
 * Rounds the figures so that their sums still hold, and warns of those that cannot. Earlier sums win: those that
 * formulas state and totals prove come first, since columns may add up by chance, as the parts of a salary do.
 */
function roundFigures(sheets: readonly GatheredSheet[], stated: readonly FigureSum[], report: Report): void {
  const inTables = (find: (table: GatheredTable, figures: CellMap<CellFigure>) => FigureSum[]): FigureSum[] =>
    sheets.flatMap(({ tables, figures }) => tables.flatMap((table) => find(table, figures)));
  const totals = [...stated, ...inTables(sumsOfTotals)];
  const relations = inTables(sumsOfRelations).sort((a, b) => b.terms.size - a.terms.size);
  const results = new Set(totals.map(({ result }) => result));
  const nets = inTables((table, figures) => findNetSums(table, figures, results));
  const balancing = inTables(findBalancing);

  roundTogether(withoutRepeats([...nestSums(totals), ...relations, ...nets, ...balancing]));

  const lost = [...totals, ...relations].filter((sum) => gapOf(sum) !== 0 && heldExactly(sum));
  if (lost.length > 0)
    report({ kind: 'sums-lost', places: [...new Set(lost.map(({ result }) => result.place))] });
}

/**
 * Returns the sheet's new figures, titles and headers. It warns of any figure that would then be under the wrong unit.
 */
async function editSheet(sheet: GatheredSheet, target: Target, report: Report): Promise<CellMap<CellChange>> {
  const { reading, figures, tables } = sheet;
  const left = findLeftFigures(sheet);
  const hasChosenColumns = Boolean(reading.options.columns?.length);
  const isAllRestated = left.length === 0 && !hasChosenColumns && !tables.some(keepsPrices);
  const { texts, titlesKept } = stateUnit(sheet, target.power, isAllRestated);

  const edits = new CellMap<CellChange>();
  for (const [row, column, text] of texts.entries()) edits.set(row, column, { text });
  for (const [row, , figure] of figures.entries())
    edits.set(row, figure.place.column, toChange(figure, target, reading.decimalSeparator));

  if (left.length > 0 && !hasChosenColumns) report({ kind: 'figures-left', places: left });
  if (titlesKept.length > 0) report({ kind: 'titles-kept', places: titlesKept });
  const misread = await findMisread(sheet, byRow(edits));
  if (misread.length > 0) report({ kind: 'misread', places: misread });
  return edits;
}

/**
 * Whether a column of prices is not restated. A title in lakhs would be wrong for it. A per-share column does not
 * count, since it is read as rupees under any title.
 */
function keepsPrices({ table: { amounts, header }, columns }: GatheredTable): boolean {
  return amounts.some(
    (one) => !columns.includes(one) && !isPerShare(headingOf(header, one.index).fullName, amounts.length),
  );
}

/** Reads the formulas of an XLSX file. Their parser is loaded only here, since no other format needs it. */
async function readFormulas(
  { workbook, sheets }: ReadBook,
  gathered: GatheredSheet[],
): Promise<BookFormulas | undefined> {
  if (!workbook) return undefined;
  const { BookFormulas } = await import('./formulas/book-formulas.js');
  return BookFormulas.read(workbook, sheets as Worksheet[], gathered);
}

/** Reports what was restated, moved and left. It warns if more than half of the amounts round to zero. */
function reportFigures({ tables, figures }: GatheredSheet, target: Target, report: Report): void {
  const all = Array.from(figures.entries(), ([, , figure]) => figure);
  const moved = all
    .filter(({ isUp, isNearestUp }) => isUp !== isNearestUp)
    .sort((a, b) => a.place.row - b.place.row);
  report({
    kind: 'restated',
    count: all.length,
    power: target.power,
    moved: moved.map((figure) => ({ place: figure.place, source: toChange(figure, target).text ?? '' })),
    columnsLeft: tables.flatMap(({ table, columns }) =>
      table.amounts.filter((one) => !columns.includes(one)).map(toNamed),
    ),
    rowsLeft: tables.flatMap(({ rows }) =>
      rows.filter((one) => one.staysInRupees && hasFigures(one.row)).map(({ row }) => row.number),
    ),
  });

  const filled = all.filter(({ size }) => size > 0);
  const vanished = filled.filter((figure) => stepsOf(figure) === 0n).length;
  if (vanished * 2 > filled.length) report({ kind: 'vanished', count: vanished, of: filled.length });
}

function byRow(cells: CellMap<CellChange>): SheetChanges {
  const rows = new Map<number, Map<number, CellChange>>();
  for (const [row, column, change] of cells.entries())
    rows.set(row, (rows.get(row) ?? new Map<number, CellChange>()).set(column, change));
  return rows;
}
