import type { Figure } from './figure.js';
import { type INRFormatPart, literal } from './parts.js';

export const UNSIGNED = 0;
export const MINUS = 1;
export const PLUS = 2;

/** The sign that is written. It is a small number so that it can index a list. */
export type Sign = typeof UNSIGNED | typeof MINUS | typeof PLUS;

/** When a sign is written, as in `Intl.NumberFormat`. `'negative'` is like `'auto'`, but never writes a minus zero. */
export type SignDisplay = 'auto' | 'always' | 'exceptZero' | 'negative' | 'never';

export function signOf({ negative, zero }: Pick<Figure, 'negative' | 'zero'>, display: SignDisplay): Sign {
  switch (display) {
    case 'negative':
      return negative && !zero ? MINUS : UNSIGNED;
    case 'auto':
      return negative ? MINUS : UNSIGNED;
    case 'always':
      return negative ? MINUS : PLUS;
    case 'exceptZero':
      if (zero) return UNSIGNED;
      return negative ? MINUS : PLUS;
    case 'never':
      return UNSIGNED;
  }
}

/** The ` Cr` or ` Dr` that stands for a sign. */
export function ledgerSuffix(sign: Sign, positiveSide: 'credit' | 'debit'): INRFormatPart[] {
  if (sign === UNSIGNED) return [];
  const isCredit = positiveSide === 'credit' ? sign === PLUS : sign === MINUS;
  return [literal(' '), { type: 'ledger', value: isCredit ? 'Cr' : 'Dr' }];
}
