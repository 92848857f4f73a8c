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

/** The column of each field. An empty name says that the sheet has none. */
export type FieldColumns = Partial<Record<FieldName, string>>;

/** What an invoice says on every line, where the sheet has no such column. */
export type EveryLine = Partial<Record<'details' | 'hsn', string>>;

export interface Field {
  name: FieldName;
  label: string;
  isRequired?: boolean;
  /** It is guessed only among the columns of amounts, or among those of numbers. */
  holds?: 'amounts' | 'numbers';
  /** The headings that suit it, with the best first. They are in lower case, without spaces or punctuation but "%". */
  headings: RegExp[];
  /** Matches a cell that shows a column to be it, whatever its heading. */
  cell?: RegExp;
  /** The headings that only look as if they did. */
  except?: RegExp[];
}

/** Matches a heading of what is still owed, from which no payment is to be taken again. */
export const STILL_OWED = /outstanding|pending|unpaid|balance|^bal|closing|due|receivable|arrear/;
/** These match "CGST Rate", "State/UT Tax Rate" and "IGST %": the headings of the parts of GST. */
export const CENTRAL_TAX = /cgst|central(gst|tax)/;
export const STATE_TAX = /sgst|utgst|state(ut)?(gst|tax)|uttax/;
export const INTEGRATED_TAX = /igst|integrated/;
/** Where the sheet gives the rates of those parts apart, the page adds a column of this name. */
export const WHOLE_RATE = 'Whole GST rate';

/** Matches "Receipt No", "Mobile" and "Paid Date", whose numbers are no money. */
export const NOT_MONEY =
  /(no|num|number|(?<!pa)id|code)$|^(sr|sl)|ref|phone|mobile|contact|pin|date|year|month|days|mode/;
/** Matches "Credit Limit" and "Days Due", which are terms of trade and no amounts of a bill. */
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
    /party|customer|client|debtor|buyer|donor|payer|receivedfrom/,
    /^name|name$/,
    /particulars|vendor|ledger/,
  ],
  except: [
    // "Customer GSTIN" and "Party Code" say more of a party, and are not its name.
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
    /^(tax)?(invoice|inv|bill)(no|num|number|id|ref)?$/,
    /^(vch|voucher|ref|doc)(no|number)$|^number$/,
  ],
};
const DATE: Field = {
  name: 'date',
  label: 'Bill date',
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
    // "Closing Balance" and "Total Due" hold all of the other balances of their row.
    /^(closing|total|net)(amount|amt)?(bal|outstanding|due|pending|receivable)/,
    STILL_OWED,
    // "Total Amount", "Net Payable" and "Amount with GST" hold the tax that a plain "Amount" may lack.
    /^(grand|gross|invoice|bill)?total(amount|amt|value|fees?)?$|^net|(incl|including|with|after)(gst|tax)/,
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
    headings: [/^(item|product|goods|service)s?(name|description)?$/, /description|particulars|itemname/],
  },
  { name: 'hsn', label: 'HSN or SAC', headings: [/hsn|^sac/] },
  {
    name: 'quantity',
    label: 'Quantity',
    holds: 'numbers',
    headings: [
      /^(billed)?(qty|quantity)$/,
      /qty|quantity/,
      /^(noof)?(units|nos|pcs|pieces|hours|hrs|nights)$/,
    ],
  },
  { name: 'unit', label: 'Unit', headings: [/^(units?|uom|uqc|per)$/] },
  {
    name: 'price',
    label: 'Price of one unit',
    headings: [/^(item|unit|sale|selling)?(rate|price)(rs|inr|perunit)?$/],
  },
  {
    name: 'value',
    label: 'Value of the line, before tax',
    headings: [/taxable|taxexclusive|assessable/, /^(item|line)?(amount|value)$/],
    except: [/rate|%/],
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
    holds: 'amounts',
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
    headings: [/received|recd|paid|receipt|donation|deposit/, /credit/, /amount|amt/],
    except: [STILL_OWED, TERMS, /debit/],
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

export const READY_FIELDS: Record<ReadyKind, Field[]> = {
  statement: [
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
