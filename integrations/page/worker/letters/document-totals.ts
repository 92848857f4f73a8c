// Works out the total of a document, with the same tags that print it, and compares it with what the sheet states.
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { Compiler, type MergeSettings } from '../../../documents/compile.js';
import type { Context } from '../../../documents/data/context.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { RowValues } from '../../../documents/data/sheet-row.js';
import { MergeNotes } from '../../../documents/merge-notes.js';
import type { InvoiceCalculation, RunningBalance } from '../../jobs/letter-jobs.js';
import type { FieldColumns } from '../../ready/fields.js';
import { quoted } from '../../ready/parts.js';

export interface DocumentFigures {
  /** It is undefined if the amount of every row is missing. */
  total: string | undefined;
  /** It is undefined if the document agrees with the sheet, or the sheet states no figure to compare with. */
  differingFigure: Difference | undefined;
}

/** One figure as the document works it out, and as the sheet states it. */
interface Difference {
  here: string;
  inSheet: string;
}

export type FigureFinder = (context: Context, rows: readonly RowValues[]) => DocumentFigures;

/** Figures that differ by up to one rupee count as equal, since a register may round each invoice to the rupee. */
export const MOST_ROUNDING = 1;

/**
 * For documents that add up a column. If the sheet has a running `balance`, the sum is compared with its latest figure.
 */
export function sumFinder(
  column: string,
  balance: RunningBalance | undefined,
  settings: MergeSettings,
): FigureFinder {
  const fill = compileQuietly(`{{inrSum rows ${quoted(column)}}}`, settings);
  return (context, rows) => {
    const total = fill(context) || undefined;
    const balances = numbersIn(rows, balance?.name);
    const latest = balance?.latest === 'first' ? balances[0] : balances.at(-1);
    if (latest === undefined) return { total, differingFigure: undefined };
    return { total, differingFigure: findDifference([total ?? '0'], [latest]) };
  };
}

/** For invoices. The total and the taxable value are compared with the sheet's columns for them, if it has any. */
export function invoiceFinder(
  { call, pricesIncludeTax }: InvoiceCalculation,
  { value, total: totalColumn }: FieldColumns,
  settings: MergeSettings,
): FigureFinder {
  const fill = compileQuietly(`{{#with ${call}}}{{total}} {{taxable}} {{discount}}{{/with}}`, settings);
  return (context, rows) => {
    const [total = '', taxable = '', discount = ''] = fill(context).split(' ');
    // The sheet may state the value after or before the discount, or with the tax if the prices include it.
    const values = [taxable, sumDecimals([taxable, discount || 0])];
    if (pricesIncludeTax) values.push(total);

    const differingFigure =
      findDifference([total], statedFigures(rows, totalColumn)) ??
      findDifference(values, statedFigures(rows, value));
    return { total, differingFigure };
  };
}

/**
 * The figures that a column may be stating for a whole invoice. A register may write the invoice's figure once,
 * repeat it on every line, or give each line its own share, which must then be added up.
 */
function statedFigures(rows: readonly RowValues[], column: string | undefined): string[] {
  const stated = numbersIn(rows, column);
  if (stated.length === 0) return [];
  const distinct = [...new Set(stated)];
  const sum = sumDecimals(stated);
  return distinct.length === 1 ? [...distinct, sum] : [sum];
}

/**
 * Each list has the possible values of one figure, with the likeliest first. If no value of ours is close to one of
 * the sheet's, this returns the first of each.
 */
function findDifference(ours: readonly string[], theirs: readonly string[]): Difference | undefined {
  const [here] = ours;
  const [inSheet] = theirs;
  if (here === undefined || inSheet === undefined) return undefined;
  if (theirs.some((their) => ours.some((our) => isClose(their, our)))) return undefined;
  return { here: withoutSign(here), inSheet: withoutSign(inSheet) };
}

function numbersIn(rows: readonly RowValues[], column: string | undefined): string[] {
  return column ? rows.flatMap((row) => numberIn(row[column]) ?? []) : [];
}

/** Signs are ignored in comparing, because Tally, the accounting program, writes sales as Cr and their total as Dr. */
function withoutSign(figure: string): string {
  return figure.replace(/^-/, '');
}

function isClose(one: string, other: string): boolean {
  return Math.abs(Number(withoutSign(one)) - Number(withoutSign(other))) <= MOST_ROUNDING;
}

/** Compiles tags and discards their notes, since filling the document itself reports the same ones. */
function compileQuietly(text: string, settings: MergeSettings): (context: Context) => string {
  const notes = new MergeNotes({ strict: false, remedies: {}, onNote: () => undefined });
  return new Compiler('The total', { ...settings, notes }).compileText(text);
}
