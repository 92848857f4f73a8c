import type { FigureStyle } from '../../digits/figure-printer.js';
import { type INRFormatPart, literal } from '../../digits/parts.js';
import type { Affixes } from '../../digits/pattern.js';
import type { Settings } from '../settings/settings.js';

const SYMBOL: INRFormatPart = { type: 'currency', value: '¤' };

/** In a pattern, a single ¤ follows the `currencyDisplay` option, and a longer row of them chooses for itself. */
const DISPLAY_BY_PLACEHOLDER: Partial<Record<string, 'code' | 'name' | 'narrowSymbol'>> = {
  '¤¤': 'code',
  '¤¤¤': 'name',
  '¤¤¤¤': 'narrowSymbol',
  '¤¤¤¤¤': 'narrowSymbol',
};

/** Takes from the settings what is needed to print a figure with its prefix and suffix. */
export function figureStyleOf(settings: Settings): FigureStyle {
  const { numerals, signDisplay, options, pattern } = settings;
  const { positive, negative } = pattern ?? styleAffixes(settings);
  return {
    numerals,
    signDisplay,
    positive,
    negative,
    nameCurrency: (placeholder, singular) => fillPlaceholder(placeholder, settings, singular),
    ownSymbol: options.symbol,
    ledger: options.ledger,
  };
}

/** What stands before and after a figure where no pattern says so. */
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

/** The symbol, code or name that stands for a placeholder such as ¤¤. */
function fillPlaceholder(placeholder: string, { currency, options }: Settings, singular: boolean): string {
  const display = DISPLAY_BY_PLACEHOLDER[placeholder] ?? options.currencyDisplay;
  if (display === 'code') return currency.code;
  if (display === 'name') return (singular && currency.names.one) || currency.names.other;
  return options.symbol ?? (display === 'narrowSymbol' ? currency.narrowSymbol : currency.symbol);
}
