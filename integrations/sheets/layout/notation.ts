// How a whole sheet writes its amounts: whether its "Cr" is a credit, and which sign is its decimal separator.
import { quote } from '../../../src/errors.js';
import type { Report } from '../notes.js';
import { classify } from '../read/cells/classify.js';
import { showsSignAsSide } from '../read/cells/number-format.js';
import { type Cell, cellAt, type Row } from '../read/cells/sheet.js';

/** Matches "1,234" and "1.234". */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** Matches "1.234,56" and "1.234.567". */
const GROUPED_BY_POINTS = /^\d{1,3}(\.\d{2,3})*\.\d{3}(,\d+|\.\d{3})$/;
const DECIMAL_COMMA = /^\d+,\d+$/;
/** Matches "1,234.5" and "1,23,456". */
const DECIMAL_POINT = /^[\d,]+\.\d+$|,.*,/;

/** Whether a cell has a "Dr", or a number format in which "Cr" can only be a side. Tally's start with empty quotes. */
export function showsLedger(cell: Cell): boolean {
  if (!/[cd]r/i.test(cell.text)) return false;
  const content = classify(cell);
  if (content.kind !== 'amount' || !content.side) return false;
  const format = cell.number?.format;
  return (
    content.side === 'debit' ||
    (format !== undefined && (showsSignAsSide(format) || format.code.startsWith('""')))
  );
}

/** Counts the figures in text that show which sign is the decimal separator. */
export class Separators {
  private points = 0;
  private commas = 0;
  /** A figure such as 1.234,56, which nothing else explains. */
  private isCommaCertain = false;
  /** A figure such as 1,234, which depends on the separator. */
  private either: string | undefined;

  constructor(private readonly delimiter: string | undefined) {}

  /** Whether more rows could change the answer. Programs that write decimal commas separate columns by semicolons. */
  get isOpen(): boolean {
    return this.delimiter === ';' && this.points === 0 && this.commas === 0;
  }

  add(rows: readonly Row[], columns: readonly number[]): void {
    for (const row of rows) {
      if (this.points > 0) return;
      for (const column of columns) this.count(cellAt(row, column));
    }
  }

  /** Without a verdict, each figure that needs a decimal comma is refused. */
  decide(report: Report): ',' | undefined {
    const { points, commas, either, delimiter } = this;
    if (points > 0) return undefined;
    const cues = [commas > 1, either === undefined, delimiter === ';'].filter(Boolean).length;
    if (commas > 0 && (cues > 1 || this.isCommaCertain)) {
      report({ kind: 'decimal-comma' });
      return ',';
    }
    if (either !== undefined && delimiter === ';') {
      const problem = `${quote(either.trim())} may have a decimal separator or a thousands separator`;
      report({ kind: 'undecided', problem, option: 'decimalSeparator' });
    }
    return undefined;
  }

  private count(cell: Cell | undefined): void {
    if (!cell || cell.number || classify(cell).kind !== 'amount') return;
    const [figure = ''] = /\d+[.,][\d.,]*\d/.exec(cell.text) ?? [];
    if (EITHER.test(figure)) this.either ??= cell.text;
    else if (GROUPED_BY_POINTS.test(figure)) {
      this.commas++;
      this.isCommaCertain ||= figure.includes(',');
    } else if (DECIMAL_COMMA.test(figure)) this.commas++;
    else if (DECIMAL_POINT.test(figure)) this.points++;
  }
}
