import { type AdapterOptions, isEmpty, type Name, omit } from './options.js';

/** The options in words or compact form, unless they ask for that form in a way of their own. */
export function inNotation(notation: 'words' | 'compact', defaults: AdapterOptions): AdapterOptions {
  return layerOptions(defaults, {
    [notation]: typeof defaults[notation] === 'string' ? defaults[notation] : true,
  });
}

/** Lays a call's options over defaults. Where they say the same thing in two spellings, the call wins. */
export function layerOptions(defaults: AdapterOptions, call: AdapterOptions): AdapterOptions {
  if (isEmpty(call)) return defaults;
  if (isEmpty(defaults)) return call;
  const kept = omit(defaults, ...overriddenBy(call, defaults));
  if (typeof kept.compact === 'string' && (call.compactDisplay ?? call.compactStyle)) kept.compact = true;
  return { ...kept, ...keptFractionBound(defaults, call), ...call };
}

const FRACTION: Name[] = ['decimals', 'minimumFractionDigits', 'maximumFractionDigits', 'roundDigits'];
const SIGNIFICANT: Name[] = ['minimumSignificantDigits', 'maximumSignificantDigits'];

function overriddenBy(call: AdapterOptions, defaults: AdapterOptions): Name[] {
  const says = (names: Name[]): boolean => names.some((name) => call[name] !== undefined);
  const notation = call.notation ?? (call.compact ? 'compact' : call.words ? 'words' : undefined);
  const names: Name[] = [];
  for (const shorthand of ['compact', 'words'] as const) {
    if (notation && (notation !== shorthand || !defaults[shorthand])) names.push(shorthand);
    if (notation ?? (call[shorthand] === false && defaults.notation === shorthand)) names.push('notation');
  }
  if (typeof call.compact === 'string' || says(['compactDisplay', 'compactStyle']))
    names.push('compactDisplay', 'compactStyle');
  if (says(FRACTION))
    names.push(...FRACTION, ...((call.roundingPriority ?? defaults.roundingPriority) ? [] : SIGNIFICANT));
  if (call.symbol !== undefined) names.push('currencyDisplay');
  // The digits that suit a compact figure would round the amount on a cheque.
  if (notation === 'words' && (defaults.compact || defaults.notation === 'compact'))
    names.push(...FRACTION, ...SIGNIFICANT, 'round', 'roundingMode');
  // A default of "Rs. " must not label a call's dollars.
  if (call.currency && currencyCode(call) !== currencyCode(defaults)) names.push('symbol');
  return names;
}

function currencyCode({ currency = 'INR' }: AdapterOptions): string {
  const code: unknown = typeof currency === 'object' ? currency.code : currency;
  return String(code).toUpperCase();
}

/** A call that sets one bound of the decimals keeps the default's other bound, if the two agree. */
function keptFractionBound(defaults: AdapterOptions, call: AdapterOptions): AdapterOptions {
  const bounds = (options: AdapterOptions): (number | undefined)[] => [
    options.decimals ?? options.minimumFractionDigits,
    options.decimals ?? options.maximumFractionDigits ?? options.roundDigits,
  ];
  const [[min, max], [defaultMin, defaultMax]] = [bounds(call), bounds(defaults)];
  if (min === undefined && max !== undefined && defaultMin !== undefined)
    return { minimumFractionDigits: Math.min(defaultMin, max) };
  if (max === undefined && min !== undefined && defaultMax !== undefined)
    return { maximumFractionDigits: Math.max(defaultMax, min) };
  return {};
}
