import { toDecimal, type Value } from '../../decimal/amount.js';
import { magnitude } from '../../decimal/decimal.js';
import { toNativeDigits } from '../../digits/numbering-systems.js';
import { FigurePrinter, type Tail } from '../../digits/figure-printer.js';
import { type Figure, toFigure } from '../../digits/figure.js';
import { type INRFormatPart, joinParts, type Writer } from '../../digits/parts.js';
import type { Exponent } from '../../digits/pattern.js';
import type { Settings } from '../settings/settings.js';

/** ₹12,34,567.50, or what the pattern asks for. */
export function standardWriter(settings: Settings): Writer {
  const printer = new FigurePrinter(settings);
  const { places, precision } = settings;
  const exponent = settings.pattern?.exponent;
  if (exponent) {
    return {
      text: (value) => printer.text(...toScientific(value, exponent, settings)),
      parts: (value) => printer.parts(...toScientific(value, exponent, settings)),
    };
  }
  return {
    text: (value) => printer.text(toFigure(value, places, precision)),
    parts: (value) => printer.parts(toFigure(value, places, precision)),
  };
}

function toScientific(
  value: Value,
  { multiple, minDigits, showsPlus }: Exponent,
  settings: Settings,
): [Figure, Tail] {
  const { places, precision, numerals } = settings;
  const decimal = toDecimal(value);
  const integerDigits = multiple > 1 ? multiple : numerals.minInteger;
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
  parts.push({ type: 'exponentInteger', value: toNativeDigits(digits, numerals.zero) });
  return [figure, { parts, text: joinParts(parts) }];
}
