import type { Side } from './marks.js';

/** An amount, before its column has settled the unit, the decimal separator and what "Cr" means. */
export interface AmountContent {
  kind: 'amount';
  /** Its text without the side. */
  figure: string;
  /** The value of `figure`, unless that needs a decimal comma. */
  decimal: string | undefined;
  /** Near enough to its value for the sheet's own arithmetic. No amount is ever written from it. */
  size: number;
  /** A credit may yet turn out to be crores. */
  side?: Side | undefined;
  /** Whether it says itself what it counts: "2.5 lakh". */
  hasUnit?: boolean;
  isRupees?: boolean;
}

/** `blank` stands for no value: a dash, "NA". `unreadable` starts as a figure and is none: "12.500.00". */
export type OtherKind =
  'blank' | 'label' | 'date' | 'percentage' | 'quantity' | 'foreign' | 'hidden' | 'error' | 'unreadable';

export type CellContent = AmountContent | { kind: OtherKind };
