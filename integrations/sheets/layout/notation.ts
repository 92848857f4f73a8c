// Finds how a whole sheet writes its amounts: whether "Cr" means credit, and what the decimal separator is.
import { quote } from '../../../src/errors.js';
import type { Report } from '../notes.js';
import { classify } from '../read/cells/classify.js';
import { showsSignAsSide } from '../read/cells/number-format.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';

/** Matches "1,234" and "1.234", whose value depends on the decimal separator. */
const AMBIGUOUS_FIGURE = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Matches "1.234,56" and "1.234.567". */
const GROUPED_BY_POINTS = /^\d{1,3}(\.\d{2,3})*\.\d{3}(,\d+|\.\d{3})$/;
/** Matches "12,50". */
const DECIMAL_COMMA = /^\d+,\d+$/;
/** Matches "1,234.5" and "1,23,456". */
const DECIMAL_POINT = /^[\d,]+\.\d+$|,.*,/;
/** Matches the "1,250.50" of "Rs. 1,250.50 Cr". */
const FIGURE_WITH_SEPARATOR = /\d+[.,][\d.,]*\d/;

/**
 * Whether a cell shows that the sheet is a ledger, in which "Cr" means credit and not crore. It does if it
 * has a "Dr", or a number format in which "Cr" can only be a side.
 */
export function showsLedger(cell: Cell): boolean {
  if (!/[cd]r/i.test(cell.text)) return false;
  const content = classify(cell);
  if (content.kind !== 'amount' || !content.side) return false;
  if (content.side === 'debit') return true;

  const format = cell.number?.format;
  // Tally's number formats start with empty quotes: ""0.00" Cr".
  return format !== undefined && (showsSignAsSide(format) || format.code.startsWith('""'));
}

/**
 * Decides between a decimal point and a decimal comma, by counting the figures in text cells that show one or
 * the other. A single figure with a decimal point settles it.
 */
export class SeparatorCounter {
  private points = 0;
  private commas = 0;
  /** Whether a figure such as 1.234,56 was seen, which can only have a decimal comma. */
  private isCommaCertain = false;
  /** The first figure such as 1,234, which can be read both ways. */
  private ambiguous: string | undefined;

  constructor(private readonly delimiter: string | undefined) {}

  /**
   * Whether it is worth reading more rows: nothing has been counted yet, and the columns are separated by
   * semicolons, as they are by programs that write decimal commas.
   */
  get needsMoreRows(): boolean {
    return this.delimiter === ';' && this.points === 0 && this.commas === 0;
  }

  add(rows: readonly Row[], columns: readonly number[]): void {
    for (const row of rows) {
      if (this.points > 0) return;
      for (const column of columns) this.count(cellAt(row, column));
    }
  }

  /**
   * Returns `','` if the evidence shows a decimal comma. Otherwise the point stays the separator, and any
   * figure that needs a decimal comma is refused when it is read.
   */
  decide(report: Report): ',' | undefined {
    const { points, commas, ambiguous, delimiter } = this;
    if (points > 0) return undefined;

    const cues = [commas > 1, ambiguous === undefined, delimiter === ';'].filter(Boolean).length;
    if (commas > 0 && (cues > 1 || this.isCommaCertain)) {
      report({ kind: 'decimal-comma' });
      return ',';
    }

    if (ambiguous !== undefined && delimiter === ';') {
      const problem = `${quote(ambiguous.trim())} may have a decimal separator or a thousands separator`;
      report({ kind: 'undecided', problem, option: 'decimalSeparator' });
    }
    return undefined;
  }

  private count(cell: Cell | undefined): void {
    if (!cell || cell.number || classify(cell).kind !== 'amount') return;
    const [figure = ''] = FIGURE_WITH_SEPARATOR.exec(cell.text) ?? [];
    if (AMBIGUOUS_FIGURE.test(figure)) this.ambiguous ??= cell.text;
    else if (GROUPED_BY_POINTS.test(figure)) {
      this.commas++;
      this.isCommaCertain ||= figure.includes(',');
    } else if (DECIMAL_COMMA.test(figure)) this.commas++;
    else if (DECIMAL_POINT.test(figure)) this.points++;
  }
}
