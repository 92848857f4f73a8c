import { FULL_ADAPTER, readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { createLocal, type INRLocal } from './local.js';

export { inrForRequest } from './for-request.js';

export type { INRForRequest, INRLocalsOptions } from './for-request.js';
export type { INRLocal } from './local.js';
export type { AdapterOptions } from '../../adapter/options.js';

/**
 * A formatting function for JSX, Vue, grids and charts, which takes text and missing amounts too. It is the same
 * kind of function as `res.locals.inr`.
 * @example
 * const inr = createINR({ fallback: '–' });
 * [inr(500), inr.compact(150000), inr(null)]; // → ['₹500.00', '₹1.5L', '–']
 */
export function createINR(defaults?: AdapterOptions): INRLocal {
  return createLocal(FULL_ADAPTER, readDefaults(defaults));
}
