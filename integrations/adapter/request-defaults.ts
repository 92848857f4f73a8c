import type { AdapterOptions } from './options.js';

/** Where `res.locals.inr` keeps the request's options. The ESM and CommonJS builds must agree on it. */
export const REQUEST_DEFAULTS = /* @__PURE__ */ Symbol.for('inr-format.request-defaults');

export function requestDefaults(context: unknown): AdapterOptions | undefined {
  return (context as { inr?: { [REQUEST_DEFAULTS]?: AdapterOptions } | null } | null | undefined)?.inr?.[
    REQUEST_DEFAULTS
  ];
}
