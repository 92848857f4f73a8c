import { toFigure } from '../../digits/figure.js';
import { numberSpan } from '../../digits/padding.js';
import { type INRFormatPart, type Writer, writerOf } from '../../digits/parts.js';
import type { Settings } from '../settings/settings.js';

/** The most decimals that `Intl` takes in every runtime. */
const MAX_DECIMALS = 20;

/** Under `style: 'unit'`, puts the runtime's words for the unit around the figure. */
export function withMeasure(writer: Writer, { style, options, pack, places, precision }: Settings): Writer {
  if (style !== 'unit') return writer;
  const { unit, unitDisplay } = options;
  const byDecimals: (Intl.NumberFormat | undefined)[] = [];
  return writerOf((value) => {
    // The unit's form depends on the digits shown: "1 kilogram", but "1.0 kilograms".
    const { integer, fraction } = toFigure(value, places, precision);
    const decimals = Math.min(fraction.length, MAX_DECIMALS);
    byDecimals[decimals] ??= new Intl.NumberFormat([pack.language, 'en'], {
      style,
      unit,
      unitDisplay,
      minimumFractionDigits: decimals,
    });
    // Intl writes the whole phrase, and our figure then replaces its number.
    const around = byDecimals[decimals].formatToParts(Number(`${integer}.${fraction}`)) as INRFormatPart[];
    const [start, end] = numberSpan(around);
    return [...around.slice(0, Math.max(start, 0)), ...writer.parts(value), ...around.slice(end)];
  });
}
