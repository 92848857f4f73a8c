import type { Amount, INRFormatPart } from 'inr-format';
import type { Adapter } from '../../adapter/create-adapter.js';
import { formatOperations, type Operation } from '../../adapter/format-operations.js';
import { locate } from '../../adapter/errors.js';
import { type HelperCall, locateCall, readHash } from '../../templates/handlebars/helper-call.js';
import { inNotation } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { REQUEST_DEFAULTS } from '../../adapter/request-defaults.js';

type OptionalAmount = Amount | null | undefined;

/**
 * The formatting function that `createINR` returns and that `res.locals.inr` holds. A number in place of the
 * options is ignored, so that `amounts.map(inr)` works.
 */
export interface INRLocal {
  /** Formats an amount, as in ₹1,50,000.00. */
  (amount: OptionalAmount, options?: AdapterOptions | number): string;
  /** Formats an amount in compact form, as in ₹1.5L. */
  readonly compact: (amount: OptionalAmount, options?: AdapterOptions | number) => string;
  /** Writes an amount in words. */
  readonly words: (amount: OptionalAmount, options?: AdapterOptions | number) => string;
  /** Formats the range between two amounts. */
  readonly range: (low: OptionalAmount, high: OptionalAmount, options?: AdapterOptions) => string;
  /** Formats an amount as typed parts, like `formatToParts`. */
  readonly parts: (amount: OptionalAmount, options?: AdapterOptions | number) => INRFormatPart[];
  /** The language tag in use. */
  readonly locale: string;
}

/**
 * Makes the `inr` function for one set of defaults. It is frozen, because all requests in its language share it.
 */
export function createLocal(adapter: Adapter, defaults: AdapterOptions): INRLocal {
  const { inr, inrParts, inrRange, inrWords } = formatOperations(adapter);
  const ofOneAmount =
    <Result>(name: string, operation: Operation<Result>, base = defaults) =>
    (amount: OptionalAmount, given?: unknown): Result =>
      run(name, operation, [amount], given, base);

  const { locale } = adapter.formatterFor(defaults).resolvedOptions();
  return Object.freeze(
    Object.assign(ofOneAmount('inr', inr), {
      compact: ofOneAmount('inr.compact', inr, inNotation('compact', defaults)),
      words: ofOneAmount('inr.words', inrWords),
      parts: ofOneAmount('inr.parts', inrParts),
      range: (low: OptionalAmount, high: OptionalAmount, given?: unknown) =>
        run('inr.range', inrRange, [low, high], given, defaults),
      locale: typeof locale === 'string' ? locale : locale.language,
      [REQUEST_DEFAULTS]: defaults,
    }),
  );
}

function run<Result>(
  name: string,
  operation: Operation<Result>,
  values: unknown[],
  given: unknown,
  defaults: AdapterOptions,
): Result {
  try {
    const call = isHelperCall(given) ? readHash(given, name, defaults) : viewOptions(given);
    return operation.run(values, call, defaults);
  } catch (error) {
    throw isHelperCall(given) ? locateCall(error, given, name) : locate(error, name);
  }
}

/** Handlebars can call a function of its data, as in `{{inr.words total}}`. It then passes its own object last. */
function isHelperCall(given: unknown): given is HelperCall {
  return typeof given === 'object' && given !== null && 'hash' in given && 'name' in given;
}

/** Reads the options, but ignores the index that `map` passes, and the `__keywords` flag that Nunjucks adds. */
function viewOptions(given: unknown): AdapterOptions {
  if (typeof given === 'number') return {};
  return readOptions('__keywords' in Object(given) ? { ...(given as object), __keywords: undefined } : given);
}
