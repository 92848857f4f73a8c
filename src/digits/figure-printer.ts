import { type Figure, isOne } from './figure.js';
import { buildFrame, type Frame, type Framing } from './frame.js';
import { type Numerals, numeralText, pushNumeralParts } from './numerals.js';
import type { INRFormatPart } from './parts.js';
import { type SignDisplay, signOf } from './sign.js';

export interface Layout extends Framing {
  numerals: Numerals;
  signDisplay: SignDisplay;
}

/** What follows the digits directly: a compact unit or an exponent. */
export interface Tail {
  parts: readonly INRFormatPart[];
  text: string;
}

/** Writes a rounded figure in digits, inside its affixes. */
export class FigurePrinter {
  private readonly frames: (Frame | undefined)[] = [];

  constructor(private readonly layout: Layout) {}

  text(figure: Figure, tail?: Tail): string {
    const { before, after } = this.frame(figure, tail);
    const digits = numeralText(figure, this.layout.numerals);
    return before + (tail ? digits + tail.text : digits) + after;
  }

  parts(figure: Figure, tail?: Tail): INRFormatPart[] {
    const { prefix, suffix } = this.frame(figure, tail);
    const parts: INRFormatPart[] = [];
    pushCopies(parts, prefix);
    pushNumeralParts(parts, figure, this.layout.numerals);
    if (tail) pushCopies(parts, tail.parts);
    pushCopies(parts, suffix);
    return parts;
  }

  private frame(figure: Figure, tail: Tail | undefined): Frame {
    const sign = signOf(figure, this.layout.signDisplay);
    const singular = !tail && isOne(figure);
    return (this.frames[singular ? sign + 3 : sign] ??= buildFrame(this.layout, sign, singular));
  }
}

/** Callers may change the parts that they get, so shared ones are copied. */
function pushCopies(parts: INRFormatPart[], shared: readonly INRFormatPart[]): void {
  for (const { type, value } of shared) parts.push({ type, value });
}
