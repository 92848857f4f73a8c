// What each kind of document needs to know about a sheet's columns, and the headings by which it guesses them.

export const READY_KINDS = ['statement', 'invoice', 'receipt'] as const;

export type ReadyKind = (typeof READY_KINDS)[number];
export type DocumentKind = ReadyKind | 'own';

export type FieldName =
  | 'party'
  | 'address'
  | 'number'
  | 'date'
  | 'dueDate'
  | 'details'
  | 'billed'
  | 'amount'
  | 'paid'
  | 'mode'
  | 'reference'
  | 'gstin'
  | 'state'
  | 'hsn'
  | 'quantity'
  | 'unit'
  | 'price'
  | 'discount'
  | 'discountRate'
  | 'gstRate'
  | 'cessRate'
  | 'total';

/** The column of each field. An empty name says that the sheet has none. */
export type FieldColumns = Partial<Record<FieldName, string>>;

export interface Field {
  name: FieldName;
  label: string;
  isRequired?: boolean;
  /** Whether only a column of amounts is guessed for it. */
  isMoney?: boolean;
  /** The headings that suit it, with the best first. They are in lower case, without spaces or punctuation but "%". */
  headings: RegExp[];
  /** Matches a cell that shows a column to be it, whatever its heading. */
  cell?: RegExp;
  /** The headings that only look as if they did. */
  except?: RegExp;
}

/** Matches a heading of what is still owed, from which no payment is to be taken again. */
export const STILL_OWED = /outstanding|pending|balance|^bal|closing|due|receivable|arrear/;
/** Matches the heading of one of the two halves of GST. */
export const HALF_OF_GST = /cgst|sgst|utgst|central|statetax/;

const PARTY: Field = {
  name: 'party',
  label: 'Name of the customer',
  isRequired: true,
  headings: [
    /party|customer|client|debtor|buyer|donor|payer|receivedfrom/,
    /^name|name$/,
    /particulars|vendor|ledger/,
  ],
  except:
    /gst|tin|pan$|id$|code|phone|mobile|contact|mail|addr|no$|number|alias|type|state|item|product|bank/,
};
const ADDRESS: Field = { name: 'address', label: 'Address', headings: [/addr/], except: /mail|seller/ };
const NUMBER: Field = {
  name: 'number',
  label: 'Bill number',
  headings: [
    /^(tax)?(invoice|inv|bill)(no|num|number|id|ref)?$/,
    /^(vch|voucher|ref|doc)(no|number)$|^number$/,
  ],
};
const DATE: Field = {
  name: 'date',
  label: 'Bill date',
  headings: [/^(invoice|inv|bill|vch|voucher)?dated?$/, /date/],
  except: /due|pay|ref|order|ship|deliver|birth|update/,
};
const DETAILS: Field = {
  name: 'details',
  label: 'Particulars',
  headings: [/particulars|description|narration/],
};

export const AMOUNT_DUE: Field = {
  name: 'amount',
  label: 'Amount due',
  isRequired: true,
  isMoney: true,
  headings: [STILL_OWED, /^(grand)?total$|^net/, /amount|amt|debit|total|fee/],
  except: /opening|overdue|paid|received|credit|tax|gst/,
};
export const AMOUNT_PAID: Field = {
  name: 'paid',
  label: 'Paid, to take off that amount',
  isMoney: true,
  headings: [/paid|received|receipt|credit/],
};
export const CUSTOMER_STATE: Field[] = [
  {
    name: 'gstin',
    label: 'Customer’s GSTIN',
    headings: [/gstin|gstno|gstnumber/],
    cell: /^\d\d[A-Z]{5}\d{4}[A-Z\d]{4}$/,
    except: /seller|supplier/,
  },
  {
    name: 'state',
    label: 'Place of supply (state)',
    headings: [/placeofsupply|^pos$/, /state(name|code)?$/],
    except: /from|seller|supplier/,
  },
];

