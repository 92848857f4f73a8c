import type { AdapterOptions } from './options.js';

/**
 * The key under which `res.locals.inr` keeps its request's options. It comes from `Symbol.for` so that the ESM and
 * CommonJS builds share it.
 */
export const REQUEST_DEFAULTS = /* @__PURE__ */ Symbol.for('inr-format.request-defaults');

interface TemplateData {
  inr?: { [REQUEST_DEFAULTS]?: AdapterOptions } | null;
}

/** The options of the current request, if a template's data has the `inr` that the middleware sets. */
export function requestDefaults(context: unknown): AdapterOptions | undefined {
  const data = context as TemplateData | null | undefined;
  return data?.inr?.[REQUEST_DEFAULTS];
}
