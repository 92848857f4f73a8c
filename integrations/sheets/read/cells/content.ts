import type { Side } from './marks.js';

/** An amount as its cell alone shows it. Its column later decides the unit, the decimal separator and what "Cr" means. */
export interface AmountContent {
  kind: 'amount';
  /** The cell's text without any Dr or Cr. */
  figure: string;
  /** `figure` as a plain decimal, or `undefined` if it can be read only with a decimal comma. */
  decimal: string | undefined;
  /** The value as a double, with its sign, for checking the sheet's own arithmetic. No amount is ever written from it. */
  size: number;
  /** The Dr or Cr in the cell. "Cr" counts as a credit here, although the column may show that it means crores. */
  side?: Side | undefined;
  /** Whether the cell names its own unit, as "2.5 lakh" does. */
  hasUnit?: boolean;
  /** Whether the cell has a rupee mark, such as "₹" or "Rs". */
  isRupees?: boolean;
}

/**
 * What a cell is if it is no amount. `blank` is a placeholder such as "-" or "NA". `foreign` is money in another
 * currency. `hidden` is a number whose format shows nothing. `unreadable` looks like a figure but is not valid:
 * "12.500.00".
 */
export type OtherKind =
  'blank' | 'label' | 'date' | 'percentage' | 'quantity' | 'foreign' | 'hidden' | 'error' | 'unreadable';

export type CellContent = AmountContent | { kind: OtherKind };
