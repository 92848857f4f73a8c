export { inrForRequest } from './request/for-request.js';
export { createINR } from './local.js';

export type { INRForRequest, INRLocalsOptions } from './request/for-request.js';
export type { INRLocal } from './local.js';
export type { AdapterOptions } from './options.js';
