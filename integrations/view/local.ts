import type { Amount, INRFormatPart } from 'inr-format';
import { formatAmount, formatParts, formatRange } from './format-amounts.js';
import { locate } from './errors.js';
import { describeCall, type HelperCall, readHash } from './helper-call.js';
import { inNotation, layerOptions } from './layer-options.js';
import { type AdapterOptions, formatterFor, readOptions } from './options.js';
import { REQUEST_DEFAULTS } from './request-defaults.js';

type Input = Amount | null | undefined;

/** `res.locals.inr`. A number in place of the options is ignored, so that `amounts.map(inr)` works. */
export interface INRLocal {
  (amount: Input, options?: AdapterOptions | number): string;
  readonly compact: (amount: Input, options?: AdapterOptions | number) => string;
  readonly words: (amount: Input, options?: AdapterOptions | number) => string;
  readonly range: (low: Input, high: Input, options?: AdapterOptions) => string;
  readonly parts: (amount: Input, options?: AdapterOptions | number) => INRFormatPart[];
  /** The language tag in use. */
  readonly locale: string;
}

/** One local serves every request in its language, so it is frozen. */
export function createLocal(defaults: AdapterOptions): INRLocal {
  const single =
    <Result>(
      name: string,
      base: AdapterOptions,
      format: (amount: unknown, options: AdapterOptions) => Result,
    ) =>
    (amount: Input, given?: unknown): Result =>
      withOptions(name, base, given, (options) => format(amount, options));
  const { locale } = formatterFor(defaults).resolvedOptions();
  return Object.freeze(
    Object.assign(single('inr', defaults, formatAmount), {
      compact: single('inr.compact', inNotation('compact', defaults), formatAmount),
      words: single('inr.words', inNotation('words', defaults), formatAmount),
      parts: single('inr.parts', defaults, formatParts),
      range: (low: Input, high: Input, given?: unknown) =>
        withOptions('inr.range', defaults, given, (options) => formatRange(low, high, options)),
      locale: typeof locale === 'string' ? locale : locale.language,
      [REQUEST_DEFAULTS]: defaults,
    }),
  );
}

function withOptions<Result>(
  name: string,
  defaults: AdapterOptions,
  given: unknown,
  action: (options: AdapterOptions) => Result,
): Result {
  try {
    return action(
      layerOptions(defaults, isHelperCall(given) ? readHash(given, name, defaults) : viewOptions(given)),
    );
  } catch (error) {
    throw locate(error, isHelperCall(given) ? describeCall(given, name) : name);
  }
}

function isHelperCall(given: unknown): given is HelperCall {
  return typeof given === 'object' && given !== null && 'hash' in given && 'name' in given;
}

/** Views pass more than options: `map` its index, and Nunjucks a `__keywords` mark. */
function viewOptions(given: unknown): AdapterOptions {
  if (typeof given === 'number') return {};
  return readOptions('__keywords' in Object(given) ? { ...(given as object), __keywords: undefined } : given);
}
