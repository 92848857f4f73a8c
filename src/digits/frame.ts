// A frame is the prefix and the suffix around a figure's digits, with the sign and the currency filled in.
import { type INRFormatPart, literal } from './parts.js';
import type { Affixes } from './pattern.js';
import { ledgerSuffix, MINUS, PLUS, type Sign, UNSIGNED } from './sign.js';

/** What the frames of one formatter are made from. */
export interface Framing {
  positive: Affixes;
  negative?: Affixes | undefined;
  /** The text for a pattern's currency placeholder, which is one to five `¤` signs. */
  nameCurrency(placeholder: string, singular: boolean): string;
  /** The user's own `symbol`. It is written exactly as given, with no space added before the digits. */
  ownSymbol?: string | undefined;
  /** The positive side, if "Cr" and "Dr" are written in place of a sign. */
  ledger?: 'credit' | 'debit' | undefined;
}

const MINUS_SIGN: INRFormatPart = { type: 'minusSign', value: '-' };
const PLUS_SIGN: INRFormatPart = { type: 'plusSign', value: '+' };

const NO_BREAK_SPACE = '\u00a0';
/** These match "INR" but not "₹": a text whose last, or first, character is neither a symbol nor a space. */
const ENDS_IN_LETTER = /[^\p{S}\p{Z}]$/u;
const STARTS_WITH_LETTER = /^[^\p{S}\p{Z}]/u;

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

  // A plus goes where the negative pattern has its minus. Otherwise the sign goes before the positive prefix.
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

  // As in ICU, a no-break space separates letters from the digits: "INR 5", but "₹5".
  const besideDigits = parts[side === 'prefix' ? parts.length - 1 : 0];
  if (besideDigits?.type === 'currency' && besideDigits.value !== framing.ownSymbol) {
    if (side === 'prefix' && ENDS_IN_LETTER.test(besideDigits.value)) parts.push(literal(NO_BREAK_SPACE));
    if (side === 'suffix' && STARTS_WITH_LETTER.test(besideDigits.value))
      parts.unshift(literal(NO_BREAK_SPACE));
  }
  return parts;
}
