// The true forms of an amount, worked out without our code. An amount is a whole number of paise, and so is exact.
import Decimal from 'decimal.js';
import { between } from './choices.js';

const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const INDIAN = new Intl.NumberFormat('en-IN', TWO_DECIMALS);
const WESTERN = new Intl.NumberFormat('en-US', TWO_DECIMALS);

const BELOW_TWENTY = `Zero One Two Three Four Five Six Seven Eight Nine Ten
  Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen`.split(/\s+/);
const TENS = ['', '', 'Twenty', 'Thirty', 'Forty', 'Fifty', 'Sixty', 'Seventy', 'Eighty', 'Ninety'];
const SCALES = [
  { name: 'Crore', size: 10_000_000 },
  { name: 'Lakh', size: 100_000 },
  { name: 'Thousand', size: 1000 },
  { name: 'Hundred', size: 100 },
];

/** A positive amount. Each count of digits is as likely as another. */
export function randomPaise(random, leastDigits, mostDigits) {
  const digits = between(random, leastDigits, mostDigits);
  return between(random, 10 ** (digits - 1), 10 ** digits - 1);
}

export function sumOf(amounts) {
  return amounts.reduce((sum, paise) => sum + paise, 0);
}

/** A percentage of an amount, with half a paisa rounded away from zero. */
export function percentOf(paise, percent) {
  return new Decimal(paise)
    .times(percent)
    .dividedBy(100)
    .toDecimalPlaces(0, Decimal.ROUND_HALF_UP)
    .toNumber();
}

/** 12500050 gives '125000.5', the form in which `readSheet` gives an amount. */
export function toDecimal(paise) {
  return new Decimal(paise).dividedBy(100).toFixed();
}

/** 12500050 gives 125000.5. */
export function toRupees(paise) {
  return Number(toDecimal(paise));
}

/** 12500050 gives '125000.50'. */
export function toUngrouped(paise) {
  return new Decimal(paise).dividedBy(100).toFixed(2);
}

/** 12500050 gives '1,25,000.50'. */
export function toIndian(paise) {
  return INDIAN.format(toDecimal(paise));
}

/** 12500050 gives '125,000.50'. */
export function toWestern(paise) {
  return WESTERN.format(toDecimal(paise));
}

/** -12500050 gives '-₹1,25,000.50'. */
export function toFigures(paise) {
  const sign = paise < 0 ? '-' : '';
  return `${sign}₹${toIndian(Math.abs(paise))}`;
}

/** 125000 gives 'One Lakh Twenty-Five Thousand'. */
export function spellWhole(number) {
  if (number < 20) return BELOW_TWENTY[number];
  if (number < 100) {
    const tens = TENS[Math.floor(number / 10)];
    return number % 10 === 0 ? tens : `${tens}-${BELOW_TWENTY[number % 10]}`;
  }
  const { name, size } = SCALES.find((scale) => number >= scale.size);
  const start = `${spellWhole(Math.floor(number / size))} ${name}`;
  return number % size === 0 ? start : `${start} ${spellWhole(number % size)}`;
}

/** 12500050 gives 'One Lakh Twenty-Five Thousand Rupees and Fifty Paise'. */
export function toEnglish(paise) {
  if (paise < 0) return `Minus ${toEnglish(-paise)}`;
  const rupees = Math.floor(paise / 100);
  const rest = paise % 100;
  const start = `${spellWhole(rupees)} ${rupees === 1 ? 'Rupee' : 'Rupees'}`;
  return rest === 0 ? start : `${start} and ${spellWhole(rest)} ${rest === 1 ? 'Paisa' : 'Paise'}`;
}
