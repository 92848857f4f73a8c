// A document's own amount, worked out by the same tags that print it.
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { Compiler, type MergeSettings } from '../../../documents/compile.js';
import type { Context } from '../../../documents/data/context.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { RowValues } from '../../../documents/data/sheet-row.js';
import { MergeNotes } from '../../../documents/merge-notes.js';
import type { InvoiceWorking, RunningBalance } from '../../jobs/letter-jobs.js';
import type { FieldColumns } from '../../ready/fields.js';
import { quoted } from '../../ready/parts.js';

export interface DocumentFigures {
  /** It is absent where every row's amount is missing. */
  total: string | undefined;
  /** It is absent where the document comes to what the sheet says. */
  differingFigure: Difference | undefined;
}

interface Difference {
  here: string;
  inSheet: string;
}

export type FigureFinder = (context: Context, rows: readonly RowValues[]) => DocumentFigures;

/** A register may round each invoice to the rupee, or not. */
export const MOST_ROUNDING = 1;

/** `balance` is the ledger's own running balance, whose latest figure a statement should come to. */
export function sumFinder(
  column: string,
  balance: RunningBalance | undefined,
  settings: MergeSettings,
): FigureFinder {
  const fill = compileQuietly(`{{inrSum rows ${quoted(column)}}}`, settings);
  return (context, rows) => {
    const total = fill(context) || undefined;
    const latest = numbersIn(rows, balance?.name).at(balance?.latest === 'first' ? 0 : -1);
    return { total, differingFigure: findDifference([total ?? '0'], latest === undefined ? [] : [latest]) };
  };
}

export function invoiceFinder(
  { call, pricesHoldTax }: InvoiceWorking,
  { value, total: totalColumn }: FieldColumns,
  settings: MergeSettings,
): FigureFinder {
  const fill = compileQuietly(`{{#with ${call}}}{{total}} {{taxable}} {{discount}}{{/with}}`, settings);
  return (context, rows) => {
    const [total = '', taxable = '', discount = ''] = fill(context).split(' ');
    // A line's value may be stated before its discount, and with its tax where the prices hold that.
    const values = [taxable, sumDecimals([taxable, discount || 0]), ...(pricesHoldTax ? [total] : [])];
    const differingFigure =
      findDifference([total], statedFigures(rows, totalColumn)) ??
      findDifference(values, statedFigures(rows, value));
    return { total, differingFigure };
  };
}

/** A register states an invoice's figure once or again on every line, or else line by line. */
function statedFigures(rows: readonly RowValues[], column: string | undefined): string[] {
  const stated = numbersIn(rows, column);
  if (stated.length === 0) return [];
  return [...(new Set(stated).size === 1 ? stated.slice(0, 1) : []), sumDecimals(stated)];
}

/** Each list has the ways in which one figure may be meant, with the likeliest first. */
function findDifference(ours: readonly string[], theirs: readonly string[]): Difference | undefined {
  const [here] = ours;
  const [inSheet] = theirs;
  if (here === undefined || inSheet === undefined) return undefined;
  if (theirs.some((their) => ours.some((our) => isAbout(their, our)))) return undefined;
  return { here: sizeOf(here), inSheet: sizeOf(inSheet) };
}

function numbersIn(rows: readonly RowValues[], column: string | undefined): string[] {
  return column ? rows.flatMap((row) => numberIn(row[column]) ?? []) : [];
}

/** Tally writes the sales as Cr and their total as Dr, so only the sizes are compared. */
function sizeOf(figure: string): string {
  return figure.replace(/^-/, '');
}

function isAbout(one: string, other: string): boolean {
  return Math.abs(Number(sizeOf(one)) - Number(sizeOf(other))) <= MOST_ROUNDING;
}

/** The document's own template gives the notes. */
function compileQuietly(text: string, settings: MergeSettings): (context: Context) => string {
  const notes = new MergeNotes({ strict: false, remedies: {}, onNote: () => undefined });
  return new Compiler('The total', { ...settings, notes }).compileText(text);
}
