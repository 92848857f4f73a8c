import { toNativeDigits } from './numbering-systems.js';
import type { Figure } from './figure.js';
import type { INRFormatPart } from './parts.js';
import type { Grouping } from './pattern.js';

/** How the digits of a figure are laid out. */
export interface Numerals {
  grouping: Grouping | undefined;
  /** The fewest digits that the first group needs for any separator to appear. */
  minGrouping: number;
  minInteger: number;
  /** The code point of the digit zero. */
  zero: number;
}

export const LAKH_GROUPING: Grouping = { primary: 3, secondary: 2 };

function integerGroups(figure: Figure, { grouping, minGrouping, minInteger }: Numerals): string[] {
  if (minInteger === 0 && figure.integer === 0 && figure.fraction !== '') return [];
  const digits = String(figure.integer).padStart(minInteger, '0');
  if (!grouping || digits.length < grouping.primary + minGrouping) return [digits];
  const last = digits.length - grouping.primary;
  const groups = [];
  for (
    let start = 0, end = last % grouping.secondary || grouping.secondary;
    end <= last;
    end += grouping.secondary
  ) {
    groups.push(digits.slice(start, end));
    start = end;
  }
  groups.push(digits.slice(last));
  return groups;
}

export function pushNumeralParts(parts: INRFormatPart[], figure: Figure, numerals: Numerals): void {
  const start = parts.length;
  for (const group of integerGroups(figure, numerals)) {
    if (parts.length > start) parts.push({ type: 'group', value: ',' });
    parts.push({ type: 'integer', value: toNativeDigits(group, numerals.zero) });
  }
  if (figure.fraction !== '') {
    parts.push(
      { type: 'decimal', value: '.' },
      { type: 'fraction', value: toNativeDigits(figure.fraction, numerals.zero) },
    );
  }
}

export function numeralText(figure: Figure, numerals: Numerals): string {
  let text = '';
  for (const group of integerGroups(figure, numerals)) text = text === '' ? group : `${text},${group}`;
  return toNativeDigits(figure.fraction === '' ? text : `${text}.${figure.fraction}`, numerals.zero);
}
