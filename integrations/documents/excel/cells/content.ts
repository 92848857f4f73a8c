// What a cell of a filled sheet holds.
import type { Run } from '../read/rich-text.js';
import type { Formula } from '../references/formula.js';
import type { LiveWords } from '../tags/live-words.js';
import type { LakhFormat } from './lakh-format.js';

export interface TextContent {
  kind: 'text';
  text: string;
  runs: Run[];
  /** Whether a tag put an amount into it. */
  hasAmount: boolean;
}

export interface NumberContent {
  kind: 'number';
  decimal: string;
  /** Without one, the cell keeps the template's format. */
  format: LakhFormat | string | undefined;
  /** Whether the value came with a percent sign, so that 18% is stored as 0.18. */
  isPercentage?: boolean;
}

export interface FormulaContent {
  kind: 'formula';
  /** For live words, this is only the reference to the cell of their amount. */
  formula: Formula;
  words?: LiveWords | undefined;
  format?: LakhFormat | undefined;
}

export type Content =
  /** A cell that is copied from the template unchanged. */
  | { kind: 'kept' }
  | { kind: 'blank' }
  /** A cell that is filled by another cell's array formula. */
  | { kind: 'spilled' }
  | { kind: 'boolean'; value: boolean }
  | TextContent
  | NumberContent
  | FormulaContent;

export const KEPT: Content = { kind: 'kept' };
export const BLANK: Content = { kind: 'blank' };
