import { fault, quote } from '../../../src/errors.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { locate } from '../../adapter/errors.js';
import type { Operation } from '../../adapter/format-operations.js';
import { defaultsByContext } from '../defaults.js';
import { OPERATIONS } from '../../adapter/operations.js';
import { readOptionText } from '../../adapter/option-text.js';
import { type AdapterOptions, unwrapText } from '../../adapter/options.js';
import { requireMethod } from '../../adapter/require-method.js';
import { checkOperands, readNamedOptions } from '../template-call.js';

export type { AdapterOptions } from '../../adapter/options.js';

type Filter = (...values: unknown[]) => unknown;

/** A Nunjucks environment, an Eleventy configuration, or a LiquidJS engine. */
export type FilterRegistry =
  | { addFilter(name: string, filter: Filter): unknown }
  | { registerFilter(name: string, filter: Filter): unknown };

/** A filter's `this`. Nunjucks has the data as `ctx`, and Liquid within `context`. */
type Caller = { ctx?: unknown; context?: { environments?: object; globals?: object } } | undefined;

/**
 * Adds the operations as filters. After the operands come a style's name, named options, or both.
 * @example
 * import nunjucks from 'nunjucks';
 * const views = new nunjucks.Environment();
 * registerINRFilters(views);
 * views.renderString('{{ 150000 | inr("compact") }}'); // → '₹1.5L'
 */
export function registerINRFilters(engine: FilterRegistry, defaults?: AdapterOptions): void {
  const method = 'registerFilter' in Object(engine) ? 'registerFilter' : 'addFilter';
  requireMethod(engine, method, 'a Nunjucks environment, a Liquid engine or an Eleventy configuration');
  const defaultsFor = defaultsByContext(defaults);

  for (const [name, operation] of Object.entries<Operation>(OPERATIONS)) {
    function filter(this: Caller, ...values: unknown[]): unknown {
      const { options, formatUsual } = defaultsFor(dataOf(this));
      try {
        const usual = name === 'inr' && values.length === 1 && formatUsual(values[0]);
        return usual || run(operation, this?.context ? values.map(fromLiquid) : values, options);
      } catch (error) {
        throw locate(error, `| ${name}`);
      }
    }
    (engine as Record<typeof method, (name: string, filter: Filter) => unknown>)[method](name, filter);
  }
}

function dataOf(caller: Caller): unknown {
  const liquid = caller?.context;
  if (!liquid) return caller?.ctx;
  return liquid.environments && 'inr' in liquid.environments ? liquid.environments : liquid.globals;
}

/** Liquid passes a named argument as a pair, and `nil`, `empty` and `blank` as objects. */
function fromLiquid(value: unknown, index: number): unknown {
  if (index > 0 && Array.isArray(value) && value.length === 2 && typeof value[0] === 'string')
    return { [value[0]]: fromLiquid(value[1], 0), __keywords: true };
  return typeof value === 'object' && value !== null && 'geq' in value ? value.valueOf() : value;
}

function run(operation: Operation, values: unknown[], defaults: AdapterOptions): unknown {
  const isNamed = (value: unknown, index: number): boolean =>
    isPlainObject(value) && (index >= Math.min(...operation.counts) || (index > 0 && '__keywords' in value));
  const positional = values.filter((value, index) => !isNamed(value, index));
  const operands = positional.splice(0, Math.max(...operation.counts));
  checkOperands(operation, operands);

  const [style = '', ...others] = positional.map(unwrapText);
  if (typeof style !== 'string' || others.length > 0)
    throw fault(
      'invalid-option',
      `takes a style such as "cheque" and named options, not ${quote(others[0] ?? style)}`,
      TypeError,
    );
  const named = Object.assign({}, ...values.filter(isNamed)) as Record<string, unknown>;
  delete named.__keywords;
  return operation.run(
    operands,
    layerOptions(readOptionText(style), readNamedOptions(named, defaults)),
    defaults,
  );
}

function isPlainObject(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
  );
}
