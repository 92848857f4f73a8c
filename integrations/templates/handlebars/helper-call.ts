import { fault } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { readNamedOptions } from '../template-call.js';

/** What Handlebars passes as the last argument, to a helper and to a function of the context alike. */
export interface HelperCall {
  hash?: Record<string, unknown>;
  fn?: unknown;
  data?: { root?: unknown };
  loc?: { start: { line: number } };
}

export function readHash(
  { hash = {}, fn }: HelperCall,
  name: string,
  defaults: AdapterOptions,
): AdapterOptions {
  // Handlebars does not escape what a block helper returns.
  if (fn)
    throw fault(
      'invalid-option',
      `is not a block helper; write {{${name} …}} or {{#with (${name} …)}}`,
      TypeError,
    );
  return readNamedOptions(hash, defaults);
}

/** What went wrong in a helper, for a caller that has a better name for its place than the line. */
export interface HelperFailure {
  name: string;
  line: number | undefined;
  reason: string;
}

/** Starts an error's message with the helper and its line, and keeps both as data too. */
export function locateCall(error: unknown, { loc }: HelperCall, name: string): unknown {
  if (!(error instanceof Error)) return error;
  const line = loc?.start.line;
  const helper: HelperFailure = { name, line, reason: error.message };
  const place = line === undefined ? `{{${name}}}` : `{{${name}}} on line ${line}`;
  // It is not enumerable, so that a log does not print it beside the message.
  Object.defineProperty(error, 'helper', { value: helper, configurable: true });
  return locate(error, place);
}
