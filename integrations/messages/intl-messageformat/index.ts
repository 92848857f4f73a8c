export { inrFormats, inrFormatters } from './formatters.js';
export { inrMessage } from './message.js';
export { withINR } from './react-intl.js';

export type { AdapterOptions } from '../../adapter/options.js';
export type { INRMessageOptions } from './message.js';
