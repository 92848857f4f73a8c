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
  | {
      /** How Nunjucks and Eleventy take a filter. */
      addFilter(name: string, filter: Filter): unknown;
    }
  | {
      /** How Liquid takes a filter. */
      registerFilter(name: string, filter: Filter): unknown;
    };

/** A filter's `this`. Nunjucks has the data as `ctx`, and Liquid within `context`. */
type Caller = { ctx?: unknown; context?: { environments?: object; globals?: object } } | undefined;

/**
 * Adds the filters `inr`, `inrWords`, `inrRange`, `inrParts`, `inrSum`, `inrGST` and `inrInvoice`. After its
 * amounts, a filter takes a style's name, named options, or both.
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
      const { options, formatFast } = defaultsFor(dataOf(this));
      try {
        if (name === 'inr' && values.length === 1) {
          const text = formatFast(values[0]);
          if (text) return text;
        }
        const isLiquid = Boolean(this?.context);
        return runFilter(operation, isLiquid ? values.map(fromLiquid) : values, options);
      } catch (error) {
        throw locate(error, `| ${name}`);
      }
    }
    (engine as Record<typeof method, (name: string, filter: Filter) => unknown>)[method](name, filter);
  }
}

/**
 * The template's data, where a request's `inr` may be. Liquid has two places for it: the render's data, and
 * globals.
 */
function dataOf(caller: Caller): unknown {
  const liquid = caller?.context;
  if (!liquid) return caller?.ctx;
  return liquid.environments && 'inr' in liquid.environments ? liquid.environments : liquid.globals;
}

/** Converts an argument of a Liquid filter to the form that Nunjucks uses. The first one is the piped value. */
function fromLiquid(value: unknown, index: number): unknown {
  if (index === 0 || !isLiquidNamedArgument(value)) return fromLiquidLiteral(value);
  const [name, argument] = value;
  return { [name]: fromLiquidLiteral(argument), __keywords: true };
}

/** Liquid passes `decimals: 0` as `['decimals', 0]`. */
function isLiquidNamedArgument(value: unknown): value is [name: string, argument: unknown] {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === 'string';
}

/** Liquid passes `nil`, `empty` and `blank` as objects, which can be told by their comparison method `geq`. */
function fromLiquidLiteral(value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'geq' in value ? value.valueOf() : value;
}

/**
 * Whether an argument holds named options. An operand, such as an invoice, can be a plain object too. So in the
 * position of a required operand, an object counts only if it has the `__keywords` flag of Nunjucks.
 */
function isNamedOptions(operation: Operation, value: unknown, index: number): boolean {
  if (!isPlainObject(value)) return false;
  const isAfterOperands = index >= Math.min(...operation.counts);
  return isAfterOperands || (index > 0 && '__keywords' in value);
}

/** Splits a filter's arguments into operands, a style and named options, and runs the operation on them. */
function runFilter(operation: Operation, values: unknown[], defaults: AdapterOptions): unknown {
  const isNamed = (value: unknown, index: number): boolean => isNamedOptions(operation, value, index);
  const positional = values.filter((value, index) => !isNamed(value, index));
  const mostOperands = Math.max(...operation.counts);
  const operands = positional.slice(0, mostOperands);
  checkOperands(operation, operands);

  const [style = '', ...others] = positional.slice(mostOperands).map(unwrapText);
  if (typeof style !== 'string' || others.length > 0)
    throw fault(
      'invalid-option',
      `takes a style such as "cheque" and named options, not ${quote(others[0] ?? style)}`,
      TypeError,
    );

  const named = Object.assign({}, ...values.filter(isNamed)) as Record<string, unknown>;
  delete named.__keywords;
  const call = layerOptions(readOptionText(style), readNamedOptions(named, defaults));
  return operation.run(operands, call, defaults);
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
