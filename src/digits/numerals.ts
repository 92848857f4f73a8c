import { toNativeDigits } from './numbering-systems.js';
import type { Figure } from './figure.js';
import type { INRFormatPart } from './parts.js';
import type { Grouping } from './pattern.js';

/** How the digits of a figure are laid out. */
export interface Numerals {
  grouping: Grouping | undefined;
  /** The fewest digits that the first group needs for any separator to appear. With 2, there is none in 1000. */
  minGrouping: number;
  /** The whole part is padded with zeros to this many digits. */
  minInteger: number;
  /** The ten digits, unless they are Latin. */
  digits?: readonly string[] | undefined;
  /** Whether a point is written after a whole number too, as the pattern `0.` asks. */
  showsPoint?: boolean | undefined;
}

export const GROUPINGS = {
  indian: { primary: 3, secondary: 2 },
  western: { primary: 3, secondary: 3 },
} satisfies Record<string, Grouping>;

function integerGroups(figure: Figure, numerals: Numerals): string[] {
  const { minInteger } = numerals;
  // The pattern `#.00` writes a half as ".50".
  if (minInteger === 0 && figure.integer === 0 && figure.fraction !== '') return [];
  return splitGroups(String(figure.integer).padStart(minInteger, '0'), numerals);
}

/** Splits whole digits into their groups: "1234567" gives `['12', '34', '567']` with Indian grouping. */
export function splitGroups(
  digits: string,
  { grouping, minGrouping }: Pick<Numerals, 'grouping' | 'minGrouping'>,
): string[] {
  if (!grouping || digits.length < grouping.primary + minGrouping) return [digits];
  const groups = [];
  let end = digits.length;
  let size = grouping.primary;
  while (end > 0) {
    groups.push(digits.slice(Math.max(end - size, 0), end));
    end -= size;
    size = grouping.secondary;
  }
  return groups.reverse();
}

/** Adds a figure's digits, separators and point to `parts`. */
export function pushNumeralParts(parts: INRFormatPart[], figure: Figure, numerals: Numerals): void {
  const start = parts.length;
  for (const group of integerGroups(figure, numerals)) {
    if (parts.length > start) parts.push({ type: 'group', value: ',' });
    parts.push({ type: 'integer', value: toNativeDigits(group, numerals.digits) });
  }
  if (figure.fraction !== '' || numerals.showsPoint) parts.push({ type: 'decimal', value: '.' });
  if (figure.fraction !== '')
    parts.push({ type: 'fraction', value: toNativeDigits(figure.fraction, numerals.digits) });
}
