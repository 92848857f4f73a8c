import { fault } from '../../src/errors.js';
import { type AdapterOptions, readOptions } from './options.js';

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
  const call = readOptions(hash);
  // `compact=long`, without quotes, looks up a field named `long`.
  const unset =
    (call.strict ?? defaults.strict) && Object.keys(hash).find((option) => hash[option] === undefined);
  if (unset)
    throw fault('invalid-option', `options.${unset} has no value; text needs quotes, as in compact="long"`);
  return call;
}

export function describeCall({ loc }: HelperCall, name: string): string {
  return `{{${name}}}${loc ? ` on line ${loc.start.line}` : ''}`;
}
