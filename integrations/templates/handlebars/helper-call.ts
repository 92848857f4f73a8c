import { fault } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { readNamedOptions } from '../template-call.js';

/** What Handlebars passes as the last argument, to a helper and to a function of the context alike. */
export interface HelperCall {
  /** The `name=value` arguments. */
  hash?: Record<string, unknown>;
  /** Present if the helper is used as a block, as in `{{#inr}}…{{/inr}}`. */
  fn?: unknown;
  data?: { root?: unknown };
  loc?: { start: { line: number } };
}

/** Reads the options of a helper's call. */
export function readHash(
  { hash = {}, fn }: HelperCall,
  name: string,
  defaults: AdapterOptions,
): AdapterOptions {
  // Use as a block is refused, because Handlebars does not escape what a block helper returns.
  if (fn)
    throw fault(
      'invalid-option',
      `is not a block helper; write {{${name} …}} or {{#with (${name} …)}}`,
      TypeError,
    );
  return readNamedOptions(hash, defaults);
}

/** Starts an error's message with the helper and its line. */
export function locateCall(error: unknown, { loc }: HelperCall, name: string): unknown {
  return locate(error, loc ? `{{${name}}} on line ${loc.start.line}` : `{{${name}}}`);
}
