import { toDecimal, type Value } from '../decimal/amount.js';
import { magnitude } from '../decimal/decimal.js';
import { toNativeDigits } from './numbering-systems.js';
import { figurePrinter, type FigureStyle, type Tail } from './figure-printer.js';
import { type Figure, toFigure } from './figure.js';
import { type INRFormatPart, type Writer, writerOf } from './parts.js';
import type { Exponent } from './pattern.js';
import type { Precision } from './precision.js';

export interface Scaling {
  /** The power of ten that the amount is multiplied by, for paise and percentages. */
  places: number;
  precision: Precision;
  exponent: Exponent | undefined;
}

/** ₹12,34,567.50, or what the pattern asks for. */
export function standardWriter(style: FigureStyle, scaling: Scaling): Writer {
  const print = figurePrinter(style);
  const { places, precision, exponent } = scaling;
  return writerOf((value) =>
    exponent
      ? print(...toScientific(value, exponent, scaling, style))
      : print(toFigure(value, places, precision)),
  );
}

function toScientific(
  value: Value,
  exponent: Exponent,
  { places, precision }: Scaling,
  { numerals }: FigureStyle,
): [Figure, Tail] {
  const { multiple, minDigits = 1, showsPlus, integerDigits = numerals.minInteger } = exponent;
  const decimal = toDecimal(value);
  const size = magnitude(decimal) + places;
  let power = multiple > 1 ? Math.floor(size / multiple) * multiple : size - integerDigits + 1;
  if (decimal.units === 0n) power = 0;
  let figure = toFigure(value, places - power, precision);
  if (String(figure.integer).length > integerDigits) {
    power += multiple;
    figure = toFigure(value, places - power, precision);
  }

  const parts: INRFormatPart[] = [{ type: 'exponentSeparator', value: 'E' }];
  if (power < 0) parts.push({ type: 'exponentMinusSign', value: '-' });
  else if (showsPlus) parts.push({ type: 'exponentPlusSign', value: '+' });
  const digits = String(Math.abs(power)).padStart(minDigits, '0');
  parts.push({ type: 'exponentInteger', value: toNativeDigits(digits, numerals.digits) });
  return [figure, parts];
}
