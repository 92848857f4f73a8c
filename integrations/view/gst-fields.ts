import type { GSTBreakup } from 'inr-format';

export const GST_FIELDS: readonly string[] = [
  'taxable',
  'cgst',
  'sgst',
  'igst',
  'cess',
  'tax',
  'total',
] satisfies (keyof GSTBreakup)[];
