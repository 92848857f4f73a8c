// What the cells of a written workbook will show, for a preview and for a CSV file that looks the same.
import { fitsInCell } from '../../formulas/cell-digits.js';
import type { Book } from '../read/book.js';
import { type Cell, makeCell, type Row } from '../read/cells/sheet.js';
import type { StoredCell } from '../read/xlsx/stored-row.js';
import { Styles } from '../read/xlsx/styles.js';
import { amountAt, type ConvertedRow, type WriteRequest, type WrittenAmount } from './conversion.js';
import { KEPT_AS_TEXT } from './new/new-rows.js';
import { staysText } from './patch/patch-rows.js';
import { AmountFormats } from './xlsx/amount-formats.js';
import { toStored } from './xlsx/sheet-writer.js';

/** Gives the function that turns a converted row into one whose cells hold the text that they show. */
export function rowShower(book: Book, { format }: WriteRequest): (converted: ConvertedRow) => Row {
  const formats = new AmountFormats(format, new Styles());

  /** Gives `''` if the cell keeps its own format or stays text. */
  function showAmount(amount: WrittenAmount): string {
    const stored = toStored(amount);
    return stored && isWrittenAsNumber(amount) ? formats.textOf(stored) : '';
  }

  function showOther(cell: Cell): string {
    return book.show ? book.show(cell) : cell.text.replace(KEPT_AS_TEXT, '$1');
  }

  return (converted) => {
    const cells = converted.row.cells.map((cell) => {
      const amount = amountAt(converted, cell.column);
      const asAmount = amount ? showAmount(amount) : '';
      return makeCell(cell.column, asAmount === '' ? showOther(cell) : asAmount);
    });
    return { ...converted.row, cells };
  };
}

function isWrittenAsNumber({ cell, inCell, isRestated }: WrittenAmount): boolean {
  if (isRestated) return fitsInCell(inCell);
  return cell.number !== undefined || (fitsInCell(inCell) && !staysText(cell as StoredCell));
}
