import { POWERS } from '../../decimal/round.js';
import { figurePrinter, type Tail } from '../../digits/figure-printer.js';
import { LATIN_ZERO } from '../../digits/numbering-systems.js';
import type { Settings } from '../settings/settings.js';
import { figureStyleOf } from '../figures/affixes.js';

/** Takes a figure above 1 of at most 14 digits, without its decimal point. */
export type Printer = (units: number) => string;

/** A text's character codes, and the places of its digits from the right. */
export interface DigitTemplate {
  codes: number[];
  places: number[];
}

/** `String.fromCharCode` takes only so many arguments. */
const MAX_SYMBOL_LENGTH = 100;

/** Whether the text around a figure above 1 depends on nothing but its sign, its length and its compact unit. */
export function suitsTemplates({ numerals, options, currency, world, style, exponent }: Settings): boolean {
  const { length } = options.symbol ?? currency.symbol;
  return (
    !(numerals.digits ?? options.pattern ?? world ?? exponent) &&
    style !== 'unit' &&
    length <= MAX_SYMBOL_LENGTH
  );
}

/** For figures of `count` digits in all. */
export function makeTemplate(
  settings: Settings,
  negative: boolean,
  decimals: number,
  count: number,
  tail?: Tail,
): DigitTemplate {
  const sample = {
    negative,
    zero: false,
    integer: 2 * 10 ** (count - decimals - 1),
    fraction: '0'.repeat(decimals),
  };
  const codes: number[] = [];
  const places: number[] = [];
  for (const { type, value } of figurePrinter(figureStyleOf(settings))(sample, tail)) {
    for (let index = 0; index < value.length; index++) {
      if (type === 'integer' || type === 'fraction') places.unshift(codes.length);
      codes.push(value.charCodeAt(index));
    }
  }
  return { codes, places };
}

/** Fills the digits into a template of the right length. That makes one string, where joining pieces makes many. */
export function templatePrinter(
  settings: Settings,
  negative: boolean,
  decimals: number,
  tail?: Tail,
): Printer {
  const templates: (DigitTemplate | undefined)[] = [];
  return (units) => {
    let count = decimals + 1;
    while (units >= (POWERS[count] as number)) count++;
    const { codes, places } = (templates[count] ??= makeTemplate(settings, negative, decimals, count, tail));
    // Each half fits 32 bits, where division is quick.
    const high = Math.floor(units / 1e7) | 0;
    let rest = (units - high * 1e7) | 0;
    for (let index = 0; index < count; index++) {
      const next = (rest / 10) | 0;
      codes[places[index] as number] = LATIN_ZERO + rest - next * 10;
      rest = index === 6 ? high : next;
    }
    return String.fromCharCode.apply(null, codes);
  };
}
