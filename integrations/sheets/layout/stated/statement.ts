import { quote } from '../../../../src/errors.js';
import { nearestName } from '../../../../src/options/nearest-name.js';
import { sheetError } from '../../errors.js';
import type { Row } from '../../read/cells/sheet.js';
import type { Block, HeaderHints } from '../headers/cut-blocks.js';
import type { ColumnLayout, RowLayout, StatedTable } from '../layout.js';
import type { TableOptions } from '../options.js';
import { foldName, listHeadings, type PlacedColumns, placeStatedColumns } from './named-columns.js';

/** What a layout states about one block. */
export interface StatedBlock {
  table: StatedTable;
  columns: ReadonlyMap<number, Partial<ColumnLayout>>;
}

interface Miss extends PlacedColumns {
  block: Block;
}

/** What the user has stated about the tables of one sheet. The options win over the layout. */
export class Statement {
  private readonly found = new Set<StatedTable>();
  /** For each table that is not found yet, the block that came nearest. */
  private readonly misses = new Map<StatedTable, Miss>();
  readonly tables: readonly StatedTable[];

  constructor(
    tables: readonly StatedTable[],
    private readonly options: TableOptions,
  ) {
    // The `header` option says where the main table is, and so the layout's row numbers for it no longer hold.
    const isMoved = (table: StatedTable, place: number): boolean =>
      place === 0 &&
      options.header !== undefined &&
      table.header !== undefined &&
      table.header !== options.header;
    this.tables = tables.map((table, place) => (isMoved(table, place) ? { columns: table.columns } : table));
  }

  /** `tables` are those of the layout that may lie in a strip. */
  hintsFor(tables: readonly StatedTable[], headersOfFile: readonly number[]): HeaderHints {
    const { header, columns = [] } = this.options;
    const bottoms = tables.flatMap((table) => table.header || []);
    const hasNone = (header ?? tables[0]?.header) === 0;
    const names = tables.flatMap((table) => table.columns ?? []).flatMap(({ name }) => name ?? []);
    const firstBottom = Math.min(...bottoms);
    return {
      declared: new Set([...bottoms, ...(header ? [header] : []), ...(hasNone ? [] : headersOfFile)]),
      bottoms: new Set(bottoms),
      wanted: [...columns, ...names].map(foldName),
      isBarred: (row) =>
        (hasNone && row < firstBottom) || tables.some((table) => isStatedRow(table, row, bottoms)),
    };
  }

  /** The stated table that this block is: the one with its header row, or else one whose columns it has. */
  match(block: Block, tables: readonly StatedTable[], lastColumn: number): StatedBlock | undefined {
    const { bottom } = block.header;
    // The rows above a sheet's first header are a block too, and only the first table can be that one.
    const mayBeHere = (table: StatedTable, place: number): boolean =>
      isPlaced(table) && (table.header ?? bottom) === bottom && (bottom > 0 || place === 0);
    const fitting = tables.filter(mayBeHere).flatMap((table) => this.fit(table, block, lastColumn) ?? []);
    const first = this.take(fitting.find(({ table }) => !this.found.has(table)) ?? fitting[0]);
    if (!first) return undefined;
    // Tables side by side whose rows happen to agree are one block.
    const columns = new Map(first.columns);
    for (const { table } of fitting.filter(
      (other) => !this.found.has(other.table) && !other.table.rows?.length,
    )) {
      const { placed, missing } = placeStatedColumns(table.columns ?? [], block.header, lastColumn, columns);
      if (missing.length > 0 || placed.size === 0) continue;
      this.found.add(table);
      for (const [index, column] of placed) columns.set(index, column);
    }
    return { table: first.table, columns };
  }

  /** A stated table with neither a header row nor a name is whichever table is found to be the main one. */
  matchMain(block: Block, tables: readonly StatedTable[], lastColumn: number): StatedBlock | undefined {
    const table = tables.find((one) => !isPlaced(one) && !this.found.has(one));
    return this.take(table && this.fit(table, block, lastColumn));
  }

  /** Whether these rows have a header row or a name that the user gives. */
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

  private fit(table: StatedTable, block: Block, lastColumn: number): StatedBlock | undefined {
    const placing = placeStatedColumns(table.columns ?? [], block.header, lastColumn);
    if (placing.missing.length === 0) return { table, columns: placing.placed };
    const miss = { ...placing, block };
    const before = this.misses.get(table);
    if (!before || nearness(miss) > nearness(before)) this.misses.set(table, miss);
    return undefined;
  }

  private take(stated: StatedBlock | undefined): StatedBlock | undefined {
    if (stated) this.found.add(stated.table);
    return stated;
  }
}

/** Looks up what a table's ranges state about a row. Of two that overlap, the later in the list wins. */
export function rowLookUp({ rows = [] }: StatedTable): (row: number) => RowLayout | undefined {
  const singles = new Map<number, number>();
  const spans: number[] = [];
  rows.forEach(({ from, to }, place) => (from === to ? singles.set(from, place) : spans.push(place)));
  return (row) => {
    const span = spans.findLast((place) => covers(rows[place] as RowLayout, row)) ?? -1;
    return rows[Math.max(span, singles.get(row) ?? -1)];
  };
}

function covers({ from, to = Infinity }: RowLayout, row: number): boolean {
  return row >= from && row <= to;
}

/** A range without an end reaches to the next stated header. */
function isStatedRow({ rows = [] }: StatedTable, row: number, bottoms: readonly number[]): boolean {
  return rows.some(
    (range) => covers(range, row) && !bottoms.some((bottom) => bottom > range.from && bottom <= row),
  );
}

function isPlaced({ header, columns = [] }: StatedTable): boolean {
  return header !== undefined || columns.some(({ name }) => name !== undefined);
}

/** The more of the columns a block has the nearer it is, and of equals the wider. */
function nearness({ placed, block }: Miss): number {
  return placed.size * 1000 + block.header.headings.size;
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
