// Runs `inr`, `inrWords` and the other amount helpers in a document. They are the adapter's operations, but a sheet's
// cell is passed to them as the amount that it holds, and not as the text that it displays.
import type { Amount } from 'inr-format';
import { fault, quote } from '../../../src/errors.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { codeOf, locate } from '../../adapter/errors.js';
import type { Operation } from '../../adapter/format-operations.js';
import { formatAmount, readHostAmount } from '../../adapter/full-adapter.js';
import { type OperationName, OPERATIONS } from '../../adapter/operations.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { readNamedOptions } from '../../templates/template-call.js';
import { CellValue, describeRow, isMergedCopy } from '../data/cell-value.js';
import type { NamedValues } from '../data/context.js';
import { placeOfItem, ROW_PLACE } from '../data/sheet-row.js';
import type { MergeNotes } from '../merge-notes.js';
import { invoiceOfRows, namesColumns } from './invoice.js';
import { toQuantityOrRate } from './values.js';

/** The fields of an invoice line that are amounts, and those that are quantities or rates. */
const LINE_AMOUNTS = ['price', 'discount'];
const LINE_COUNTS = ['quantity', 'rate', 'cessRate'];

/** The text of `inr`, with the amount and options that an Excel cell needs to hold it as a formatted number. */
export class AmountWithText {
  constructor(
    readonly text: string,
    /** It is `undefined` where the amount is missing. */
    readonly amount: Amount | undefined,
    readonly options: AdapterOptions,
  ) {}

  toString(): string {
    return this.text;
  }
}

export class AmountHelpers {
  constructor(
    private readonly defaults: AdapterOptions,
    private readonly notes: MergeNotes,
  ) {}

  /** Runs the helper `name`. `context` is the data at the tag. */
  call(name: OperationName, operands: unknown[], options: NamedValues, context: unknown): unknown {
    if (name === 'inrInvoice') return this.callInvoice(operands[0], options, context);
    const call = this.readOptions(options);
    if (name === 'inrSum') return this.callSum(operands, call);

    const read = (operand: unknown): unknown => this.read(operand, call, () => adviseOperand(name, context));
    const values =
      name === 'inrGST' ? [read(operands[0]), toQuantityOrRate(operands[1])] : operands.map(read);
    return this.run(name, values, call);
  }

  /** Runs `inr` for a cell of an Excel template, which needs the amount as well as its text. */
  write(operand: unknown, named: NamedValues, context: unknown): AmountWithText {
    const call = this.readOptions(named);
    const options = layerOptions(this.defaults, call);
    const amount = readHostAmount(
      this.read(operand, call, () => adviseOperand('inr', context)),
      options,
    );
    return new AmountWithText(formatAmount(amount, options), amount, options);
  }

  /**
   * Returns what the adapter should get for a value. Text that is not an amount is refused here, because the adapter's
   * own message would speak of indexes and options.
   */
  private read(value: unknown, call: AdapterOptions = {}, advise = (): string => ''): unknown {
    const cell = value instanceof CellValue ? value : undefined;
    this.notes.noteUse(cell, 'amount');
    if (cell?.amount !== undefined) return cell.held;

    const held = cell ? cell.held : value;
    const isNotMoney = cell !== undefined && held === undefined;
    const isUnreadableText = typeof held === 'string' && !this.isReadable(held, call);
    if (!isNotMoney && !isUnreadableText) return held;

    const advice = cell?.isInAmountColumn ? 'Mend the cell, or leave its row out' : advise();
    throw fault('unreadable', `${quote(cell?.shown ?? held)} is not an amount in rupees. ${advice}`.trim());
  }

  private isReadable(text: string, call: AdapterOptions): boolean {
    try {
      readHostAmount(text, { ...this.defaults, ...call, strict: false });
      return true;
    } catch (error) {
      if (codeOf(error) === 'unreadable') return false;
      throw error;
    }
  }

  private run(name: OperationName, values: unknown[], call: AdapterOptions): unknown {
    return (OPERATIONS[name] as Operation).run(values, call, this.defaults);
  }

