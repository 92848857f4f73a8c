import { type Amount, INRFormat } from 'inr-format';

/** The most decimals that `INRFormat` writes. */
const PLACES = 100;

let plain: INRFormat | undefined;

/** An amount as plain decimal text, with no exponent. */
export function toPlainDecimal(amount: Amount): string {
  plain ??= new INRFormat({ style: 'decimal', useGrouping: false, maximumFractionDigits: PLACES });
  return plain.format(amount);
}

/** Multiplies by 10^`power`. */
export function shiftDecimal(amount: Amount, power: number): string {
  return toPlainDecimal(power === 0 ? amount : `${toPlainDecimal(amount)}e${power}`);
}

function toUnits(amount: Amount): bigint {
  const [integer = '', fraction = ''] = toPlainDecimal(amount).split('.');
  return BigInt(integer + fraction.padEnd(PLACES, '0'));
}

export function sumDecimals(amounts: readonly Amount[]): string {
  return toPlainDecimal(`${amounts.reduce((sum: bigint, amount) => sum + toUnits(amount), 0n)}e-${PLACES}`);
}

export function multiplyDecimals(a: Amount, b: Amount): string {
  return toPlainDecimal(`${toUnits(a) * toUnits(b)}e-${2 * PLACES}`);
}
