import { type Figure, isOne } from './figure.js';
import { buildFrame, type Framing } from './frame.js';
import { type Numerals, pushNumeralParts } from './numerals.js';
import type { INRFormatPart } from './parts.js';
import type { Affixes } from './pattern.js';
import { type SignDisplay, signOf } from './sign.js';

export interface FigureStyle extends Framing {
  numerals: Numerals;
  signDisplay: SignDisplay;
}

/** What follows the digits directly: a compact unit or an exponent. */
export type Tail = readonly INRFormatPart[];

/** Gives a function that writes a rounded figure in digits, inside its affixes. */
export function figurePrinter(style: FigureStyle): (figure: Figure, tail?: Tail) => INRFormatPart[] {
  const frames: (Affixes | undefined)[] = [];
  return (figure, tail) => {
    const sign = signOf(figure, style.signDisplay);
    const singular = !tail && isOne(figure);
    const { prefix, suffix } = (frames[singular ? sign + 3 : sign] ??= buildFrame(style, sign, singular));
    const parts: INRFormatPart[] = [];
    pushCopies(parts, prefix);
    pushNumeralParts(parts, figure, style.numerals);
    if (tail) pushCopies(parts, tail);
    pushCopies(parts, suffix);
    return parts;
  };
}

/** Callers may change the parts that they get, so shared ones are copied. */
function pushCopies(parts: INRFormatPart[], shared: readonly INRFormatPart[]): void {
  for (const { type, value } of shared) parts.push({ type, value });
}
