import { quote } from '../../../../src/errors.js';
import { nearestName } from '../../../../src/options/nearest-name.js';
import { sheetError } from '../../errors.js';
import type { Row } from '../../read/cells/sheet.js';
import type { Block, HeaderHints } from '../headers/cut-blocks.js';
import type { ColumnLayout, RowLayout, StatedTable } from '../layout.js';
import type { TableOptions } from '../options.js';
import { foldName, listHeadings, type PlacedColumns, placeStatedColumns } from './named-columns.js';

/** A table of the user's layout, matched to a block of the sheet. */
export interface StatedBlock {
  table: StatedTable;
  /** What is stated about each column, by column index. */
  columns: ReadonlyMap<number, Partial<ColumnLayout>>;
}

/** A block that has only some of a stated table's columns. It is kept for the error message. */
interface Miss extends PlacedColumns {
  block: Block;
}

/** In ranking near misses, a column that was found counts for this many headings. */
const WEIGHT_OF_FOUND_COLUMN = 1000;

/**
 * The tables that the user's layout states for one sheet. It matches them to the sheet's blocks, and
 * remembers which have been found. The `header` and `columns` options take precedence over the layout.
 */
export class StatedTables {
  private readonly found = new Set<StatedTable>();
  /** For each table that is not found yet, the block that came nearest. */
  private readonly misses = new Map<StatedTable, Miss>();
  readonly tables: readonly StatedTable[];

  constructor(
    tables: readonly StatedTable[],
    private readonly options: TableOptions,
  ) {
    // The `header` option says where the main table is, and so the layout's row numbers for it no longer hold.
    const isMoved = (table: StatedTable, position: number): boolean =>
      position === 0 &&
      options.header !== undefined &&
      table.header !== undefined &&
      table.header !== options.header;
    this.tables = tables.map((table, position) =>
      isMoved(table, position) ? { columns: table.columns } : table,
    );
  }

  /**
   * Gathers what the options, the layout and the file say about header rows. `tables` are the stated tables
   * that may lie in the strip.
   */
  hintsFor(tables: readonly StatedTable[], headersOfFile: readonly number[]): HeaderHints {
    const { header, columns = [] } = this.options;
    const bottoms = tables.map((table) => table.header ?? 0).filter((row) => row > 0);
    const startsWithoutHeader = (header ?? tables[0]?.header) === 0;
    const names = tables.flatMap((table) => table.columns ?? []).flatMap(({ name }) => name ?? []);
    const firstBottom = Math.min(...bottoms);

    const declared = new Set(bottoms);
    if (header) declared.add(header);
    if (!startsWithoutHeader) for (const row of headersOfFile) declared.add(row);
    return {
      declared,
      bottoms: new Set(bottoms),
      wanted: [...columns, ...names].map(foldName),
      isBarred: (row) =>
        (startsWithoutHeader && row < firstBottom) ||
        tables.some((table) => isStatedRow(table, row, bottoms)),
    };
  }

  /**
   * Finds the stated table that describes a block: one whose header row, if given, is the block's, and whose
   * columns the block has. A table that has not been found yet is preferred.
   */
  match(block: Block, tables: readonly StatedTable[], lastColumn: number): StatedBlock | undefined {
    const { bottom } = block.header;
    // The rows above a sheet's first header are a block too, which only the first stated table can describe.
    const mayBeHere = (table: StatedTable, position: number): boolean =>
      saysWhereItIs(table) && (table.header ?? bottom) === bottom && (bottom > 0 || position === 0);
    const fitting = tables.filter(mayBeHere).flatMap((table) => this.fit(table, block, lastColumn) ?? []);
    const first = fitting.find(({ table }) => !this.found.has(table)) ?? fitting[0];
    if (!first) return undefined;
    this.found.add(first.table);

    // Tables side by side whose rows happen to agree are read as one block, which gets the columns of them all.
    const columns = new Map(first.columns);
    const others = fitting.filter(({ table }) => !this.found.has(table) && !table.rows?.length);
    for (const { table } of others) {
      const { placed, missing } = placeStatedColumns(table.columns ?? [], block.header, lastColumn, columns);
      if (missing.length > 0 || placed.size === 0) continue;
      this.found.add(table);
      for (const [index, column] of placed) columns.set(index, column);
    }
    return { table: first.table, columns };
  }

