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
  /** Whether it is the 0.18 of a rate that came as 18%. */
  isPercentage?: boolean;
}

export interface FormulaContent {
  kind: 'formula';
  /** For live words, it is only the reference to their amount. */
  formula: Formula;
  words?: LiveWords | undefined;
  format?: LakhFormat | undefined;
}

export type Content =
  /** As it is in the template. */
  | { kind: 'kept' }
  | { kind: 'blank' }
  /** A cell that the array formula of another fills. */
  | { kind: 'spilled' }
  | { kind: 'boolean'; value: boolean }
  | TextContent
  | NumberContent
  | FormulaContent;

export const KEPT: Content = { kind: 'kept' };
export const BLANK: Content = { kind: 'blank' };
