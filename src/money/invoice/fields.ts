// The input of `gstInvoice`: its types, and the rules by which its fields are checked.
import type { Amount } from '../../decimal/amount.js';
import {
  ANYTHING,
  BOOLEAN,
  checkOptions,
  integerRule,
  type OptionRule,
  type OptionRules,
} from '../../options/check-options.js';

/** A discount on a line or on a whole invoice. Give at most one of the two fields. */
export interface Discounted {
  /** The discount in rupees, taken off before tax. Default 0. */
  discount?: Amount | null;
  /** The discount in percent. Default 0. */
  discountRate?: Amount | null;
}

/** One line of an invoice. A field that is `null` counts as left out. */
export interface GSTInvoiceLine<Data = unknown> extends Discounted {
  /** The price of one unit. */
  price: Amount;
  /** The number of units. Default 1. */
  quantity?: Amount | null;
  /** The GST rate, in percent: `18` or `'18%'`. */
  rate: Amount;
  /** The cess, as a percentage of the taxable value. Default 0. */
  cessRate?: Amount | null;
  /** The cess in rupees for each unit of the quantity. Default 0. */
  cessPerUnit?: Amount | null;
  /** The HSN or SAC code. */
  hsn?: string | number | null;
  /** The unit of the quantity, such as `'KGS'`. */
  unit?: string | null;
  /** What is sold. */
  description?: string | null;
  /** Any data of your own. It is returned unchanged with the line. */
  data?: Data;
}

/** An amount that is added to an invoice after tax. */
export interface Adjustment {
  /** What the amount is for. */
  description?: string | null;
  /** The amount in rupees. A negative amount lowers the total. */
  amount: Amount;
}

/**
 * The input of `gstInvoice`. A discount on the whole invoice is shared among the lines in proportion to their
 * values.
 */
export interface GSTInvoiceInput<Data = unknown> extends Discounted {
  /** The goods and services that are sold. */
  lines: readonly GSTInvoiceLine<Data>[];
  /** Amounts that are added after tax, such as a deposit or TCS. An advance is a negative amount. */
  adjustments?: readonly Adjustment[] | null;
  /** Whether to charge IGST in place of CGST and SGST. Default `false`. */
  interState?: boolean | null;
  /** Whether prices and discounts already include the tax. Default `false`. */
  inclusive?: boolean | null;
  /** Whether the buyer pays the tax directly. It is then shown, but left out of the total. Default `false`. */
  reverseCharge?: boolean | null;
  /**
   * `'line'` rounds the tax of each line. `'rate'` rounds the tax once for each rate, and shares it among the lines
   * at that rate. Default `'line'`.
   */
  roundTax?: 'line' | 'rate' | null;
  /** The number of decimals in each tax. Default: the `precision` option. */
  taxPrecision?: number | null;
  /** Whether to round the total to the nearest rupee. Default `true`. */
  roundTotal?: boolean | null;
}

const LABEL: OptionRule = {
  expects: 'a string',
  accepts: (value) => typeof value === 'string' || Number.isFinite(value),
};

// The nearest name to "discountPercent" is `discount`, and suggesting it would turn 5% into ₹5.
// So the suggestion names both fields, each with its unit.
const DISCOUNT: OptionRule = { ...ANYTHING, suggestion: 'discountRate (in percent) or discount (in rupees)' };
const CESS: OptionRule = {
  ...ANYTHING,
  suggestion: 'cessRate (in percent) or cessPerUnit (in rupees a unit)',
};

export const LINE_FIELDS: OptionRules<GSTInvoiceLine> = {
  price: ANYTHING,
  quantity: ANYTHING,
  discount: DISCOUNT,
  discountRate: DISCOUNT,
  rate: ANYTHING,
  cessRate: CESS,
  cessPerUnit: CESS,
  hsn: LABEL,
  unit: LABEL,
  description: LABEL,
  data: ANYTHING,
};

export const ADJUSTMENT_FIELDS: OptionRules<Adjustment> = { description: LABEL, amount: ANYTHING };

export const INVOICE_FIELDS: OptionRules<GSTInvoiceInput> = {
  lines: ANYTHING,
  discount: DISCOUNT,
  discountRate: DISCOUNT,
  adjustments: ANYTHING,
  interState: BOOLEAN,
  inclusive: BOOLEAN,
  reverseCharge: BOOLEAN,
  roundTax: ['line', 'rate'],
  taxPrecision: /* @__PURE__ */ integerRule(0, 20),
  roundTotal: BOOLEAN,
};

/** The same fields, none of which is `null`. */
export type Present<Fields> = { [Name in keyof Fields]: Exclude<Fields[Name], null> };

/**
 * Gives a checked copy without the fields that are `null`. Known fields are also read from inherited getters, which
 * the rows of database libraries often use.
 */
export function readFields<Fields extends object>(
  given: Fields,
  rules: OptionRules<Fields>,
  label: string,
): Present<Fields> {
  const names = [...Object.keys(given), ...Object.keys(rules)] as (keyof Fields)[];
  const present = Object.fromEntries(names.map((name) => [name, given[name] ?? undefined])) as Fields;
  return checkOptions(present, rules, label) as Present<Fields>;
}
