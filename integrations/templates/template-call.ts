// The checks that Handlebars helpers and template filters share, once their arguments are split into operands and
// options.
import { fault } from '../../src/errors.js';
import type { Operation } from '../adapter/format-operations.js';
import { type AdapterOptions, readOptions } from '../adapter/options.js';

/** Reads the `name=value` arguments of a call. With `strict`, one whose value is undefined is an error. */
export function readNamedOptions(named: Record<string, unknown>, defaults: AdapterOptions): AdapterOptions {
  const call = readOptions(named);
  const isStrict = call.strict ?? defaults.strict;
  if (!isStrict) return call;

  // `compact=long`, without quotes, looks up a field named `long`, and finds nothing.
  const unset = Object.keys(named).find((option) => named[option] === undefined);
  if (unset)
    throw fault('invalid-option', `options.${unset} has no value; text needs quotes, as in compact="long"`);
  return call;
}

export function checkOperands({ counts, usage }: Operation, operands: readonly unknown[]): void {
  if (!counts.includes(operands.length))
    throw fault('invalid-amount', `takes ${usage}, and then options as name=value`, TypeError);
}
