import { type Field, type FieldColumns, fixedRate, GST_RATES, squashHeading, STILL_OWED } from './fields.js';

export interface SheetColumn {
  name: string;
  isAmount: boolean;
  hasNumbers: boolean;
  /** Whether each of its cells that is filled is a date cell. */
  holdsDates: boolean;
  /** What its first filled cell shows. */
  example: string;
}

/**
 * What the user has chosen stands, as long as the sheet has it. Each other column is guessed for at most one field,
 * and those that are `ruledOut` for none.
 */
export function guessColumns(
  fields: readonly Field[],
  columns: readonly SheetColumn[],
  chosen: FieldColumns,
  ruledOut: readonly string[] = [],
): FieldColumns {
  const known = ['', ...columns.map(({ name }) => name), ...GST_RATES.map(fixedRate)];
  const found: FieldColumns = {};
  for (const { name } of fields) if (known.some((one) => one === chosen[name])) found[name] = chosen[name];
  for (const field of fields) {
    const taken = [...Object.values(found), ...ruledOut];
    const free = columns.filter(({ name, example }) => example !== '' && !taken.includes(name));
    found[field.name] ??= isNeedless(field, found) ? '' : guessColumn(field, free);
  }
  return found;
}

function guessColumn(field: Field, columns: readonly SheetColumn[]): string {
  const isMainAmount = field.holds === 'amounts' && field.isRequired === true;
  const possible = columns.filter((column) => canServe(column, field));
  for (const heading of field.headings) {
    const [column, rival] = possible.filter(({ name }) => heading.test(squashHeading(name)));
    // Between two amounts that suit equally well, such as two kinds of fee, only the user can choose.
    if (rival && isMainAmount) return '';
    if (column) return column.name;
  }
  const byCell = possible.find(({ example }) => field.cell?.test(example));
  if (byCell) return byCell.name;
  const [only, another] = columns.filter(({ isAmount }) => isAmount);
  return isMainAmount && only && !another && possible.includes(only) ? only.name : '';
}

function canServe({ name, isAmount, hasNumbers }: SheetColumn, { holds, except = [] }: Field): boolean {
  if (holds === 'amounts' && !isAmount) return false;
  if (holds === 'numbers' && !hasNumbers) return false;
  return !except.some((heading) => heading.test(squashHeading(name)));
}

/** A balance has had its payments taken off already, and so has a line's value its discount. */
function isNeedless({ name }: Field, { amount = '', price, paid }: FieldColumns): boolean {
  if (name === 'paid') return amount === '' || STILL_OWED.test(squashHeading(amount));
  if (name === 'billed') return Boolean(paid);
  return (name === 'discount' || name === 'discountRate') && !price;
}
