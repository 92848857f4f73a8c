import type { Area } from '../../../sheets/read/cells/address.js';
import { MAX_RUNS, type RuleWriter } from '../../../sheets/write/xlsx/rule-writer.js';
import type { LakhFormat } from '../cells/lakh-format.js';

/**
 * Collects the cells of a sheet that have a lakh format, and writes the conditional formats that keep their
 * grouping right when their values change.
 */
export class LakhRules {
  /** For each format and column, the ranges of adjacent cells. Cells must be added in the order of their rows. */
  private readonly areasByFormat = new Map<LakhFormat, Area[][]>();

  add(format: LakhFormat, row: number, column: number): void {
    if (!format.hasRules) return;
    let columns = this.areasByFormat.get(format);
    if (!columns) {
      columns = [];
      this.areasByFormat.set(format, columns);
    }
    columns[column] ??= [];

    const areas = columns[column];
    const last = areas.at(-1);
    if (last?.bottom === row - 1) last.bottom = row;
    else areas.push({ top: row, bottom: row, left: column, right: column });
  }

  /** A column with too many separate ranges gets no rules. Its cells still have the right codes for their values. */
  toXml(writer: RuleWriter): string {
    return [...this.areasByFormat]
      .flatMap(([format, columns]) =>
        columns.flatMap((areas) =>
          areas.length > MAX_RUNS ? [] : writer.write(areas, (cell) => format.rulesFor(cell)),
        ),
      )
      .join('');
  }
}
