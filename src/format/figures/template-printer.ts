import { POWERS } from '../../decimal/round.js';
import { LATIN_ZERO } from '../../digits/numbering-systems.js';
import { type Numerals, numeralText } from '../../digits/numerals.js';
import type { Settings } from '../settings/settings.js';

/** Takes a figure of at most 14 digits, without its decimal point. */
export type Printer = (units: number) => string;

/** A text's character codes, and the places of its digits from the right. */
interface Template {
  codes: number[];
  places: number[];
}

/** `String.fromCharCode` takes only so many arguments. */
const MAX_SYMBOL_LENGTH = 100;

export function suitsTemplates({ numerals, options, currency }: Settings): boolean {
  const { length } = options.symbol ?? currency.symbol;
  return !numerals.digits && numerals.minInteger === 1 && !options.pattern && length <= MAX_SYMBOL_LENGTH;
}

/** Fills the digits into a template of the right length. That makes one string, where joining pieces makes many. */
export function templatePrinter(
  before: string,
  after: string,
  numerals: Numerals,
  decimals: number,
): Printer {
  const templates: (Template | undefined)[] = [];

  function makeTemplate(count: number): Template {
    const figure = numeralText(
      { negative: false, zero: true, integer: 0, fraction: '0'.repeat(decimals) },
      { ...numerals, minInteger: count - decimals },
    );
    const places = Array.from(figure.matchAll(/0/g), ({ index }) => before.length + index).reverse();
    return { codes: (before + figure + after).split('').map((unit) => unit.charCodeAt(0)), places };
  }

  return (units) => {
    let count = decimals + 1;
    while (units >= (POWERS[count] as number)) count++;
    const { codes, places } = (templates[count] ??= makeTemplate(count));
    // Each half fits 32 bits, where division is quick.
    const high = Math.floor(units / 1e7) | 0;
    let rest = (units - high * 1e7) | 0;
    for (let index = 0; index < count; index++) {
      if (index === 7) rest = high;
      const next = (rest / 10) | 0;
      codes[places[index] as number] = LATIN_ZERO + rest - next * 10;
      rest = next;
    }
    return String.fromCharCode.apply(null, codes);
  };
}
