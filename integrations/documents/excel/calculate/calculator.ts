// Calculates the formulas of one document, where the result is certain. The results are stored in the file,
// because a preview and Excel's Protected View do not recalculate. A result also decides its cell's format and
// size.
import { formatAmount } from '../../../adapter/full-adapter.js';
import { cellNumber } from '../../../formulas/cell-digits.js';
import { MAX_COLUMNS } from '../../../sheets/read/cells/address.js';
import type { FormulaContent } from '../cells/content.js';
import type { FilledDocument, FilledSheet } from '../filled-document.js';
import type { LiveWords } from '../tags/live-words.js';
import { CellReader, type FilledCell } from './cell-reader.js';
import { Evaluation } from './evaluation.js';
import { asNumber, type FormulaValue, NoResult, NOT_AVAILABLE, type Result, UNKNOWN } from './values.js';

/** A chain of formulas is followed only this deep, so that the stack cannot overflow. */
const MAX_DEPTH = 100;
/** The formula for live words gives #N/A for an amount of this size or more. */
const TOO_LARGE_FOR_WORDS = 1e13;

export class Calculator {
  readonly cells: CellReader;
  /** The results so far, by sheet and by the cell's position in it. */
  private readonly results = new Map<FilledSheet, Map<number, Result>>();
  private depth = 0;

  constructor(document: FilledDocument) {
    this.cells = new CellReader(document, (at, content) => this.resultOf(at, content));
  }

  resultOf(at: FilledCell, content: FormulaContent): Result {
    const results = this.results.get(at.sheet) ?? new Map<number, Result>();
    this.results.set(at.sheet, results);

    const key = at.row * MAX_COLUMNS + at.cell.column;
    let result = results.get(key);
    if (result === undefined) {
      // A circular reference comes back to this cell while it is being calculated, and finds this value.
      results.set(key, UNKNOWN);
      result = this.calculate(at, content);
      results.set(key, result);
    }
    return result;
  }

  private calculate(at: FilledCell, { formula, words }: FormulaContent): Result {
    if (at.cell.arrayArea || this.depth >= MAX_DEPTH) return UNKNOWN;
    this.depth++;
    try {
      const value = new Evaluation(formula, at, this.cells).run();
      if (words) return wordsFor(value, words);
      return typeof value === 'number' && !Number.isFinite(value) ? UNKNOWN : (value ?? 0);
    } catch (error) {
      if (error instanceof NoResult) return error;
      throw error;
    } finally {
      this.depth--;
    }
  }
}

/** What the formula of live words gives for the value of its cell. */
function wordsFor(value: FormulaValue, { before, after, options }: LiveWords): Result {
  if (value === undefined || value === '') return before + after;
  // For text that is not a number this throws, and the user is told which text it was.
  const amount = cellNumber(asNumber(value));
  if (typeof value !== 'number') return UNKNOWN;
  return Math.abs(amount) >= TOO_LARGE_FOR_WORDS
    ? NOT_AVAILABLE
    : before + formatAmount(amount, options) + after;
}
