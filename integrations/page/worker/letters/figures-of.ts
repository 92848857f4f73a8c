// A document's own amount, worked out by the same tags that print it.
import { sumDecimals } from '../../../../src/decimal/plain-decimal.js';
import { Compiler, type MergeSettings } from '../../../documents/compile.js';
import type { Context } from '../../../documents/data/context.js';
import { numberIn } from '../../../documents/data/figures.js';
import type { RowValues } from '../../../documents/data/sheet-row.js';
import { MergeNotes } from '../../../documents/merge-notes.js';
import { invoiceCall } from '../../ready/documents.js';
import { type Design, quoted } from '../../ready/parts.js';

export interface DocumentFigures {
  /** It is absent where every row's amount is missing. */
  total: string | undefined;
  /** Whether it comes to something other than the sheet says. */
  differsFromSheet: boolean;
}

export type FigureFinder = (context: Context, rows: readonly RowValues[]) => DocumentFigures;

/** A register may round each invoice to the rupee, or not. */
const MOST_ROUNDING = 1;

export function sumFinder(
  column: string,
  balance: string | undefined,
  settings: MergeSettings,
): FigureFinder {
  const fill = compileQuietly(`{{inrSum rows ${quoted(column)}}}`, settings);
  return (context, rows) => {
    const total = fill(context) || undefined;
    const balances = numbersIn(rows, balance);
    // A ledger may have its newest row first.
    const ends = [...balances.slice(0, 1), ...balances.slice(-1)];
    const agrees = ends.length === 0 || ends.some((end) => isAbout(end, total ?? '0'));
    return { total, differsFromSheet: !agrees };
  };
}

export function invoiceFinder(design: Design, settings: MergeSettings): FigureFinder {
  const { value, total: totalColumn } = design.chosen;
  const fill = compileQuietly(
    `{{#with ${invoiceCall(design)}}}{{total}} {{taxable}} {{discount}}{{/with}}`,
    settings,
  );
  return (context, rows) => {
    const [total = '', taxable = '', discount = ''] = fill(context).split(' ');
    // A line's value may be stated before its discount, and with its tax where the prices hold that.
    const values = [taxable, sumDecimals([taxable, discount || 0]), ...(design.pricesHoldTax ? [total] : [])];
    const agrees = agreesWith(rows, value, values) && agreesWith(rows, totalColumn, [total]);
    return { total, differsFromSheet: !agrees };
  };
}

/** A register states an invoice's figure line by line, or once, or again on every line. */
function agreesWith(
  rows: readonly RowValues[],
  column: string | undefined,
  ours: readonly string[],
): boolean {
  const stated = numbersIn(rows, column);
  if (stated.length === 0) return true;
  const theirs = [sumDecimals(stated), ...(new Set(stated).size === 1 ? stated.slice(0, 1) : [])];
  return theirs.some((their) => ours.some((our) => isAbout(their, our)));
}

function numbersIn(rows: readonly RowValues[], column: string | undefined): string[] {
  return column ? rows.flatMap((row) => numberIn(row[column]) ?? []) : [];
}

/** Tally writes the sales as Cr and their total as Dr, so only the sizes are compared. */
function isAbout(one: string, other: string): boolean {
  return Math.abs(Math.abs(Number(one)) - Math.abs(Number(other))) <= MOST_ROUNDING;
}

/** The document's own template gives the notes. */
function compileQuietly(text: string, settings: MergeSettings): (context: Context) => string {
  const notes = new MergeNotes({ strict: false, remedies: {}, onNote: () => undefined });
  return new Compiler('The total', { ...settings, notes }).compileText(text);
}
