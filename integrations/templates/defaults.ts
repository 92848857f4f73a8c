import { layerOptions } from '../../src/format/settings/layer-options.js';
import { memoizeByObject } from '../../src/memoize.js';
import { readDefaults, usualFormat } from '../adapter/full-adapter.js';
import type { AdapterOptions } from '../adapter/options.js';
import { requestDefaults } from '../adapter/request-defaults.js';

interface Defaults {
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
