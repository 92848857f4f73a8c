// The fields of each kind of document, such as the customer's name, and the headings by which `guess-columns.ts`
// finds a column for each. Every pattern here is tested on a heading after `squashHeading`, so "Due Date" is "duedate".

export const READY_KINDS = ['statement', 'invoice', 'receipt'] as const;

export type ReadyKind = (typeof READY_KINDS)[number];
/** `own` is a template of the user's own. */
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
  | 'value'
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

/** The name of the column for each field. An empty name means that the field has no column. */
export type FieldColumns = Partial<Record<FieldName, string>>;

/** What an invoice says on every line, where the sheet has no such column. */
export type EveryLine = Partial<Record<'details' | 'hsn', string>>;

export interface Field {
  name: FieldName;
  label: string;
  isRequired?: boolean;
  /** Limits the guess to the columns of amounts, or to the columns that have numbers. */
  holds?: 'amounts' | 'numbers';
  /** Patterns for the headings that suit the field, with the best first. */
  headings: RegExp[];
  /** If no heading suits, a column is guessed whose first filled cell matches this. */
  cell?: RegExp;
  /** Patterns for the headings that rule a column out, even if it matches one of `headings`. */
  except?: RegExp[];
}

/** Matches "Outstanding" and "Closing Balance": what is still owed, from which payments are subtracted already. */
export const STILL_OWED = /outstanding|pending|unpaid|balance|^bal|closing|due|receivable|arrear/;
/** These match "CGST Rate", "State/UT Tax Rate" and "IGST %": the headings of the parts of GST. */
export const CENTRAL_TAX = /cgst|central(gst|tax)/;
export const STATE_TAX = /sgst|utgst|state(ut)?(gst|tax)|uttax/;
export const INTEGRATED_TAX = /igst|integrated/;
/** If the sheet has separate rates for those parts, the page adds a column of this name with the whole rate. */
export const WHOLE_RATE = 'Whole GST rate';

/** Matches "Receipt No", "Mobile" and "Paid Date", whose numbers are not money. */
export const NOT_MONEY =
  /(no|num|number|(?<!pa)id|code)$|^(sr|sl)|ref|phone|mobile|contact|pin|date|year|month|days|mode/;
/** Matches "Credit Limit" and "Days Due", which are terms of trade and not amounts of a bill. */
const TERMS = /limit|days|period/;
/** Matches "Amount Recd" and "Payment", but neither "Unpaid Amount" nor "Payment Due". */
const PAYMENT = /(?<!un|not|tobe)(paid|received)|recd|receipt|collected|payment(?!due|pending)|credit/;
/** Matches "Seller GSTIN" and "Ship From State", which are the firm's own. */
const OF_THE_SELLER = /seller|supplier|company|^our|^firm|from/;

const PARTY: Field = {
  name: 'party',
  label: 'Name of the customer',
  isRequired: true,
  headings: [
    // "Party Name", "Received From"
    /party|customer|client|debtor|buyer|donor|payer|receivedfrom/,
    // "Name", "Student Name"
    /^name|name$/,
    // "Particulars", "Ledger"
    /particulars|vendor|ledger/,
  ],
  except: [
    // "Customer GSTIN" and "Party Code" are other details of a party, and not its name.
    /gst|tin|pan$|id$|code|phone|mobile|contact|mail|addr|no$|number|alias|type/,
    // "Item Name" and "Bank Name" name something else.
    /state|item|product|bank/,
  ],
};
const ADDRESS: Field = {
  name: 'address',
  label: 'Address',
  headings: [/addr/],
  except: [/mail/, OF_THE_SELLER],
};
const NUMBER: Field = {
  name: 'number',
  label: 'Bill number',
  headings: [
    // "Invoice", "Bill No"
    /^(tax)?(invoice|inv|bill)(no|num|number|id|ref)?$/,
    // "Vch No", "Doc Number"
    /^(vch|voucher|ref|doc)(no|number)$|^number$/,
  ],
};
const DATE: Field = {
  name: 'date',
  label: 'Bill date',
  // "Date" or "Invoice Date", and then any other date.
  headings: [/^(invoice|inv|bill|vch|voucher)?dated?$/, /date/],
  // "Due Date" and "Order Date" are other dates than the bill's.
  except: [/due|pay|ref|order|ship|deliver|birth|update/],
};
const DETAILS: Field = {
  name: 'details',
  label: 'Particulars',
  headings: [/particulars|description|narration/],
};

const AMOUNT_DUE: Field = {
  name: 'amount',
  label: 'Amount due',
  isRequired: true,
  holds: 'amounts',
  headings: [
    // "Closing Balance" and "Total Due" include all the other balances of their row.
    /^(closing|total|net)(amount|amt)?(bal|outstanding|due|pending|receivable)/,
    STILL_OWED,
    // "Total Amount", "Net Payable" and "Amount with GST" hold the tax that a plain "Amount" may lack.
    /^(grand|gross|invoice|bill)?total(amount|amt|value|fees?)?$|^net|(incl|including|with|after)(gst|tax)/,
    // "Bill Amount", "Debit", "Tuition Fee"
    /amount|amt|debit|total|fee/,
  ],
  except: [
    // "Opening Balance" and "Not Due" are only a part of what is owed.
    /opening|^prev|^old|overdue|notdue/,
    // "Tax Amount" is a part too, but "Amount with GST" is the whole.
    /(?<!incl|including|with|after)(tax|gst)/,
    PAYMENT,
    TERMS,
  ],
};

