// Finds the rows and columns of a sheet again, after the user has changed its file.
import { isFigure, labelsIn } from '../../../sheets/layout/headers/row-shapes.js';
import { type Cell, labelOf, type Sheet } from '../../../sheets/read/cells/sheet.js';

/** The filled cells of each row, by its number. */
type FilledRows = Map<number, Cell[]>;
/** The texts by which a row is known. */
type Keys = (cells: readonly Cell[]) => string[];

const whole: Keys = (cells) => [cells.map(labelOf).join('\t')];
const withoutOneCell: Keys = (cells) =>
  cells.flatMap((cell) => whole(cells.filter((other) => other !== cell)));
const withoutOneAmount: Keys = (cells) => {
  // A whole number before the last figure is likelier a bill's number, and another bill is another row.
  const amounts = cells
    .filter(isFigure)
    .filter((cell, place, all) => place === all.length - 1 || /[.,]/.test(cell.text));
  return amounts.flatMap((cell) => whole(cells.filter((other) => other !== cell)));
};

/** How a row may have changed and still be the same one, with the surest first. */
const LIKENESSES: { before: Keys; after: Keys }[] = [
  { before: whole, after: whole },
  // An amount was mended.
  { before: withoutOneAmount, after: withoutOneAmount },
  // A column was added.
  { before: whole, after: withoutOneCell },
];

export class SheetVersions {
  private constructor(
    private readonly before: FilledRows,
    private readonly after: FilledRows,
  ) {}

  static async between(before: Sheet | undefined, after: Sheet | undefined): Promise<SheetVersions> {
    return new SheetVersions(await readFilled(before), await readFilled(after));
  }

  /** Whether no column seems to have come or gone. */
  hasSameWidth(): boolean {
    return lastColumnOf(this.before) === lastColumnOf(this.after);
  }

  /** The new number of each of these rows. One that is gone, or might be either of two, has none. */
  findRows(numbers: readonly number[]): Map<number, number> {
    const found = new Map<number, number>();
    for (const { before, after } of LIKENESSES) {
      const missing = numbers.filter((number) => !found.has(number));
      if (missing.length === 0) break;
      const keysOf = (number: number): string[] => before(this.before.get(number) ?? []).filter(Boolean);
      const wanted = new Set(missing.flatMap(keysOf));
      const oldRows = listRowsByKey(this.before, before, wanted);
      const newRows = listRowsByKey(this.after, after, wanted);
      for (const number of missing) {
        for (const key of keysOf(number)) {
          const wasIn = oldRows.get(key) ?? [];
          const isIn = newRows.get(key) ?? [];
          // Of several rows that are alike, the third is still the third only while none has come or gone.
          const match = wasIn.length === isIn.length ? isIn[wasIn.indexOf(number)] : undefined;
          if (match !== undefined) found.set(number, match);
        }
      }
    }
    return found;
  }

  /** The new index of a column, which is known by its heading. */
  findColumn(index: number, oldHeader: number, newHeader: number): number | undefined {
    const oldCells = this.before.get(oldHeader) ?? [];
    const heading = oldCells.find(({ column }) => column === index);
    if (!heading) return this.hasSameWidth() ? index : undefined;
    const isNamesake = (cell: Cell): boolean => labelOf(cell) === labelOf(heading);
    const oldNamesakes = oldCells.filter(isNamesake);
    const newNamesakes = this.after.get(newHeader)?.filter(isNamesake) ?? [];
    const hasAsMany = oldNamesakes.length === newNamesakes.length;
    return hasAsMany ? newNamesakes[oldNamesakes.indexOf(heading)]?.column : undefined;
  }
}

async function readFilled(sheet: Sheet | undefined): Promise<FilledRows> {
  const filled: FilledRows = new Map();
  for await (const rows of sheet?.rows() ?? []) for (const row of rows) filled.set(row.number, labelsIn(row));
  return filled;
}

function lastColumnOf(rows: FilledRows): number {
  return [...rows.values()].reduce((last, cells) => Math.max(last, cells.at(-1)?.column ?? 0), 0);
}

function listRowsByKey(rows: FilledRows, keysOf: Keys, wanted: ReadonlySet<string>): Map<string, number[]> {
  const byKey = new Map<string, number[]>(Array.from(wanted, (key) => [key, []]));
  for (const [number, cells] of rows) for (const key of new Set(keysOf(cells))) byKey.get(key)?.push(number);
  return byKey;
}
