import { INRFormat } from 'inr-format';
import { inNotation, layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, engineOptions } from '../../adapter/options.js';
import type { AmountColumn, Table } from '../layout/table.js';

/** Accounts in lakhs or crores are rounded, where the compact form of a headline is cut. */
const inUnit =
  (compactUnit: 'lakh' | 'crore') =>
  (options: AdapterOptions): AdapterOptions => ({
    ...(options.round === undefined && { roundingMode: 'halfExpand' }),
    ...inNotation('compact', options),
    compactUnit,
  });

/** The options of each kind of added column. `number` is the exact plain decimal. */
const KINDS = {
  number: undefined,
  figures: (options) => options,
  compact: (options) => inNotation('compact', options),
  lakh: inUnit('lakh'),
  crore: inUnit('crore'),
  words: (options) => inNotation('words', options),
  cheque: (options) => layerOptions(options, { words: 'cheque' }),
} satisfies Record<string, ((options: AdapterOptions) => AdapterOptions) | undefined>;

export type AddedKind = keyof typeof KINDS;

export const ADDED_KINDS = Object.keys(KINDS) as AddedKind[];

/** An added column, within one table. */
export interface AddedColumn {
  kind: AddedKind;
  source: AmountColumn;
  heading: string;
  options: AdapterOptions | undefined;
  write(decimal: string): string;
}

const MAX_HEADING_LENGTH = 230;

export function isInWords({ kind, options }: AddedColumn): boolean {
  return kind === 'words' || kind === 'cheque' || Boolean(options?.words) || options?.notation === 'words';
}

/** For each slot, one column of each kind, or gaps where none of these tables fills the slot. */
export function addedColumnsOf(
  tables: readonly Table[],
  slotCount: number,
  kinds: readonly AddedKind[],
  format: AdapterOptions,
): (AddedColumn | undefined)[] {
  const sources = new Map(tables.flatMap(({ amounts }) => amounts.map((column) => [column.slot, column])));
  // A spreadsheet's table needs names that differ, in any letter case.
  const taken = new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name.toLowerCase())));
  return Array.from({ length: slotCount }, (_, slot) => sources.get(slot)).flatMap((source) =>
    kinds.map((kind) => source && makeColumn(source, kind, takeHeading(source, kind, taken), format)),
  );
}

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
