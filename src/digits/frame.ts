import { type INRFormatPart, literal } from './parts.js';
import type { Affixes } from './pattern.js';
import { ledgerSuffix, MINUS, PLUS, type Sign, UNSIGNED } from './sign.js';

/** What the frames of one formatter are made from. */
export interface Framing {
  positive: Affixes;
  negative?: Affixes | undefined;
  /** The text for `¤` to `¤¤¤¤¤`. */
  nameCurrency(placeholder: string, singular: boolean): string;
  /** A symbol that stays against the digits as it was typed. */
  ownSymbol?: string | undefined;
  ledger?: 'credit' | 'debit' | undefined;
}

const MINUS_SIGN: INRFormatPart = { type: 'minusSign', value: '-' };
const PLUS_SIGN: INRFormatPart = { type: 'plusSign', value: '+' };

/** What goes around a figure with this sign. `singular` chooses the form of the currency's name. */
export function buildFrame(framing: Framing, sign: Sign, singular: boolean): Affixes {
  const { ledger } = framing;
  const affixes = signedAffixes(framing, ledger ? UNSIGNED : sign);
  const prefix = fillCurrency(affixes.prefix, framing, singular, 'prefix');
  const suffix = fillCurrency(affixes.suffix, framing, singular, 'suffix');
  if (ledger) suffix.push(...ledgerSuffix(sign, ledger));
  return { prefix, suffix };
}

function signedAffixes({ positive, negative }: Framing, sign: Sign): Affixes {
  if (sign === UNSIGNED) return positive;
  if (sign === MINUS && negative) return negative;
  const isMinus = ({ type }: INRFormatPart): boolean => type === 'minusSign';
  if (negative && [...negative.prefix, ...negative.suffix].some(isMinus)) {
    const toPlus = (part: INRFormatPart): INRFormatPart => (isMinus(part) ? PLUS_SIGN : part);
    return { prefix: negative.prefix.map(toPlus), suffix: negative.suffix.map(toPlus) };
  }
  return { prefix: [sign === PLUS ? PLUS_SIGN : MINUS_SIGN, ...positive.prefix], suffix: positive.suffix };
}

function fillCurrency(
  affix: readonly INRFormatPart[],
  framing: Framing,
  singular: boolean,
  side: keyof Affixes,
): INRFormatPart[] {
  const parts = affix.map((part) =>
    part.type === 'currency' ? { type: part.type, value: framing.nameCurrency(part.value, singular) } : part,
  );
  // As in ICU, letters are kept off the digits by a no-break space.
  const inner = parts[side === 'prefix' ? parts.length - 1 : 0];
  if (inner?.type === 'currency' && inner.value !== framing.ownSymbol) {
    if (side === 'prefix' && /[^\p{S}\p{Z}]$/u.test(inner.value)) parts.push(literal('\u00a0'));
    if (side === 'suffix' && /^[^\p{S}\p{Z}]/u.test(inner.value)) parts.unshift(literal('\u00a0'));
  }
  return parts;
}