const CUSTOMER_STATE: Field[] = [
  {
    name: 'gstin',
    label: 'Customer’s GSTIN',
    headings: [/gstin|gstno|gstnumber/],
    // Matches "27AAAAA0000A1Z5".
    cell: /^\d\d[A-Z]{5}\d{4}[A-Z\d]{4}$/,
    except: [OF_THE_SELLER],
  },
  {
    name: 'state',
    label: 'Place of supply (state)',
    // "Place of Supply", and then "State" or "State Code".
    headings: [/placeofsupply|^pos$/, /state(name|code)?$/],
    except: [OF_THE_SELLER],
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
    // "Item" or "Product Name", and then "Description".
    headings: [/^(item|product|goods|service)s?(name|description)?$/, /description|particulars|itemname/],
  },
  { name: 'hsn', label: 'HSN or SAC', headings: [/hsn|^sac/] },
  {
    name: 'quantity',
    label: 'Quantity',
    holds: 'numbers',
    headings: [
      // "Qty" or "Billed Quantity", then "Actual Qty", and then "No. of Units" or "Hours".
      /^(billed)?(qty|quantity)$/,
      /qty|quantity/,
      /^(noof)?(units|nos|pcs|pieces|hours|hrs|nights)$/,
    ],
  },
  { name: 'unit', label: 'Unit', headings: [/^(units?|uom|uqc|per)$/] },
  {
    name: 'price',
    label: 'Price of one unit',
    // "Rate", "Unit Price", "Rate (Rs)"
    headings: [/^(item|unit|sale|selling)?(rate|price)(rs|inr|perunit)?$/],
  },
  {
    name: 'value',
    label: 'Value of the line, before tax',
    // "Taxable Value", and then "Amount" or "Line Value".
    headings: [/taxable|taxexclusive|assessable/, /^(item|line)?(amount|value)$/],
    except: [/rate|%/],
  },
  // "Disc %", "Discount Rate"
  { name: 'discountRate', label: 'Discount in per cent', headings: [/^disc.*(%|percent|rate|pct)/] },
  // "Discount", "Disc Amt"
  { name: 'discount', label: 'Discount in rupees', headings: [/^disc(ount)?(amount|amt|rs|inr)$/] },
  {
    name: 'gstRate',
    label: 'GST rate',
    isRequired: true,
    // "GST %" or "Rate of Tax", and then the added column `WHOLE_RATE`.
    headings: [/^(gst|tax)(%|rate|percent|pct|slab)|rateof(gst|tax)/, /^wholegstrate$/],
  },
  { name: 'cessRate', label: 'Cess in per cent', headings: [/^cess(%|rate|percent)/] },
  {
    name: 'total',
    label: 'Total with tax, to check against',
    holds: 'amounts',
    // "Invoice Value", "Grand Total", "Total"
    headings: [/^(invoice|bill|grand|gross)(total|value|amount)|^total(amount|value)?$/],
  },
];

const RECEIPT: Field[] = [
  { ...PARTY, label: 'Name of the payer' },
  {
    name: 'amount',
    label: 'Amount received',
    isRequired: true,
    holds: 'amounts',
    // "Amount Received", then "Credit", and then "Amount".
    headings: [/received|recd|paid|receipt|donation|deposit/, /credit/, /amount|amt/],
    except: [STILL_OWED, TERMS, /debit/],
  },
  {
    name: 'number',
    label: 'Receipt number',
    // "Receipt No", "Voucher"
    headings: [/^(receipt|rcpt|vch|voucher)(no|number|id)?$|^number$/],
  },
  {
    name: 'date',
    label: 'Date received',
    // "Payment Date" or "Paid On", and then any other date.
    headings: [/^(receipt|payment|paid)?(date|on)$/, /date/],
    except: [/due|birth|remind/],
  },
  { ...DETAILS, label: 'Paid towards', headings: [/towards|purpose|against/, ...DETAILS.headings] },
  { name: 'mode', label: 'Paid by', headings: [/mode|method/] },
  {
    name: 'reference',
    label: 'Cheque or reference number',
    headings: [/cheque|chq|utr|^ref/],
    except: [/date/],
  },
  ADDRESS,
];

const STATEMENT: Field[] = [
  { ...PARTY, headings: [...PARTY.headings, /^description$/] },
  AMOUNT_DUE,
  {
    name: 'paid',
    label: 'Paid, to take off that amount',
    holds: 'numbers',
    headings: [PAYMENT, /advance/],
    except: [TERMS, NOT_MONEY],
  },
  NUMBER,
  DATE,
  { name: 'dueDate', label: 'Due date', headings: [/^due(date|on|by)/] },
  DETAILS,
  {
    name: 'billed',
    label: 'Amount of the bill',
    holds: 'amounts',
    // "Billed", "Invoice Amount", "Amount"
    headings: [/^(bill|invoice)(ed|amount|amt|value)|^amount$/],
  },
  ADDRESS,
];

/** The fields are shown and guessed in this order, so an earlier field has the first pick of the columns. */
export const READY_FIELDS: Record<ReadyKind, Field[]> = {
  statement: STATEMENT,
  invoice: INVOICE,
  receipt: RECEIPT,
};

/** The user's own template names its columns itself. This field only gives the documents' files their names. */
export const OWN_NAME_FIELD: Field = { ...PARTY, label: 'Name the files by', isRequired: false };
/** For the user's own template, the amount whose blank, zero and negative cells are asked about. */
export const OWN_AMOUNT_FIELD: Field = { ...AMOUNT_DUE, label: 'The amount to check', isRequired: false };

/** The rates of GST that the page offers, in per cent. */
export const GST_RATES = ['0', '0.25', '3', '5', '12', '18', '28', '40'];

/** The choice that stands in place of a column's name for `gstRate`, if every line has the same rate. */
export function fixedRate(rate: string): string {
  return `${rate}% on every line`;
}

/** Puts a heading in lower case, and keeps only its letters, digits and "%": "GST Rate (%)" becomes "gstrate%". */
export function squashHeading(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}%]/gu, '');
}
