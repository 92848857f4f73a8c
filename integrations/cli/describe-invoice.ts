import { type GSTInvoice, toINR } from 'inr-format';

const TOTALS = [
  'discount',
  'taxable',
  'cgst',
  'sgst',
  'igst',
  'cess',
  'cessByValue',
  'cessByUnit',
  'tax',
  'invoiceValue',
  'adjustment',
  'roundOff',
  'total',
] as const;

/** A line for each item, and then the totals as the other money commands give them. */
export function describeInvoice(invoice: GSTInvoice): string {
  const items = invoice.lines.map(({ description, taxable, rate, tax }, index) => {
    const label = description ? `${description}: ` : '';
    return `${index + 1}. ${label}${toINR(taxable)} at ${rate}%, tax ${toINR(tax)}`;
  });
  const totals = TOTALS.filter((name) => isWorthShowing(name, invoice)).map(
    (name) => `${name}: ${invoice[name]}`,
  );
  return [...items, ...totals].join('\n');
}

/** The figures of an e-invoice are left out where they only repeat `cess` or `total`. */
function isWorthShowing(name: (typeof TOTALS)[number], invoice: GSTInvoice): boolean {
  if (name === 'cessByValue' || name === 'cessByUnit') return invoice.cessByUnit !== 0;
  return name !== 'invoiceValue' || invoice.invoiceValue !== invoice.total;
}
