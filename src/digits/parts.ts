import type { Value } from '../decimal/amount.js';

/** One piece of a formatted amount, as `formatToParts` returns it. Joining the values gives the whole text. */
export interface INRFormatPart {
  /**
   * What the piece is. The types are those of `Intl.NumberFormat`, with `'exponentPlusSign'` for the plus of an
   * exponent and `'ledger'` for "Cr" or "Dr".
   */
  type:
    | 'currency'
    | 'integer'
    | 'group'
    | 'decimal'
    | 'fraction'
    | 'compact'
    | 'minusSign'
    | 'plusSign'
    | 'percentSign'
    | 'approximatelySign'
    | 'exponentSeparator'
    | 'exponentMinusSign'
    | 'exponentPlusSign'
    | 'exponentInteger'
    | 'unit'
    | 'ledger'
    | 'literal';
  /** The text of the piece. */
  value: string;
}

/** One piece of a formatted range, as `formatRangeToParts` returns it. */
export interface INRFormatRangePart extends INRFormatPart {
  /** Whether the piece belongs to the first amount, to the second, or to both. */
  source: 'startRange' | 'endRange' | 'shared';
}

/** Writes amounts in one notation, such as compact or words, with its options already applied. */
export interface Writer {
  text(value: Value): string;
  parts(value: Value): INRFormatPart[];
}

/** A writer whose text is its parts, joined. */
export function writerOf(parts: Writer['parts']): Writer {
  return { parts, text: (value) => joinParts(parts(value)) };
}

export function literal(value: string): INRFormatPart {
  return { type: 'literal', value };
}

export function joinParts(parts: readonly INRFormatPart[]): string {
  let text = '';
  for (const part of parts) text += part.value;
  return text;
}
