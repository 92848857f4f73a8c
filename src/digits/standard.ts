import { toDecimal, type Value } from '../decimal/amount.js';
import { magnitude } from '../decimal/decimal.js';
import { toNativeDigits } from './numbering-systems.js';
import { figurePrinter, type FigureStyle, type Tail } from './figure-printer.js';
import { type Figure, toFigure } from './figure.js';
import type { Numerals } from './numerals.js';
import { type INRFormatPart, type Writer, writerOf } from './parts.js';
import type { Exponent } from './pattern.js';
import type { Precision } from './precision.js';

export interface Scaling {
  /** The power of ten that the amount is multiplied by, for paise and percentages. */
  places: number;
  precision: Precision;
  exponent: Exponent | undefined;
}

/** The writer for standard notation, such as ₹12,34,567.50, and for notations with an exponent, such as 1.23E6. */
export function standardWriter(style: FigureStyle, scaling: Scaling): Writer {
  const print = figurePrinter(style);
  const { places, precision, exponent } = scaling;
  return writerOf((value) =>
    exponent
      ? print(...toScientific(value, exponent, scaling, style))
      : print(toFigure(value, places, precision)),
  );
}

/** Splits an amount into a figure and the parts of its exponent: 1234 becomes 1.234 and "E3". */
function toScientific(
  value: Value,
  exponent: Exponent,
  { places, precision }: Scaling,
  { numerals }: FigureStyle,
): [figure: Figure, exponent: Tail] {
  const { multiple, integerDigits = numerals.minInteger } = exponent;
  const decimal = toDecimal(value);
  const size = magnitude(decimal) + places;
  let power = multiple > 1 ? Math.floor(size / multiple) * multiple : size - integerDigits + 1;
  if (decimal.units === 0n) power = 0;

  let figure = toFigure(value, places - power, precision);
  // Rounding may add a digit, as when 9.99 becomes 10.0, and the exponent must then go up.
  if (String(figure.integer).length > integerDigits) {
    power += multiple;
    figure = toFigure(value, places - power, precision);
  }
  return [figure, exponentParts(power, exponent, numerals)];
}

function exponentParts(power: number, { minDigits = 1, showsPlus }: Exponent, numerals: Numerals): Tail {
  const parts: INRFormatPart[] = [{ type: 'exponentSeparator', value: 'E' }];
  if (power < 0) parts.push({ type: 'exponentMinusSign', value: '-' });
  else if (showsPlus) parts.push({ type: 'exponentPlusSign', value: '+' });
  const digits = String(Math.abs(power)).padStart(minDigits, '0');
  parts.push({ type: 'exponentInteger', value: toNativeDigits(digits, numerals.digits) });
  return parts;
}
