import type { Value } from '../decimal/amount.js';

export interface INRFormatPart {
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
  value: string;
}

export interface INRFormatRangePart extends INRFormatPart {
  source: 'startRange' | 'endRange' | 'shared';
}

/** One notation, with its options already applied. */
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
