import type {
  ColumnLayout,
  Layout,
  PartialLayout,
  RowLayout,
  SheetLayout,
  StatedSheet,
} from '../layout/layout.js';
import type { Reading } from '../layout/sheet-reader.js';
import type { RowRange, Table } from '../layout/table.js';
import { unitOfPower } from '../layout/units/powers.js';
import { columnLetters } from '../read/cells/address.js';

/** The public layout. Given back as the `layout` option, it reads the same file in the same way. */
export function toLayout(readings: readonly Reading[]): Layout {
  const toSheet = (reading: Reading): SheetLayout => ({
    ...describeSheet(reading),
    tables: reading.strips
      .flatMap(({ tables }) => tables)
      .map((table) => ({
        header: table.header.bottom,
        columns: toColumns(table, reading),
        rows: toRows(table.rows),
      })),
  });
  return { version: 1, sheets: readings.map(toSheet) };
}

/**
 * A layout for next month's file: no row numbers, and no letters where a column has a name. A later table is left
 * out unless the user stated it, since a file that lacks it would be refused.
 */
export function toSavedLayout(readings: readonly Reading[]): PartialLayout {
  const toSheet = (reading: Reading): StatedSheet => ({
    ...describeSheet(reading),
    tables: reading.strips
      .flatMap(({ tables }, strip) => tables.filter((table, place) => isWorthSaving(table, strip, place)))
      .map((table) => {
        const isHeaded = (place: number): boolean =>
          table.header.headings.has(table.columns[place]?.index ?? -1);
        const columns = toColumns(table, reading).flatMap(
          ({ name, letter, ...rest }, place): Partial<ColumnLayout>[] => {
            if (isHeaded(place)) return [table.columns[place]?.isUnknown ? { name } : { name, ...rest }];
            return rest.role === 'other' && table.header.top > 0 ? [] : [{ letter, ...rest }];
          },
        );
        return table.header.top === 0 ? { header: 0, columns } : { columns };
      }),
  });
  return { version: 1, sheets: readings.map(toSheet) };
}

function isWorthSaving({ isStated, amounts }: Table, strip: number, place: number): boolean {
  return (strip === 0 && place === 0) || ((place === 0 || isStated) && amounts.length > 0);
}

/** A `ledger` also applies the columns of Dr and Cr, so it is left out where those were not applied. */
function describeSheet({
  sheet,
  strips,
  options,
  ledger,
  decimalSeparator,
}: Reading): Omit<SheetLayout, 'tables'> {
  const tables = strips.flatMap((strip) => strip.tables);
  const hasSideColumn = tables.some(({ columns }) => columns.some(({ role }) => role === 'side'));
  const hasSides = tables.some(({ amounts }) => amounts.some((column) => column.ledger));
  const hasCrores = tables.some(({ amounts }) => amounts.some(({ isCrCrore }) => isCrCrore));
  const side = options.ledger ?? (hasSides && !hasSideColumn && !hasCrores ? ledger : undefined);
  return {
    ...(sheet.name !== undefined && { name: sheet.name }),
    ...(side && { ledger: side }),
    ...(decimalSeparator && { decimalSeparator }),
  };
}

/** A unit that the sheet leaves in doubt is left out, so that the doubt is not lost. */
function toColumns({ columns, amounts }: Table, { doubts }: Reading): ColumnLayout[] {
  const doubted = doubts.flatMap((doubt) => {
    const isOfUnit =
      doubt.kind === 'undecided'
        ? doubt.option === 'unit'
        : /^(rupees-assumed|unknown-unit)$/.test(doubt.kind);
    return isOfUnit && 'columns' in doubt ? (doubt.columns ?? []) : [];
  });
  return columns.map(({ index, name, role }) => {
    const power = amounts.find((column) => column.index === index)?.power;
    const isKnown =
      power !== undefined && !doubted.some((column) => column.index === index && column.name === name);
    return { name, letter: columnLetters(index), role, ...(isKnown && { unit: unitOfPower(power) }) };
  });
}

function toRows(ranges: readonly RowRange[]): RowLayout[] {
  const rows: RowLayout[] = [];
  for (const { from, to, role, power } of ranges) {
    const unit = power === undefined ? undefined : unitOfPower(power);
    const last = rows.at(-1);
    if (role === 'entry' && !unit) continue;
    if (last?.to === from - 1 && last.role === role && last.unit === unit) last.to = to;
    else rows.push({ from, to, role, ...(unit && { unit }) });
  }
  return rows;
}
