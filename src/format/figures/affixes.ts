import { type INRFormatPart, joinParts, literal } from '../../digits/parts.js';
import type { Affixes } from '../../digits/pattern.js';
import type { Settings } from '../settings/settings.js';
import { ledgerSuffix, MINUS, PLUS, type Sign, UNSIGNED } from '../../digits/sign.js';

/** Finished affixes, as parts and as text. */
export interface Frame extends Affixes {
  before: string;
  after: string;
}

const SYMBOL: INRFormatPart = { type: 'currency', value: '¤' };
const MINUS_SIGN: INRFormatPart = { type: 'minusSign', value: '-' };
const PLUS_SIGN: INRFormatPart = { type: 'plusSign', value: '+' };

/** What goes around a figure with this sign. `singular` chooses the form of the currency's name. */
export function buildFrame(settings: Settings, sign: Sign, singular: boolean): Frame {
  const { ledger } = settings.options;
  const affixes = signedAffixes(settings, ledger ? UNSIGNED : sign);
  const prefix = nameCurrency(affixes.prefix, settings, singular, 'prefix');
  const suffix = nameCurrency(affixes.suffix, settings, singular, 'suffix');
  if (ledger) suffix.push(...ledgerSuffix(sign, ledger));
  return { prefix, suffix, before: joinParts(prefix), after: joinParts(suffix) };
}

function styleAffixes({ style, options }: Settings): { positive: Affixes; negative?: Affixes } {
  if (style !== 'currency') {
    return {
      positive: { prefix: [], suffix: style === 'percent' ? [{ type: 'percentSign', value: '%' }] : [] },
    };
  }
  if (options.currencyDisplay === 'name') return { positive: { prefix: [], suffix: [literal(' '), SYMBOL] } };
  const positive = { prefix: [SYMBOL], suffix: [] };
  return options.currencySign === 'accounting'
    ? { positive, negative: { prefix: [literal('('), SYMBOL], suffix: [literal(')')] } }
    : { positive };
}

function signedAffixes(settings: Settings, sign: Sign): Affixes {
  const { positive, negative } = settings.pattern ?? styleAffixes(settings);
  if (sign === UNSIGNED) return positive;
  if (sign === MINUS && negative) return negative;
  const isMinus = ({ type }: INRFormatPart): boolean => type === 'minusSign';
  if (negative && [...negative.prefix, ...negative.suffix].some(isMinus)) {
    const toPlus = (part: INRFormatPart): INRFormatPart => (isMinus(part) ? PLUS_SIGN : part);
    return { prefix: negative.prefix.map(toPlus), suffix: negative.suffix.map(toPlus) };
  }
  return { prefix: [sign === PLUS ? PLUS_SIGN : MINUS_SIGN, ...positive.prefix], suffix: positive.suffix };
}

function nameCurrency(
  affix: readonly INRFormatPart[],
  settings: Settings,
  singular: boolean,
  side: keyof Affixes,
): INRFormatPart[] {
  const parts = affix.map((part) =>
    part.type === 'currency'
      ? { type: part.type, value: currencyText(part.value, settings, singular) }
      : part,
  );
  // As in ICU, letters are kept off the digits by a no-break space. The user's own symbol stays as typed.
  const inner = parts.at(side === 'prefix' ? -1 : 0);
  if (inner?.type === 'currency' && inner.value !== '₹' && inner.value !== settings.options.symbol) {
    if (side === 'prefix' && /[^\p{S}\p{Z}]$/u.test(inner.value)) parts.push(literal('\u00a0'));
    if (side === 'suffix' && /^[^\p{S}\p{Z}]/u.test(inner.value)) parts.unshift(literal('\u00a0'));
  }
  return parts;
}

function currencyText(placeholder: string, { currency, options }: Settings, singular: boolean): string {
  const display = placeholder === '¤' ? options.currencyDisplay : placeholder === '¤¤' ? 'code' : 'name';
  if (display === 'code') return currency.code;
  if (display === 'name') return (singular && currency.names.one) || currency.names.other;
  return options.symbol ?? (display === 'narrowSymbol' ? currency.narrowSymbol : currency.symbol);
}
