import { checkOptions } from '../../options/check-options.js';
import { isEmpty, omit } from '../../options/records.js';
import { FORMAT_RULES } from './option-rules.js';
import type { INRFormatOptions } from './options.js';
import { toLongForms } from './shorthands.js';

type Options = INRFormatOptions;
type Name = keyof Options;

const FRACTION: Name[] = ['minimumFractionDigits', 'maximumFractionDigits', 'roundDigits'];
const SIGNIFICANT: Name[] = ['minimumSignificantDigits', 'maximumSignificantDigits'];

/** A case in which a call cancels defaults that it does not name. Both sets of options are in their long forms. */
interface Override {
  applies: (call: Options, defaults: Options) => boolean;
  drops: Name[];
}

const OVERRIDES: Override[] = [
  // The call asks for figures.
  { applies: ({ notation }) => Boolean(notation) && notation !== 'words', drops: ['words'] },
  // The call asks for words, which a default of `words: false` would contradict.
  { applies: ({ notation }, { words }) => notation === 'words' && !words, drops: ['words'] },
  // The call gives its own decimals.
  { applies: setsDecimals, drops: FRACTION },
  // Significant digits would overrule the call's decimals.
  {
    applies: (call, defaults) => setsDecimals(call) && !(call.roundingPriority ?? defaults.roundingPriority),
    drops: SIGNIFICANT,
  },
  // The currency's code or name would hide the call's symbol.
  { applies: ({ symbol }) => symbol !== undefined, drops: ['currencyDisplay'] },
  // The digits that suit a compact figure would round the amount on a cheque.
  {
    applies: (call, defaults) => call.notation === 'words' && defaults.notation === 'compact',
    drops: [...FRACTION, ...SIGNIFICANT, 'round', 'roundingMode'],
  },
  // A default of "Rs. " or "INR" must not label the call's dollars.
  {
    applies: (call, defaults) => Boolean(call.currency) && currencyCode(call) !== currencyCode(defaults),
    drops: ['symbol', 'currencyWord'],
  },
];

/** Lays a call's options over defaults. Where they say the same thing in two spellings, the call wins. */
export function layerOptions<Layered extends Options>(defaults: Layered, call: Layered): Layered {
  if (isEmpty(call)) return defaults;
  if (isEmpty(defaults)) return call;
  // The shorthands are checked first, so that an error names the option that the user wrote.
  checkOptions(
    { compact: call.compact, compactStyle: call.compactStyle, decimals: call.decimals },
    FORMAT_RULES,
  );
  const longDefaults = toLongForms(defaults);
  const longCall = toLongForms(call);
  const dropped = OVERRIDES.filter(({ applies }) => applies(longCall, longDefaults)).flatMap(
    ({ drops }) => drops,
  );

  // `compact: false` and `words: false` switch that notation off.
  const { notation } = longDefaults;
  if ((notation === 'compact' || notation === 'words') && call[notation] === false) dropped.push('notation');

  // The length in a default of `compact: 'long'` does not outlast a call that chooses its own notation.
  const choosesNotation = call.compact !== undefined || (longCall.notation ?? 'compact') !== 'compact';
  if (choosesNotation && !(defaults.compactDisplay ?? defaults.compactStyle)) dropped.push('compactDisplay');

  const keptBound = keptFractionBound(longDefaults, longCall);
  return { ...omit(longDefaults, ...dropped), ...keptBound, ...longCall } as Layered;
}

/** Switches options to words or to compact form. A choice such as `words: 'cheque'` or `compact: 'long'` is kept. */
export function inNotation<Layered extends Options>(
  notation: 'words' | 'compact',
  defaults: Layered,
): Layered {
  const call: Options = { [notation]: typeof defaults[notation] === 'string' ? defaults[notation] : true };
  return layerOptions(defaults, call as Layered);
}

function setsDecimals(options: Options): boolean {
  return FRACTION.some((name) => options[name] !== undefined);
}

function currencyCode({ currency = 'INR' }: Options): string {
  const code: unknown = typeof currency === 'object' ? currency.code : currency;
  return String(code).toUpperCase();
}

/** A call that sets one bound of the decimals keeps the other bound of the defaults, moved as far as it must be. */
function keptFractionBound(defaults: Options, call: Options): Options {
  const min = call.minimumFractionDigits;
  const max = call.maximumFractionDigits ?? call.roundDigits;
  const defaultMin = defaults.minimumFractionDigits;
  const defaultMax = defaults.maximumFractionDigits ?? defaults.roundDigits;
  if (min === undefined && max !== undefined && defaultMin !== undefined)
    return { minimumFractionDigits: Math.min(defaultMin, max) };
  if (max === undefined && min !== undefined && defaultMax !== undefined)
    return { maximumFractionDigits: Math.max(defaultMax, min) };
  return {};
}