  /** Matches the main table's block to a stated table that gives neither a header row nor a column name. */
  matchMain(block: Block, tables: readonly StatedTable[], lastColumn: number): StatedBlock | undefined {
    const table = tables.find((one) => !saysWhereItIs(one) && !this.found.has(one));
    const stated = table && this.fit(table, block, lastColumn);
    if (stated) this.found.add(stated.table);
    return stated;
  }

  /** Whether these rows include a header row or a column name that the user has given. */
  mayBeIn(rows: readonly Row[]): boolean {
    const { declared, wanted } = this.hintsFor(this.tables, []);
    return rows.some(
      ({ number, cells }) =>
        declared.has(number) || cells.some(({ text }) => wanted.includes(foldName(text))),
    );
  }

  get isAnyFound(): boolean {
    return this.found.size > 0;
  }

  /** Refuses the layout if the sheet lacks one of its tables. */
  refuseMissing(): void {
    const table = this.tables.find((one) => !this.found.has(one));
    if (!table) return;
    const miss = this.misses.get(table);
    const problem = miss ? describeMiss(miss) : describeLost(table);
    throw sheetError('no-column', problem, { option: 'layout' });
  }

  /**
   * Finds a stated table's columns in a block. If any is missing, it remembers the miss and returns
   * `undefined`.
   */
  private fit(table: StatedTable, block: Block, lastColumn: number): StatedBlock | undefined {
    const placing = placeStatedColumns(table.columns ?? [], block.header, lastColumn);
    if (placing.missing.length === 0) return { table, columns: placing.placed };
    const miss = { ...placing, block };
    const before = this.misses.get(table);
    if (!before || nearness(miss) > nearness(before)) this.misses.set(table, miss);
    return undefined;
  }
}

/**
 * Makes a function that returns the stated range that covers a row. Of two ranges that overlap, the later in
 * the list wins.
 */
export function rowLookUp({ rows: ranges = [] }: StatedTable): (row: number) => RowLayout | undefined {
  // Both hold positions in `ranges`. Ranges of a single row are looked up by that row, and only the longer
  // ones are searched.
  const singles = new Map<number, number>();
  const spans: number[] = [];
  ranges.forEach(({ from, to }, position) => {
    if (from === to) singles.set(from, position);
    else spans.push(position);
  });

  return (row) => {
    const span = spans.findLast((position) => covers(ranges[position] as RowLayout, row)) ?? -1;
    return ranges[Math.max(span, singles.get(row) ?? -1)];
  };
}

function covers({ from, to = Infinity }: RowLayout, row: number): boolean {
  return row >= from && row <= to;
}

/**
 * Whether one of the table's ranges covers the row. A range stops at the next stated header, even if it has
 * no end.
 */
function isStatedRow({ rows = [] }: StatedTable, row: number, bottoms: readonly number[]): boolean {
  return rows.some(
    (range) => covers(range, row) && !bottoms.some((bottom) => bottom > range.from && bottom <= row),
  );
}

/** Whether a stated table can be located, by its header row or by the name of a column. */
function saysWhereItIs({ header, columns = [] }: StatedTable): boolean {
  return header !== undefined || columns.some(({ name }) => name !== undefined);
}

/** Ranks a miss by how many of the stated columns the block has, and then by the block's width. */
function nearness({ placed, block }: Miss): number {
  return placed.size * WEIGHT_OF_FOUND_COLUMN + block.header.headings.size;
}

function describeLost({ header = 0 }: StatedTable): string {
  if (header > 0) return `Row ${header}, which the layout gives as a header, is none.`;
  return 'The layout has more tables than the sheet.';
}

function describeMiss({ missing, block: { header } }: Miss): string {
  const known = [...header.headings.values()].map(({ name }) => name);
  const names = missing.map((name) => {
    const nearest = nearestName(name, known);
    return nearest ? `${quote(name)} (did you mean ${quote(nearest)}?)` : quote(name);
  });
  return `The layout has columns that the file lacks: ${names.join(', ')}. ${listHeadings(header)}`;
}
