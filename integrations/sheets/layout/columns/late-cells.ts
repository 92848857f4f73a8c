import { quote } from '../../../../src/errors.js';
import type { Report } from '../../notes.js';
import { columnLetters } from '../../read/cells/address.js';
import { readSide } from '../../read/cells/marks.js';
import type { Row } from '../../read/cells/sheet.js';
import { isMoneyKind } from '../headers/heading-kind.js';
import { isFigure } from '../headers/row-shapes.js';
import type { ChosenColumn } from './choose-columns.js';

/**
 * Watches the columns of a long table that had nothing to judge by in the sample. It reports the first figure
 * or side that turns up in one, since the rows above have been read without that column.
 */
export class LateCells {
  /**
   * By column index, whether the column needs no watching. A column with no heading and no cell in the sample
   * has no item here, and so is watched.
   */
  private readonly isSettled: boolean[] = [];

  constructor(
    private readonly columns: readonly ChosenColumn[],
    /** Whether the user wants Dr and Cr applied. */
    private readonly isLedger: boolean,
    private readonly report: Report,
  ) {
    for (const { index, cells, kind, role, isChosen } of columns) {
      const mayFill = cells.isEmpty || (isMoneyKind(kind) && !cells.hasNumbers);
      this.isSettled[index] = role !== 'other' || isChosen || !mayFill;
    }
  }

  check({ number: row, cells }: Row): void {
    for (const cell of cells) {
      if (this.isSettled[cell.column]) continue;
      const isSide = this.isLedger && cell.text.length > 1 && readSide(cell.text) !== undefined;
      if (isSide || isFigure(cell)) this.reportCell(cell.column, row, isSide);
    }
  }

  private reportCell(index: number, row: number, isSide: boolean): void {
    const name =
      this.columns.find((column) => column.index === index)?.name ?? `Column ${columnLetters(index)}`;
    const columns = [{ index, name }];
    const problem = `${quote(name)} has its first Dr or Cr only on row ${row}, too late to sign the rows above. Give it the role "side" in a layout`;
    this.isSettled[index] = true;
    this.report(
      isSide
        ? { kind: 'undecided', problem, option: 'layout', columns }
        : { kind: 'late-figures', columns, row },
    );
  }
}
