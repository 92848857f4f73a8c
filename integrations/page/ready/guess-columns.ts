import { type Field, type FieldColumns, fixedRate, GST_RATES, squashHeading, STILL_OWED } from './fields.js';

export interface SheetColumn {
  name: string;
  isAmount: boolean;
  /** Whether each of its cells that is filled is a date cell. */
  holdsDates: boolean;
  /** What its first filled cell shows. */
  example: string;
}

/** What the user has chosen stands, as long as the sheet has it. Each other column is guessed for at most one field. */
export function guessColumns(
  fields: readonly Field[],
  columns: readonly SheetColumn[],
  chosen: FieldColumns,
): FieldColumns {
  const known = ['', ...columns.map(({ name }) => name), ...GST_RATES.map(fixedRate)];
  const found: FieldColumns = {};
  for (const { name } of fields) if (known.some((one) => one === chosen[name])) found[name] = chosen[name];
  for (const field of fields) {
    const free = columns.filter(
      ({ name, example }) => example !== '' && !Object.values(found).includes(name),
    );
    found[field.name] ??= isNeedless(field, found) ? '' : guessColumn(field, free);
  }
  return found;
}

function guessColumn(
  { headings, cell, except, isMoney, isRequired }: Field,
  columns: readonly SheetColumn[],
): string {
  const possible = columns.filter(
    ({ name, isAmount }) => (isAmount || !isMoney) && !except?.test(squashHeading(name)),
  );
  for (const heading of headings) {
    const column = possible.find(({ name }) => heading.test(squashHeading(name)));
    if (column) return column.name;
  }
  const byCell = possible.find(({ example }) => cell?.test(example));
  if (byCell) return byCell.name;
  const [only, another] = columns.filter(({ isAmount }) => isAmount);
  return isMoney && isRequired && only && !another ? only.name : '';
}

/** A balance has had its payments taken off already, and so has a line's value its discount. */
function isNeedless({ name }: Field, { amount = '', price, paid }: FieldColumns): boolean {
  if (name === 'paid') return amount === '' || STILL_OWED.test(squashHeading(amount));
  if (name === 'billed') return Boolean(paid);
  return (name === 'discount' || name === 'discountRate') && !price;
}
