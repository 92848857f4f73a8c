import { type GSTInvoice, toINR } from 'inr-format';

const TOTALS = [
  'discount',
  'taxable',
  'cgst',
  'sgst',
  'igst',
  'cess',
  'tax',
  'adjustment',
  'roundOff',
  'total',
] as const;

/** A line for each item, and then the totals as the other money commands give them. */
export function describeInvoice(invoice: GSTInvoice): string {
  return [
    ...invoice.lines.map(
      ({ description, taxable, rate, tax }, index) =>
        `${index + 1}. ${description ? `${description}: ` : ''}${toINR(taxable)} at ${rate}%, tax ${toINR(tax)}`,
    ),
    ...TOTALS.map((name) => `${name}: ${invoice[name]}`),
  ].join('\n');
}
