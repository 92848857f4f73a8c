import type { WorksheetRow } from './stored-row.js';

/** How much may be kept of all the sheets of a workbook together, roughly in bytes of XML. */
const BUDGET = 24 * 2 ** 20;
/** What a cell counts for at the least, since it takes memory however short its XML is. */
const LEAST_CELL_SIZE = 40;
/** A row itself counts as much as this many cells. */
const CELLS_A_ROW = 2;

type RowReader = () => Iterable<WorksheetRow[]>;

/**
 * Keeps the parsed rows of a workbook's sheets while they fit in a budget. A sheet is read several times, and parsing
 * is most of the work.
 */
export class RowKeeper {
  private budgetLeft = BUDGET;

  /** Wraps a sheet's reader, so that it gives the kept rows once it has been read to its end. */
  wrap(xmlSize: number, read: RowReader): RowReader {
    let kept: WorksheetRow[][] | undefined;
    const keep = (batches: WorksheetRow[][]): void => {
      kept = batches;
    };
    return () => kept ?? this.readAndKeep(xmlSize, read, keep);
  }

  private *readAndKeep(
    xmlSize: number,
    read: RowReader,
    keep: (batches: WorksheetRow[][]) => void,
  ): Generator<WorksheetRow[]> {
    const batches: WorksheetRow[][] = [];
    let cellsSize = 0;
    for (const rows of read()) {
      for (const { stored } of rows) cellsSize += (stored.length + CELLS_A_ROW) * LEAST_CELL_SIZE;
      if (Math.max(xmlSize, cellsSize) <= this.budgetLeft) batches.push(rows);
      else batches.length = 0;
      yield rows;
    }

    const size = Math.max(xmlSize, cellsSize);
    if (size > this.budgetLeft) return;
    this.budgetLeft -= size;
    keep(batches);
  }
}
