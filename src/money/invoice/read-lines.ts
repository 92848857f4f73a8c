import {
  abs,
  add,
  type Decimal,
  isLess,
  multiply,
  negate,
  ONE,
  shift,
  subtract,
  sum,
  toText,
  ZERO,
} from '../../decimal/decimal.js';
import { invalidOption, quote, rangeError } from '../../errors.js';
import { apportion } from '../apportion.js';
import { HUNDRED, type MoneyOptions, readDecimal, readRate, roundMoney, share } from '../arithmetic.js';
import type { Supply } from '../gst.js';
import { type Discounted, type GSTInvoiceLine, LINE_FIELDS, type Present, readFields } from './fields.js';

/** An invoice line with its amounts as exact decimals. `given` keeps the fields as the user passed them. */
export interface Line<Data> extends Supply {
  given: Present<GSTInvoiceLine<Data>>;
  quantity: Decimal;
  discount: Decimal;
}

/** The real GST rates below 1%. Any other rate below 1 is probably a fraction given by mistake: 0.18 for 18%. */
const SMALL_RATES = ['0', '0.1', '0.25'];

/**
 * Checks and reads one line. `place` names it in errors. `taxOptions` round its cess, and `options` everything else.
 */
export function readLine<Data>(
  line: GSTInvoiceLine<Data>,
  place: string,
  options: MoneyOptions,
  taxOptions: MoneyOptions,
): Line<Data> {
  const given = readFields<GSTInvoiceLine<Data>>(line, LINE_FIELDS, place);
  const price = readDecimal(given.price, `price of ${place}`);
  const quantity = readDecimal(given.quantity ?? 1, `quantity of ${place}`);
  const gross = roundMoney(multiply(price, quantity), options);
  const discount = readDiscount(given, gross, place, options);
  const unitCess = multiply(quantity, readRate(given.cessPerUnit ?? 0, `cessPerUnit of ${place}`));
  return {
    given,
    quantity,
    discount,
    value: subtract(gross, discount),
    rate: readGstRate(given.rate, `rate of ${place}`),
    cessRate: readPercent(given.cessRate ?? 0, `cessRate of ${place}`),
    // A credit note may negate the price in place of the quantity.
    unitCess: roundMoney(price.units < 0n ? negate(unitCess) : unitCess, taxOptions),
  };
}

/** Shares the whole invoice's discount among the lines, in proportion to their values, and takes it off them. */
export function shareDiscount<Data>(
  lines: Line<Data>[],
  invoice: Present<Discounted>,
  options: MoneyOptions,
): Line<Data>[] {
  const whole = sum(lines.map(({ value }) => value));
  const discount = readDiscount(invoice, whole, 'the invoice', options);
  if (discount.units === 0n) return lines;
  const shares = apportion(
    lines.map(({ value }) => multiply(value, abs(discount))),
    abs(whole),
    options,
  );
  return lines.map((line, index) => {
    const part = shares[index] ?? ZERO;
    return { ...line, value: subtract(line.value, part), discount: add(line.discount, part) };
  });
}

/** The discount on `value` in rupees, whether it was given in rupees or in percent. */
function readDiscount(
  { discount, discountRate }: Present<Discounted>,
  value: Decimal,
  place: string,
  options: MoneyOptions,
): Decimal {
  const amount = roundMoney(readDecimal(discount ?? 0, `discount of ${place}`), options);
  const rate = readPercent(discountRate ?? 0, `discountRate of ${place}`);
  if (amount.units !== 0n && rate.units !== 0n)
    throw invalidOption(`Give ${place} a discount or a discountRate, not both`);

  const rupees = add(amount, share(value, rate, HUNDRED, options));
  const hasOppositeSign = rupees.units * value.units < 0n;
  if (isLess(abs(value), abs(rupees)) || hasOppositeSign)
    throw rangeError(
      'invalid-amount',
      `The discount of ${place} must lie between 0 and its value of ${toText(value)}, and is ${toText(rupees)}`,
    );
  return rupees;
}

function readPercent(rate: unknown, label: string): Decimal {
  return readRate(hasPercentSign(rate) ? rate.trimEnd().slice(0, -1) : rate, label);
}

function hasPercentSign(rate: unknown): rate is string {
  return typeof rate === 'string' && rate.trimEnd().endsWith('%');
}

function readGstRate(given: unknown, label: string): Decimal {
  const rate = readPercent(given, label);
  const text = toText(rate);
  if (hasPercentSign(given) || !isLess(rate, ONE) || SMALL_RATES.includes(text)) return rate;
  const percent = toText(shift(rate, 2));
  throw rangeError(
    'invalid-amount',
    `The ${label} is in percent: write ${percent} for ${percent}%, or ${quote(`${text}%`)} if you mean that`,
  );
}
