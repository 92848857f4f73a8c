import type { Area } from '../../../sheets/read/cells/address.js';
import { MAX_RUNS, type RuleWriter } from '../../../sheets/write/xlsx/rule-writer.js';
import type { LakhFormat } from '../cells/lakh-format.js';

/** Collects the cells of a sheet that have a lakh format, for the rules that keep it right when their values change. */
export class LakhRules {
  /** By format and by column. The rows must come in order. */
  private readonly runs = new Map<LakhFormat, Area[][]>();

  add(format: LakhFormat, row: number, column: number): void {
    if (!format.hasRules) return;
    let columns = this.runs.get(format);
    if (!columns) this.runs.set(format, (columns = []));
    const areas = (columns[column] ??= []);
    const last = areas.at(-1);
    if (last?.bottom === row - 1) last.bottom = row;
    else areas.push({ top: row, bottom: row, left: column, right: column });
  }

  /** Cells that are scattered too widely get no rules. Their own codes are right for the values that they hold. */
  toXml(writer: RuleWriter): string {
    return [...this.runs]
      .flatMap(([format, columns]) =>
        columns.flatMap((areas) =>
          areas.length > MAX_RUNS ? [] : writer.write(areas, (cell) => format.rulesFor(cell)),
        ),
      )
      .join('');
  }
}
