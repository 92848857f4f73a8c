// What a helper and a filter do alike, once the host's arguments are told apart.
import { fault } from '../../src/errors.js';
import type { Operation } from '../adapter/format-operations.js';
import { type AdapterOptions, readOptions } from '../adapter/options.js';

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
