import type { Amount, INRFormatPart } from 'inr-format';
import type { Adapter } from '../../adapter/create-adapter.js';
import { formatOperations, type Operation } from '../../adapter/format-operations.js';
import { locate } from '../../adapter/errors.js';
import { type HelperCall, locateCall, readHash } from '../../templates/handlebars/helper-call.js';
import { inNotation } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { REQUEST_DEFAULTS } from '../../adapter/request-defaults.js';

type OptionalAmount = Amount | null | undefined;

/** `res.locals.inr`. A number in place of the options is ignored, so that `amounts.map(inr)` works. */
export interface INRLocal {
  (amount: OptionalAmount, options?: AdapterOptions | number): string;
  readonly compact: (amount: OptionalAmount, options?: AdapterOptions | number) => string;
  readonly words: (amount: OptionalAmount, options?: AdapterOptions | number) => string;
  readonly range: (low: OptionalAmount, high: OptionalAmount, options?: AdapterOptions) => string;
  readonly parts: (amount: OptionalAmount, options?: AdapterOptions | number) => INRFormatPart[];
  /** The language tag in use. */
  readonly locale: string;
}

/** One local serves every request in its language, so it is frozen. */
export function createLocal(adapter: Adapter, defaults: AdapterOptions): INRLocal {
  const { inr, inrParts, inrRange, inrWords } = formatOperations(adapter);
  const single =
    <Result>(name: string, operation: Operation<Result>, base = defaults) =>
    (amount: OptionalAmount, given?: unknown): Result =>
      run(name, operation, [amount], given, base);
  const { locale } = adapter.formatterFor(defaults).resolvedOptions();
  return Object.freeze(
    Object.assign(single('inr', inr), {
      compact: single('inr.compact', inr, inNotation('compact', defaults)),
      words: single('inr.words', inrWords),
      parts: single('inr.parts', inrParts),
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
    return operation.run(
      values,
      isHelperCall(given) ? readHash(given, name, defaults) : viewOptions(given),
      defaults,
    );
  } catch (error) {
    throw isHelperCall(given) ? locateCall(error, given, name) : locate(error, name);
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
