import { type Figure, isOne } from './figure.js';
import { buildFrame, type Framing } from './frame.js';
import { type Numerals, pushNumeralParts } from './numerals.js';
import type { INRFormatPart } from './parts.js';
import type { Affixes } from './pattern.js';
import { type SignDisplay, signOf } from './sign.js';

/** Everything about how a rounded figure is written. */
export interface FigureStyle extends Framing {
  numerals: Numerals;
  signDisplay: SignDisplay;
}

/** What follows the digits directly: a compact unit or an exponent. */
export type Tail = readonly INRFormatPart[];

/** Returns a function that writes a rounded figure as parts: its prefix, digits, tail and suffix. */
export function figurePrinter(style: FigureStyle): (figure: Figure, tail?: Tail) => INRFormatPart[] {
  // The affixes for each sign, built when they are first needed. A currency's name may differ after "1".
  const pluralFrames: (Affixes | undefined)[] = [];
  const singularFrames: (Affixes | undefined)[] = [];
  return (figure, tail) => {
    const sign = signOf(figure, style.signDisplay);
    const singular = !tail && isOne(figure);
    const frames = singular ? singularFrames : pluralFrames;
    frames[sign] ??= buildFrame(style, sign, singular);
    const { prefix, suffix } = frames[sign];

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
