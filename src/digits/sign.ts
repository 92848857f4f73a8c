import type { Figure } from './figure.js';
import { type INRFormatPart, literal } from './parts.js';

export const UNSIGNED = 0;
export const MINUS = 1;
export const PLUS = 2;

export type Sign = typeof UNSIGNED | typeof MINUS | typeof PLUS;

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
  return [
    literal(' '),
    { type: 'ledger', value: (sign === PLUS) === (positiveSide === 'credit') ? 'Cr' : 'Dr' },
  ];
}
