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
  /** Whether an invoice comes to something other than the sheet says. */
  differsFromSheet: boolean;
}

export type FigureFinder = (context: Context, rows: readonly RowValues[]) => DocumentFigures;

/** A register may round each invoice to the rupee, or not. */
const MOST_ROUNDING = 1;

export function sumFinder(column: string, settings: MergeSettings): FigureFinder {
  const fill = compileQuietly(`{{inrSum rows ${quoted(column)}}}`, settings);
  return (context) => ({ total: fill(context) || undefined, differsFromSheet: false });
}

export function invoiceFinder(design: Design, settings: MergeSettings): FigureFinder {
  const { amount, total: totalColumn } = design.chosen;
  const fill = compileQuietly(
    `{{#with ${invoiceCall(design)}}}{{total}} {{taxable}} {{discount}}{{/with}}`,
    settings,
  );
  return (context, rows) => {
    const [total = '', taxable = '', discount = ''] = fill(context).split(' ');
    // A line's value may be stated before its discount, and with its tax where the prices hold that.
    const values = [taxable, sumDecimals([taxable, discount || 0]), ...(design.pricesHoldTax ? [total] : [])];
    const agrees = agreesWith(rows, amount, values) && agreesWith(rows, totalColumn, [total]);
    return { total, differsFromSheet: !agrees };
  };
}

/** A register states an invoice's figure line by line, or once, or again on every line. */
function agreesWith(
  rows: readonly RowValues[],
  column: string | undefined,
  ours: readonly string[],
): boolean {
  const stated = column ? rows.flatMap((row) => numberIn(row[column]) ?? []) : [];
  if (stated.length === 0) return true;
  const theirs = [sumDecimals(stated), ...(new Set(stated).size === 1 ? stated.slice(0, 1) : [])];
  // Tally writes the sales as Cr and their total as Dr, so only the sizes are compared.
  const sizeOf = (figure: string): number => Math.abs(Number(figure));
  return theirs.some((their) => ours.some((our) => Math.abs(sizeOf(their) - sizeOf(our)) <= MOST_ROUNDING));
}

/** The document's own template gives the notes. */
function compileQuietly(text: string, settings: MergeSettings): (context: Context) => string {
  const notes = new MergeNotes({ strict: false, remedies: {}, onNote: () => undefined });
  return new Compiler('The total', { ...settings, notes }).compileText(text);
}
