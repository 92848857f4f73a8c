import { layerOptions } from '../../src/format/settings/layer-options.js';
import { memoizeByObject } from '../../src/memoize.js';
import { readDefaults, fastFormatter } from '../adapter/full-adapter.js';
import type { AdapterOptions } from '../adapter/options.js';
import { requestDefaults } from '../adapter/request-defaults.js';

interface Defaults {
  options: AdapterOptions;
  /** The fast path for an amount with no options of its own. */
  formatFast: ReturnType<typeof fastFormatter>;
}

/**
 * Makes a function that gives the defaults for a template's data. They are the adapter's own, unless the data has
 * a request's `inr`, whose options then override them.
 */
export function defaultsByContext(given: AdapterOptions | undefined): (context: unknown) => Defaults {
  const prepare = (options: AdapterOptions): Defaults => ({ options, formatFast: fastFormatter(options) });
  const own = prepare(readDefaults(given));
  const forRequest = memoizeByObject((request: AdapterOptions) =>
    prepare(layerOptions(own.options, request)),
  );
  return (context) => {
    const request = requestDefaults(context);
    return request ? forRequest(request) : own;
  };
}
