// What a helper and a filter do alike, once the host's arguments are told apart.
import { fault } from '../../src/errors.js';
import { layerOptions } from '../../src/format/settings/layer-options.js';
import { memoizeByObject } from '../../src/memoize.js';
import { usualFormat } from '../adapter/format-amounts.js';
import type { Operation } from '../adapter/operations.js';
import { type AdapterOptions, readDefaults, readOptions } from '../adapter/options.js';
import { requestDefaults } from '../adapter/request-defaults.js';

export interface Defaults {
  options: AdapterOptions;
  formatUsual: ReturnType<typeof usualFormat>;
}

/** Gives the defaults for a template's data: the adapter's, under those of the request's `inr` if it has one. */
export function defaultsByContext(given: AdapterOptions | undefined): (context: unknown) => Defaults {
  const prepare = (options: AdapterOptions): Defaults => ({ options, formatUsual: usualFormat(options) });
  const own = prepare(readDefaults(given));
  const under = memoizeByObject((request: AdapterOptions) => prepare(layerOptions(own.options, request)));
  return (context) => {
    const request = requestDefaults(context);
    return request ? under(request) : own;
  };
}

export function readNamedOptions(named: Record<string, unknown>, defaults: AdapterOptions): AdapterOptions {
  const call = readOptions(named);
  // `compact=long`, without quotes, looks up a field named `long`.
  const unset =
    (call.strict ?? defaults.strict) && Object.keys(named).find((option) => named[option] === undefined);
  if (unset)
    throw fault('invalid-option', `options.${unset} has no value; text needs quotes, as in compact="long"`);
  return call;
}

export function checkOperands({ counts, usage }: Operation, operands: readonly unknown[]): void {
  if (!counts.includes(operands.length))
    throw fault('invalid-amount', `takes ${usage}, and then options as name=value`, TypeError);
}
