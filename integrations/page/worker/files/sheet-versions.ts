// Finds the rows and columns of a sheet again, after the user has changed its file.
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import { type Cell, labelOf, type Sheet } from '../../../sheets/read/cells/sheet.js';

/** The filled cells of each row, by its number. */
type FilledRows = Map<number, Cell[]>;
/** Gives the keys of a row. An old row matches a new row if they have a key in common. */
type KeyMaker = (cells: readonly Cell[]) => string[];

interface RowMatcher {
  oldKeys: KeyMaker;
  newKeys: KeyMaker;
}

/** The ways in which a row may have changed and still be the same row, with the most reliable first. */
const ROW_MATCHERS: RowMatcher[] = [
  // The row has not changed.
  { oldKeys: keysOfWholeRow, newKeys: keysOfWholeRow },
  // One of its amounts was corrected.
  { oldKeys: keysWithoutOneAmount, newKeys: keysWithoutOneAmount },
  // A column was added.
  { oldKeys: keysOfWholeRow, newKeys: keysWithoutOneCell },
];

/** The old and the new version of one sheet. */
export class SheetVersions {
  private constructor(
    private readonly before: FilledRows,
    private readonly after: FilledRows,
  ) {}

  static async between(before: Sheet | undefined, after: Sheet | undefined): Promise<SheetVersions> {
    return new SheetVersions(await readFilled(before), await readFilled(after));
  }

  /** Whether both versions end in the same column, which suggests that no column was added or removed. */
  hasSameWidth(): boolean {
    return lastColumnOf(this.before) === lastColumnOf(this.after);
  }

  /** Maps these old row numbers to the new ones. A row that is gone, or might be either of two rows, is left out. */
  findRows(numbers: readonly number[]): Map<number, number> {
    const found = new Map<number, number>();
    for (const matcher of ROW_MATCHERS) {
      const missing = numbers.filter((number) => !found.has(number));
      if (missing.length === 0) break;
      for (const [oldNumber, newNumber] of this.matchRows(missing, matcher)) found.set(oldNumber, newNumber);
    }
    return found;
  }

  /** The new index of a column, found by its heading. `oldHeader` and `newHeader` are the numbers of the header row. */
  findColumn(index: number, oldHeader: number, newHeader: number): number | undefined {
    const oldCells = this.before.get(oldHeader) ?? [];
    const heading = oldCells.find(({ column }) => column === index);
    if (!heading) return this.hasSameWidth() ? index : undefined;

    const hasSameText = (cell: Cell): boolean => labelOf(cell) === labelOf(heading);
    const newCells = this.after.get(newHeader) ?? [];
    return findCounterpart(heading, oldCells.filter(hasSameText), newCells.filter(hasSameText))?.column;
  }

  private matchRows(numbers: readonly number[], { oldKeys, newKeys }: RowMatcher): Map<number, number> {
    const keysOf = (number: number): string[] => oldKeys(this.before.get(number) ?? []).filter(Boolean);
    const wanted = new Set(numbers.flatMap(keysOf));
    const oldRows = listRowsByKey(this.before, oldKeys, wanted);
    const newRows = listRowsByKey(this.after, newKeys, wanted);

    const matches = new Map<number, number>();
    for (const number of numbers) {
      for (const key of keysOf(number)) {
        const match = findCounterpart(number, oldRows.get(key) ?? [], newRows.get(key) ?? []);
        if (match !== undefined) matches.set(number, match);
      }
    }
    return matches;
  }
}

/**
 * Among rows or headings that look alike, the third old one is the third new one. That holds only while there are as
 * many as before, so otherwise there is no match.
 */
function findCounterpart<Item>(
  item: Item,
  oldItems: readonly Item[],
  newItems: readonly Item[],
): Item | undefined {
  return oldItems.length === newItems.length ? newItems[oldItems.indexOf(item)] : undefined;
}

function keysOfWholeRow(cells: readonly Cell[]): string[] {
  return [joinCells(cells)];
}

function keysWithoutOneCell(cells: readonly Cell[]): string[] {
  return cells.map((cell) => joinCellsWithout(cells, cell));
}

function keysWithoutOneAmount(cells: readonly Cell[]): string[] {
  const figures = cells.filter(isFigure);
  // A plain whole number before the last figure is probably a bill's number, and another bill is another row.
  const amounts = figures.filter((cell) => cell === figures.at(-1) || /[.,]/.test(cell.text));
  return amounts.map((cell) => joinCellsWithout(cells, cell));
}

function joinCells(cells: readonly Cell[]): string {
  return cells.map(labelOf).join('\t');
}

function joinCellsWithout(cells: readonly Cell[], omitted: Cell): string {
  return joinCells(cells.filter((cell) => cell !== omitted));
}

async function readFilled(sheet: Sheet | undefined): Promise<FilledRows> {
  const filled: FilledRows = new Map();
  if (!sheet) return filled;
  for await (const rows of sheet.rows()) {
    for (const row of rows) filled.set(row.number, labelsIn(row));
  }
  return filled;
}

function lastColumnOf(rows: FilledRows): number {
  return [...rows.values()].reduce((last, cells) => Math.max(last, cells.at(-1)?.column ?? 0), 0);
}

/** For each wanted key, the numbers of the rows that have it. */
function listRowsByKey(
  rows: FilledRows,
  keysOf: KeyMaker,
  wanted: ReadonlySet<string>,
): Map<string, number[]> {
  const byKey = new Map<string, number[]>(Array.from(wanted, (key) => [key, []]));
  for (const [number, cells] of rows) {
    for (const key of new Set(keysOf(cells))) byKey.get(key)?.push(number);
  }
  return byKey;
}
