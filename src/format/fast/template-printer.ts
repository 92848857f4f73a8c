// The fast paths of figures write the digits into a template: the character codes of a sample figure of the same
// length, such as "₹2,00,000.00". That makes one string, where joining the pieces of a figure makes many.
import { POWERS } from '../../decimal/round.js';
import { figurePrinter, type Tail } from '../../digits/figure-printer.js';
import { LATIN_ZERO } from '../../digits/numbering-systems.js';
import { figureStyleOf } from '../figures/affixes.js';
import type { Settings } from '../settings/settings.js';

/** Writes a figure that is given without its decimal point: 150 for 1.50. It must be above 1, with at most 14 digits. */
export type Printer = (units: number) => string;

export interface DigitTemplate {
  /** The character codes of the whole text. */
  codes: number[];
  /** The index in `codes` of each digit, starting from the last digit. */
  digitIndexes: number[];
}

/** What the figures of one template have in common, apart from their length. */
export interface TemplateShape {
  negative: boolean;
  decimals: number;
  tail?: Tail;
}

/** `String.fromCharCode` takes only so many arguments. */
const MAX_SYMBOL_LENGTH = 100;

/** `roundNumber` gives at most 14 digits, and rounding up may add one. */
const MAX_DIGITS = 15;

/** Whether the text around a figure above 1 depends on nothing but its sign, its length and its compact unit. */
export function suitsTemplates({ numerals, options, currency, world, style, exponent }: Settings): boolean {
  const hasLatinDigits = numerals.digits === undefined;
  const isPlain = !options.pattern && !world && !exponent && style !== 'unit';
  const symbol = options.symbol ?? currency.symbol;
  return hasLatinDigits && isPlain && symbol.length <= MAX_SYMBOL_LENGTH;
}

/** The template for figures of `digitCount` digits, with their decimals. The general path writes its sample. */
export function makeTemplate(settings: Settings, shape: TemplateShape, digitCount: number): DigitTemplate {
  const { negative, decimals, tail } = shape;
  // The sample starts with 2, since a 1 could give the currency's name in the singular.
  const integer = 2 * 10 ** (digitCount - decimals - 1);
  const sample = { negative, zero: false, integer, fraction: '0'.repeat(decimals) };

  const codes: number[] = [];
  const digitIndexes: number[] = [];
  for (const { type, value } of figurePrinter(figureStyleOf(settings))(sample, tail)) {
    for (let index = 0; index < value.length; index++) {
      if (type === 'integer' || type === 'fraction') digitIndexes.unshift(codes.length);
      codes.push(value.charCodeAt(index));
    }
  }
  return { codes, digitIndexes };
}

/** Gives a printer that keeps one template for each length of figure. */
export function templatePrinter(settings: Settings, shape: TemplateShape): Printer {
  const templates = new Array<DigitTemplate | undefined>(MAX_DIGITS + 1).fill(undefined);
  const fewestDigits = shape.decimals + 1;
  return (units) => {
    let digitCount = fewestDigits;
    while (units >= (POWERS[digitCount] as number)) digitCount++;
    templates[digitCount] ??= makeTemplate(settings, shape, digitCount);
    const template = templates[digitCount] as DigitTemplate;
    fillDigits(template, units);
    return String.fromCharCode.apply(null, template.codes);
  };
}

/** Writes the digits from the last one. The last seven are taken apart from the rest, since 32-bit division is quick. */
function fillDigits({ codes, digitIndexes }: DigitTemplate, units: number): void {
  const beforeLastSeven = Math.floor(units / 1e7) | 0;
  let rest = (units - beforeLastSeven * 1e7) | 0;
  for (let place = 0; place < digitIndexes.length; place++) {
    if (place === 7) rest = beforeLastSeven;
    const tens = (rest / 10) | 0;
    codes[digitIndexes[place] as number] = LATIN_ZERO + rest - tens * 10;
    rest = tens;
  }
}
