// The helpers of every Handlebars template, given what a cell holds in place of what it shows.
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
import { heldCount } from './values.js';

/** The fields that `invoiceTotals` reads of a bare line. */
const LINE_AMOUNTS = ['price', 'discount'];
const LINE_COUNTS = ['quantity', 'rate', 'cessRate'];

/** What `inr` wrote, with what a cell needs to hold the same as a number. */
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

  /** `context` is the data at the tag. */
  call(name: OperationName, operands: unknown[], options: NamedValues, context: unknown): unknown {
    const [first, second] = operands;
    const isList = Array.isArray(first);
    if (name === 'inrInvoice' && isList && (namesColumns(options) || lacksPrice(first)))
      return this.invoice(first, options, context);
    const call = this.readOptions(options);
    const run = (...values: unknown[]): unknown => this.run(name, values, call);
    if (name === 'inrInvoice') return run(isList ? first.map((row) => this.bareLine(row)) : first);
    if (name === 'inrSum' && isList && isOfSheet(first)) return run(this.column(first, String(second), call));
    if (name === 'inrSum') return this.checkSum(run(...operands), first, second);
    const read = (operand: unknown): unknown => this.read(operand, call, () => adviseOperand(name, context));
    return name === 'inrGST' ? run(read(first), heldCount(second)) : run(...operands.map(read));
  }

  /** `inr`, for a cell of a workbook. */
  write(operand: unknown, named: NamedValues, context: unknown): AmountWithText {
    const call = this.readOptions(named);
    const options = layerOptions(this.defaults, call);
    const amount = readHostAmount(
      this.read(operand, call, () => adviseOperand('inr', context)),
      options,
    );
    return new AmountWithText(formatAmount(amount, options), amount, options);
  }

  /** The amount in a value. The adapter's own message for other text would speak of indexes and options. */
  read(value: unknown, call: AdapterOptions = {}, advise = (): string => ''): unknown {
    const cell = value instanceof CellValue ? value : undefined;
    this.notes.noteUse(cell, 'amount');
    if (cell?.amount !== undefined) return cell.held;
    const held = cell ? cell.held : value;
    const isRefused = cell !== undefined && held === undefined;
    if (!isRefused && (typeof held !== 'string' || this.isReadable(held, call))) return held;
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
    const values = Object.entries(options).map(([name, value]) => [name, heldCount(value)] as const);
    const call = readNamedOptions(Object.fromEntries(values), this.defaults);
    // A tag with a fallback of its own expects a missing amount, in a strict run too.
    return call.fallback === undefined ? call : { strict: false, ...call };
  }

  private column(rows: readonly unknown[], name: string, call: AdapterOptions): unknown[] {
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

  /** A program's rows have no header against which the name could have been checked before. */
  private checkSum(sum: unknown, rows: unknown, name: unknown): unknown {
    if (sum !== undefined || !Array.isArray(rows) || typeof name !== 'string') return sum;
    const known = Object.keys(Object(rows[0]) as object);
    if (!known.includes(name)) this.notes.report({ kind: 'nothing-to-add', name, known });
    return sum;
  }

  private bareLine(row: unknown): unknown {
    if (!isOfSheet([row])) return row;
    const fields = Object.entries(row as NamedValues).map(([name, value]) => {
      if (LINE_AMOUNTS.includes(name)) return [name, this.read(value)] as const;
      return [name, LINE_COUNTS.includes(name) ? heldCount(value) : value] as const;
    });
    return Object.fromEntries(fields);
  }

  /** The invoice has the fields around it too, so its block can hold the whole document. */
  private invoice(rows: readonly unknown[], options: NamedValues, context: unknown): object {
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

/** A sheet's rows can be bare lines only where a column has the very name of the field. */
function lacksPrice(rows: readonly unknown[]): boolean {
  return isOfSheet(rows) && !('price' in (rows[0] as object));
}

function isOfSheet([first]: readonly unknown[]): boolean {
  return ROW_PLACE in (Object(first) as object);
}

function adviseOperand(helper: string, context: unknown): string {
  const cells = Object.values(Object(context) as NamedValues).filter((value) => value instanceof CellValue);
  const column = cells.find(({ isInAmountColumn }) => isInAmountColumn)?.column ?? 'Amount';
  const example = helper === 'inr' || helper === 'inrWords' ? `{{${helper} ${column}}}` : column;
  return `Give ${helper} an amount, as in ${example}, or print text without a helper`;
}
