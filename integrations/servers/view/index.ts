import { FULL_ADAPTER, readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { createLocal, type INRLocal } from './local.js';

export { inrForRequest } from './for-request.js';

export type { INRForRequest, INRLocalsOptions } from './for-request.js';
export type { INRLocal } from './local.js';
export type { AdapterOptions } from '../../adapter/options.js';

/**
 * The callable that `res.locals.inr` is, for JSX, Vue, grids and charts.
 * @example
 * const inr = createINR({ fallback: '–' });
 * [inr(500), inr.compact(150000), inr(null)]; // → ['₹500.00', '₹1.5L', '–']
 */
export function createINR(defaults?: AdapterOptions): INRLocal {
  return createLocal(FULL_ADAPTER, readDefaults(defaults));
}
