import type { Row } from '../cells/sheet.js';

/** About the bytes of XML whose rows are kept, in all the sheets of a workbook together. */
const BUDGET = 24 * 2 ** 20;
/** A cell takes memory however short its XML is. */
const LEAST_CELL_SIZE = 40;

type Reader<Kind> = () => Iterable<Kind[]>;

/** Parsing is most of the work, so sheets of moderate size are parsed once and their rows kept for the next pass. */
export function rowKeeper(): <Kind extends Row & { stored: unknown[] }>(
  size: number,
  read: Reader<Kind>,
) => Reader<Kind> {
  let left = BUDGET;
  return <Kind extends Row & { stored: unknown[] }>(size: number, read: Reader<Kind>) => {
    let kept: Kind[][] | undefined;
    function* readAndKeep(): Generator<Kind[]> {
      const batches: Kind[][] = [];
      let weight = 0;
      for (const rows of read()) {
        for (const { stored } of rows) weight += (stored.length + 2) * LEAST_CELL_SIZE;
        if (Math.max(size, weight) <= left) batches.push(rows);
        else batches.length = 0;
        yield rows;
      }
      if (Math.max(size, weight) > left) return;
      left -= Math.max(size, weight);
      kept = batches;
    }
    return () => kept ?? readAndKeep();
  };
}
