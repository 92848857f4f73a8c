export { inrForRequest } from './for-request.js';
export { createINR } from './local.js';

export type { INRForRequest, INRLocalsOptions } from './for-request.js';
export type { INRLocal } from './local.js';
export type { AdapterOptions } from '../../adapter/options.js';
