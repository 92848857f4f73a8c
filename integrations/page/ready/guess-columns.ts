// Guesses which of a sheet's columns is meant for each field of a document.
import { type Field, type FieldColumns, fixedRate, GST_RATES, squashHeading, STILL_OWED } from './fields.js';

export interface SheetColumn {
  name: string;
  isAmount: boolean;
  hasNumbers: boolean;
  /** Whether all its filled cells are dates. */
  holdsDates: boolean;
  /** What its first filled cell shows. */
  example: string;
}

/**
 * Finds a column for each field. The user's choice is kept as long as the sheet has that column. A column is
 * guessed for at most one field, and the columns that are `ruledOut` for none.
 */
export function guessColumns(
  fields: readonly Field[],
  columns: readonly SheetColumn[],
  chosen: FieldColumns,
  ruledOut: readonly string[] = [],
): FieldColumns {
  const validChoices = ['', ...columns.map(({ name }) => name), ...GST_RATES.map(fixedRate)];
  const found: FieldColumns = {};
  for (const { name } of fields) {
    const choice = chosen[name];
    if (choice !== undefined && validChoices.includes(choice)) found[name] = choice;
  }

  for (const field of fields) {
    const taken = [...Object.values(found), ...ruledOut];
    const free = columns.filter(({ name, example }) => example !== '' && !taken.includes(name));
    found[field.name] ??= isNeedless(field, found) ? '' : guessColumn(field, free);
  }
  return found;
}

/** Guesses by the heading, and then by the first cell. It returns an empty name if no column suits. */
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

  if (!isMainAmount) return '';
  // If only one column of amounts is left, it is the main amount, unless its heading rules it out.
  const [only, another] = columns.filter(({ isAmount }) => isAmount);
  return only && !another && possible.includes(only) ? only.name : '';
}

function canServe({ name, isAmount, hasNumbers }: SheetColumn, { holds, except = [] }: Field): boolean {
  if (holds === 'amounts' && !isAmount) return false;
  if (holds === 'numbers' && !hasNumbers) return false;
  return !except.some((heading) => heading.test(squashHeading(name)));
}

/**
 * Whether the columns found so far make a field needless, so that it is not guessed. Payments are subtracted from a
 * balance already, and so is the discount from a line's value. With a column of payments, the main amount is itself
 * the amount of the bill.
 */
function isNeedless({ name }: Field, { amount = '', price, paid }: FieldColumns): boolean {
  if (name === 'paid') return amount === '' || STILL_OWED.test(squashHeading(amount));
  if (name === 'billed') return Boolean(paid);
  return (name === 'discount' || name === 'discountRate') && !price;
}