  private readOptions(options: NamedValues): AdapterOptions {
    const values = Object.entries(options).map(([name, value]) => [name, toQuantityOrRate(value)] as const);
    const call = readNamedOptions(Object.fromEntries(values), this.defaults);
    // A tag with a fallback of its own expects a missing amount, in a strict run too.
    return call.fallback === undefined ? call : { strict: false, ...call };
  }

  private callSum(operands: unknown[], call: AdapterOptions): unknown {
    const [rows, name] = operands;
    if (Array.isArray(rows) && isOfSheet(rows))
      return this.run('inrSum', [this.readColumn(rows, String(name), call)], call);

    const sum = this.run('inrSum', operands, call);
    if (sum === undefined) this.reportUnknownField(rows, name);
    return sum;
  }

  /** The amounts in one column of a sheet's rows. A merged cell counts only on its first row. */
  private readColumn(rows: readonly unknown[], name: string, call: AdapterOptions): unknown[] {
    return rows.map((row, index) => {
      const value = (row as NamedValues)[name];
      if (isMergedCopy(value)) return 0;
      try {
        const amount = this.read(value, call);
        return readHostAmount(amount, { ...this.defaults, ...call });
      } catch (error) {
        throw locate(error, describeRow(placeOfItem(row, index)));
      }
    });
  }

  /**
   * Warns if `inrSum` names a field that a program's rows lack. They have no header, so this cannot be checked earlier.
   */
  private reportUnknownField(rows: unknown, name: unknown): void {
    if (!Array.isArray(rows) || typeof name !== 'string') return;
    const known = Object.keys(Object(rows[0]) as object);
    if (!known.includes(name)) this.notes.report({ kind: 'nothing-to-add', name, known });
  }

  /**
   * `inrInvoice` takes rows and the names of their columns, or lines that have the engine's own fields, or a whole
   * invoice.
   */
  private callInvoice(operand: unknown, options: NamedValues, context: unknown): unknown {
    const isList = Array.isArray(operand);
    if (isList && (namesColumns(options) || lacksPrice(operand)))
      return this.invoiceByColumns(operand, options, context);

    const call = this.readOptions(options);
    const invoice = isList ? operand.map((row) => this.toInvoiceLine(row)) : operand;
    return this.run('inrInvoice', [invoice], call);
  }

  /** Reads a sheet's row whose columns are named like the fields of an invoice line: `price`, `quantity` and so on. */
  private toInvoiceLine(row: unknown): unknown {
    if (!isOfSheet([row])) return row;
    const fields = Object.entries(row as NamedValues).map(([name, value]) => {
      if (LINE_AMOUNTS.includes(name)) return [name, this.read(value)] as const;
      return [name, LINE_COUNTS.includes(name) ? toQuantityOrRate(value) : value] as const;
    });
    return Object.fromEntries(fields);
  }

  /** The result also has the fields of `context`, so that `{{#with (inrInvoice …)}}` can enclose the whole document. */
  private invoiceByColumns(rows: readonly unknown[], options: NamedValues, context: unknown): object {
    const invoice = invoiceOfRows(rows, options, {
      report: (note) => {
        this.notes.report(note);
      },
      readAmount: (value) => this.read(value),
      calculate: (lines, terms) =>
        this.run('inrInvoice', [{ lines }], this.readOptions(terms)) as { lines: object[] },
    });
    return { ...(context as object), ...invoice };
  }
}

/** Whether these are a sheet's rows without a column named `price`. The call must then name the columns. */
function lacksPrice(rows: readonly unknown[]): boolean {
  return isOfSheet(rows) && !('price' in (rows[0] as object));
}

/** Whether the rows came from a sheet, and not from a program's data. */
function isOfSheet([first]: readonly unknown[]): boolean {
  return ROW_PLACE in (Object(first) as object);
}

/** Advice for a helper that was given something other than an amount. Its example uses an amount column of the row. */
function adviseOperand(helper: string, context: unknown): string {
  const cells = Object.values(Object(context) as NamedValues).filter((value) => value instanceof CellValue);
  const column = cells.find(({ isInAmountColumn }) => isInAmountColumn)?.column ?? 'Amount';
  const example = helper === 'inr' || helper === 'inrWords' ? `{{${helper} ${column}}}` : column;
  return `Give ${helper} an amount, as in ${example}, or print text without a helper`;
}
