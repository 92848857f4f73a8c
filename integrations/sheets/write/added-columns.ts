// The columns that `add` appends to a table, such as each amount in words.
import { INRFormat } from 'inr-format';
import { inNotation, layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, engineOptions } from '../../adapter/options.js';
import type { AmountColumn, Table } from '../layout/table.js';

/** Amounts in lakhs or crores are rounded by default, as accounts are. The compact notation alone would truncate them. */
function inUnit(compactUnit: 'lakh' | 'crore', options: AdapterOptions): AdapterOptions {
  return {
    ...(options.round === undefined && { roundingMode: 'halfExpand' }),
    ...inNotation('compact', options),
    compactUnit,
  };
}

/** For each kind of added column, how it changes the user's format options. `number` has none: it is the plain decimal. */
const KINDS = {
  number: undefined,
  figures: (options) => options,
  compact: (options) => inNotation('compact', options),
  lakh: (options) => inUnit('lakh', options),
  crore: (options) => inUnit('crore', options),
  words: (options) => inNotation('words', options),
  cheque: (options) => layerOptions(options, { words: 'cheque' }),
} satisfies Record<string, ((options: AdapterOptions) => AdapterOptions) | undefined>;

/**
 * What an added column holds: a plain `number`, `figures` with a rupee sign, the `compact` form, the amount in `lakh`
 * or in `crore`, `words`, or the words for a `cheque`.
 */
export type AddedKind = keyof typeof KINDS;

export const ADDED_KINDS = Object.keys(KINDS) as AddedKind[];

/** An added column, within one table. */
export interface AddedColumn {
  kind: AddedKind;
  /** The amount column that it is made from. */
  source: AmountColumn;
  heading: string;
  options: AdapterOptions | undefined;
  write(decimal: string): string;
}

/** How much of its source's name an added column's heading takes. */
const MAX_HEADING_LENGTH = 230;

export function isInWords({ kind, options }: AddedColumn): boolean {
  return kind === 'words' || kind === 'cheque' || Boolean(options?.words) || options?.notation === 'words';
}

/** The added columns in order: for each slot, one of each kind. They are `undefined` if no table here has that slot. */
export function addedColumnsOf(
  tables: readonly Table[],
  slotCount: number,
  kinds: readonly AddedKind[],
  format: AdapterOptions,
): (AddedColumn | undefined)[] {
  const sources = new Map(tables.flatMap(({ amounts }) => amounts.map((column) => [column.slot, column])));
  // The columns of an Excel table need names that differ by more than their letter case.
  const taken = new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase())));

  const added: (AddedColumn | undefined)[] = [];
  for (let slot = 0; slot < slotCount; slot++) {
    const source = sources.get(slot);
    for (const kind of kinds)
      added.push(source && makeColumn(source, kind, takeHeading(source, kind, taken), format));
  }
  return added;
}

/** Gives an unused heading, such as "Amount (words)" or "Amount (words) 2", and adds it to `taken`. */
function takeHeading(source: AmountColumn, kind: AddedKind, taken: Set<string>): string {
  const name = `${source.name.slice(0, MAX_HEADING_LENGTH)} (${kind})`;
  let heading = name;
  for (let count = 2; taken.has(heading.toLowerCase()); count++) heading = `${name} ${count}`;
  taken.add(heading.toLowerCase());
  return heading;
}

function makeColumn(
  source: AmountColumn,
  kind: AddedKind,
  heading: string,
  format: AdapterOptions,
): AddedColumn {
  const options = KINDS[kind]?.({ ...format, ledger: source.ledger ?? source.sides?.positive });
  const formatter = options && new INRFormat(engineOptions(options));
  return { kind, source, heading, options, write: formatter ? (amount) => formatter.format(amount) : String };
}
