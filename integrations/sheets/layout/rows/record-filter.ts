import { labelOf, type Row } from '../../read/cells/sheet.js';
import type { Report } from '../../notes.js';
import type { RowAmounts } from './amount-reader.js';
import { MENTIONS_TOTAL, SUMMARY_ROWS, TOTAL_ROWS } from '../headers/header-words.js';
import type { Header } from '../headers/header.js';
import { labelsIn } from '../headers/row-shapes.js';

/** Tells a table's entries from its totals, footers and summary. It takes the rows in order. */
export class RecordFilter {
  /** They serve only to recognise a total, so they need not be exact. */
  private readonly sums: number[] = [];
  private count = 0;
  private lastLabels = 0;
  private lastNumber = 0;
  private isInFooter = false;
  private isInSummary = false;

  constructor(
    private readonly header: Header,
    private readonly report: Report,
  ) {}

  accepts(row: Row, amounts: RowAmounts): boolean {
    const cells = labelsIn(row);
    if (cells.length === 0) return false;
    const figures = new Set(amounts.map((amount) => amount?.cell));
    const labels = cells.filter((cell) => !figures.has(cell)).map(labelOf);
    const reason = this.findReason(row, labels, amounts);
    if (reason) {
      this.report({ kind: 'row-left-out', row: row.number, reason, source: labelOf(cells[0]) });
      return false;
    }
    amounts.forEach(
      (amount, slot) => (this.sums[slot] = (this.sums[slot] ?? 0) + Number(amount?.decimal ?? 0)),
    );
    [this.count, this.lastLabels, this.lastNumber] = [this.count + 1, labels.length, row.number];
    return true;
  }

  private findReason(row: Row, labels: string[], amounts: RowAmounts): string | undefined {
    const { headings } = this.header;
    const [label = ''] = labels;
    const isAlone = amounts.length === 0 && labels.length === 1 && headings.size > 2;
    this.isInSummary ||= isAlone && this.count > 0 && SUMMARY_ROWS.test(label);
    if (this.isInSummary) return 'a summary';
    if (
      labels.length > 0 &&
      row.cells.every((cell) => labelOf(cell) === (headings.get(cell.column)?.name ?? ''))
    )
      return 'a repeated header';
    const mayBeTotal =
      labels.length === 0 ? this.lastLabels > 0 : labels.length === 1 && MENTIONS_TOTAL.test(label);
    if (TOTAL_ROWS.test(label) || (mayBeTotal && this.equalsSums(amounts))) return 'a total';
    const isSparse = amounts.length === 0 && labels.length * 2 <= headings.size;
    const followsGap = this.count > 0 && row.number > this.lastNumber + 1;
    this.isInFooter =
      (isAlone && label.split(' ').length > 3) || (isSparse && (this.isInFooter || (isAlone && followsGap)));
    return this.isInFooter ? 'a footer' : undefined;
  }

  private equalsSums(amounts: RowAmounts): boolean {
    return (
      this.count > 1 &&
      amounts.some(
        (amount, slot) =>
          amount &&
          amount.decimal !== '0' &&
          Math.abs(Number(amount.decimal) - (this.sums[slot] ?? 0)) < 0.005,
      )
    );
  }
}
