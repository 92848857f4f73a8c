import { checkOptions } from '../../options/check-options.js';
import { isEmpty, omit } from '../../options/records.js';
import { FORMAT_RULES } from './option-rules.js';
import type { INRFormatOptions } from './options.js';
import { toLongForms } from './shorthands.js';

type Options = INRFormatOptions;
type Name = keyof Options;

const FRACTION: Name[] = ['minimumFractionDigits', 'maximumFractionDigits', 'roundDigits'];
const SIGNIFICANT: Name[] = ['minimumSignificantDigits', 'maximumSignificantDigits'];

/** The defaults that a call sets aside, besides those that it names. Both are in their long forms. */
const SET_ASIDE: [reason: string, holds: (call: Options, defaults: Options) => unknown, names: Name[]][] = [
  ['it asks for figures', ({ notation }) => notation && notation !== 'words', ['words']],
  ['it asks for words', ({ notation }, { words }) => notation === 'words' && !words, ['words']],
  ['it gives the decimals', saysFraction, FRACTION],
  [
    'significant digits would overrule its decimals',
    (call, defaults) => saysFraction(call) && !(call.roundingPriority ?? defaults.roundingPriority),
    SIGNIFICANT,
  ],
  ['a code or a name would hide its symbol', ({ symbol }) => symbol !== undefined, ['currencyDisplay']],
  [
    'the digits that suit a compact figure would round the amount on a cheque',
    (call, defaults) => call.notation === 'words' && defaults.notation === 'compact',
    [...FRACTION, ...SIGNIFICANT, 'round', 'roundingMode'],
  ],
  [
    'a default of "Rs. " or "INR" must not label its dollars',
    (call, defaults) => call.currency && currencyCode(call) !== currencyCode(defaults),
    ['symbol', 'currencyWord'],
  ],
];

/** Lays a call's options over defaults. Where they say the same thing in two spellings, the call wins. */
export function layerOptions<Layered extends Options>(defaults: Layered, call: Layered): Layered {
  if (isEmpty(call)) return defaults;
  if (isEmpty(defaults)) return call;
  // Spelling it out would hide a bad value under another name.
  checkOptions(
    { compact: call.compact, compactStyle: call.compactStyle, decimals: call.decimals },
    FORMAT_RULES,
  );
  const [below, above] = [toLongForms(defaults), toLongForms(call)];
  const names = SET_ASIDE.flatMap(([, holds, some]) => (holds(above, below) ? some : []));
  if ((below.notation === 'compact' || below.notation === 'words') && call[below.notation] === false)
    names.push('notation');
  // The length in `compact: 'long'` goes with it, where the call names a form of its own.
  const namesForm = call.compact !== undefined || (above.notation ?? 'compact') !== 'compact';
  if (namesForm && !(defaults.compactDisplay ?? defaults.compactStyle)) names.push('compactDisplay');
  return { ...omit(below, ...names), ...keptFractionBound(below, above), ...above } as Layered;
}

/** The options in words or compact form, unless they ask for that form in a way of their own. */
export function inNotation<Layered extends Options>(
  notation: 'words' | 'compact',
  defaults: Layered,
): Layered {
  const call: Options = { [notation]: typeof defaults[notation] === 'string' ? defaults[notation] : true };
  return layerOptions(defaults, call as Layered);
}

function saysFraction(options: Options): boolean {
  return FRACTION.some((name) => options[name] !== undefined);
}

function currencyCode({ currency = 'INR' }: Options): string {
  const code: unknown = typeof currency === 'object' ? currency.code : currency;
  return String(code).toUpperCase();
}

/** A call that sets one bound of the decimals keeps the default's other bound, if the two agree. */
function keptFractionBound(defaults: Options, call: Options): Options {
  const bounds = (options: Options): (number | undefined)[] => [
    options.minimumFractionDigits,
    options.maximumFractionDigits ?? options.roundDigits,
  ];
  const [[min, max], [defaultMin, defaultMax]] = [bounds(call), bounds(defaults)];
  if (min === undefined && max !== undefined && defaultMin !== undefined)
    return { minimumFractionDigits: Math.min(defaultMin, max) };
  if (max === undefined && min !== undefined && defaultMax !== undefined)
    return { maximumFractionDigits: Math.max(defaultMax, min) };
  return {};
}