const INVOICE: Field[] = [
  { ...NUMBER, label: 'Invoice number', isRequired: true },
  { ...DATE, label: 'Invoice date', isRequired: true },
  PARTY,
  ADDRESS,
  ...CUSTOMER_STATE,
  {
    name: 'details',
    label: 'Item',
    headings: [/^(item|product|goods|service)s?(name|description)?$/, /description|particulars|itemname/],
  },
  { name: 'hsn', label: 'HSN or SAC', headings: [/hsn|^sac/] },
  { name: 'quantity', label: 'Quantity', headings: [/^(billed)?(qty|quantity)$/, /qty|quantity/] },
  { name: 'unit', label: 'Unit', headings: [/^(units?|uom|uqc|per)$/] },
  {
    name: 'price',
    label: 'Price of one unit',
    headings: [/^(item|unit|sale|selling)?(rate|price)(rs|inr|perunit)?$/],
  },
  {
    name: 'amount',
    label: 'Value of the line, before tax',
    headings: [/taxable|taxexclusive|assessable/, /^(item|line)?(amount|value)$/],
    except: /rate|%/,
  },
  { name: 'discountRate', label: 'Discount in per cent', headings: [/^disc.*(%|percent|rate|pct)/] },
  { name: 'discount', label: 'Discount in rupees', headings: [/^disc(ount)?(amount|amt|rs|inr)$/] },
  {
    name: 'gstRate',
    label: 'GST rate',
    isRequired: true,
    headings: [/^(gst|tax)(%|rate|percent|pct|slab)|rateof(gst|tax)/, /^wholegstrate$/],
  },
  { name: 'cessRate', label: 'Cess in per cent', headings: [/^cess(%|rate|percent)/] },
  {
    name: 'total',
    label: 'Total with tax, to check against',
    isMoney: true,
    headings: [/^(invoice|bill|grand|gross)(total|value|amount)|^total(amount|value)?$/],
  },
];

const RECEIPT: Field[] = [
  { ...PARTY, label: 'Name of the payer' },
  {
    name: 'amount',
    label: 'Amount received',
    isRequired: true,
    isMoney: true,
    headings: [/received|paid|receipt|donation|deposit/, /credit/, /amount|amt/],
    except: /unpaid|balance|due|debit/,
  },
  {
    name: 'number',
    label: 'Receipt number',
    headings: [/^(receipt|rcpt|vch|voucher)(no|number|id)?$|^number$/],
  },
  {
    name: 'date',
    label: 'Date received',
    headings: [/^(receipt|payment|paid)?(date|on)$/, /date/],
    except: /due|birth/,
  },
  { ...DETAILS, label: 'Paid towards', headings: [/towards|purpose|against/, ...DETAILS.headings] },
  { name: 'mode', label: 'Paid by', headings: [/mode|method/] },
  {
    name: 'reference',
    label: 'Cheque or reference number',
    headings: [/cheque|chq|utr|^ref/],
    except: /date/,
  },
  ADDRESS,
];

export const READY_FIELDS: Record<ReadyKind, Field[]> = {
  statement: [
    { ...PARTY, headings: [...PARTY.headings, /^description$/] },
    AMOUNT_DUE,
    AMOUNT_PAID,
    NUMBER,
    DATE,
    { name: 'dueDate', label: 'Due date', headings: [/^due(date|on|by)/] },
    DETAILS,
    {
      name: 'billed',
      label: 'Amount of the bill',
      isMoney: true,
      headings: [/^(bill|invoice)(ed|amount|amt|value)|^amount$/],
    },
    ADDRESS,
  ],
  invoice: INVOICE,
  receipt: RECEIPT,
};

/** A template names its own columns. These only name its files, and say which amount to ask about. */
export const OWN_FIELDS: [naming: Field, checked: Field] = [
  { ...PARTY, label: 'Name the files by', isRequired: false },
  { ...AMOUNT_DUE, label: 'The amount to check', isRequired: false },
];

export const GST_RATES = ['0', '0.25', '3', '5', '12', '18', '28', '40'];

/** In place of a column's name, the GST rate of every line. */
export function fixedRate(rate: string): string {
  return `${rate}% on every line`;
}

export function squashHeading(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, '');
}
