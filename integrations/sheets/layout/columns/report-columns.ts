import { type NamedColumn, type Report, toNamed } from '../../notes.js';
import type { ChosenColumn } from './choose-columns.js';

/** Reports each column whose role is in doubt, and each column of numbers that is not taken as amounts. */
export function reportColumns(columns: readonly ChosenColumn[], report: Report): void {
  const isUnsure = ({ isDoubtful, isChosen, isMoney, role }: ChosenColumn): boolean =>
    isDoubtful && !isChosen && isMoney === (role === 'amount');
  for (const role of ['amount', 'other'] as const) {
    const unsure = columns.filter((column) => column.role === role && isUnsure(column));
    if (unsure.length > 0) report({ kind: 'columns-unsure', columns: unsure.map(toNamed), role });
  }

  const byReason = new Map<string, NamedColumn[]>();
  for (const column of columns) {
    if (column.role !== 'other' || column.isFromEarlierRun || !column.cells.hasNumbers || isUnsure(column))
      continue;
    byReason.set(column.reason, [...(byReason.get(column.reason) ?? []), toNamed(column)]);
  }
  for (const [reason, leftOut] of byReason) report({ kind: 'columns-left-out', columns: leftOut, reason });
}
