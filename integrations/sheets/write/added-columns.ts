import { INRFormat } from 'inr-format';
import { inNotation, layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, engineOptions } from '../../adapter/options.js';
import { cellAt, labelOf, type Row } from '../read/cells/sheet.js';
import type { Report } from '../notes.js';
import { AmountReader, type RowAmounts } from '../layout/rows/amount-reader.js';
import type { CellAmount } from '../layout/rows/read-cell.js';
import type { AmountColumn } from '../layout/columns/settle-columns.js';
import type { Reading, Section } from '../layout/understand.js';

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

/** What the user wants written. */
export interface WriteRequest {
  kinds: readonly AddedKind[];
  format: AdapterOptions;
  isLive: boolean;
}

/** An added column, within one table. */
export interface AddedColumn {
  kind: AddedKind;
  source: AmountColumn;
  heading: string;
  options: AdapterOptions | undefined;
  write(decimal: string): string;
}

export interface AddedCell {
  column: AddedColumn;
  text: string;
  /** Absent in a heading, and in a cell that stays empty. */
  amount: CellAmount | undefined;
}

export interface ConvertedRow {
  amounts: RowAmounts;
  /** One for each added column, or none outside the tables. */
  added: readonly (AddedCell | undefined)[];
}

const UNTOUCHED: ConvertedRow = { amounts: [], added: [] };
const MAX_HEADING_LENGTH = 230;

/** Works out, row by row, a sheet's amounts and the cells to add beside them. */
export class Conversion {
  /** The added columns of the main table. */
  readonly added: readonly AddedColumn[];
  readonly reader: AmountReader;
  private section: Section | undefined;
  private columns: (AddedColumn | undefined)[] = [];

  constructor(
    readonly reading: Reading,
    readonly request: WriteRequest,
    readonly report: Report,
  ) {
    this.reader = new AmountReader(reading, report);
    this.added = addColumns(reading.sections[0] as Section, request) as AddedColumn[];
  }

  convert(row: Row): ConvertedRow {
    const section = this.reader.sectionAt(row.number);
    if (!section) return UNTOUCHED;
    if (section !== this.section) [this.section, this.columns] = [section, addColumns(section, this.request)];
    const amounts = this.reader.read(row);
    const isHeader = amounts.length === 0 && this.reading.survey.headerRows.has(row.number);
    const added = this.columns.map((column, place): AddedCell | undefined => {
      const amount = amounts[Math.floor(place / this.request.kinds.length)];
      if (!column) return undefined;
      if (amount) return { column, text: column.write(amount.decimal), amount };
      return {
        column,
        text: isHeader && namesColumn(row, section, column.source) ? column.heading : '',
        amount,
      };
    });
    return { amounts, added };
  }
}

/** The header's own row of names, or its repeat at the top of a page. */
function namesColumn(row: Row, { header }: Section, { index, name }: AmountColumn): boolean {
  return (
    row.number === header.namingRow || (row.number > header.bottom && labelOf(cellAt(row, index)) === name)
  );
}

function addColumns(
  { header, columns }: Section,
  { kinds, format }: WriteRequest,
): (AddedColumn | undefined)[] {
  // A spreadsheet's table needs names that differ, in any letter case.
  const taken = new Set([...header.headings.values()].map(({ name }) => name.toLowerCase()));
  return columns.flatMap((source) =>
    kinds.map((kind) => {
      if (!source) return undefined;
      const name = `${source.name.slice(0, MAX_HEADING_LENGTH)} (${kind})`;
      let heading = name;
      for (let count = 2; taken.has(heading.toLowerCase()); count++) heading = `${name} ${count}`;
      taken.add(heading.toLowerCase());
      const options = KINDS[kind]?.({ ...format, ledger: source.ledger ?? source.sides?.positive });
      const formatter = options && new INRFormat(engineOptions(options));
      return {
        kind,
        source,
        heading,
        options,
        write: formatter ? (amount) => formatter.format(amount) : String,
      };
    }),
  );
}
