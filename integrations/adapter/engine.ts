import type { Amount, INRFormat, INRFormatOptions } from 'inr-format';
import type { Reader } from '../../src/parse/read-value.js';

/** What an adapter uses of the main entry, or of `/lite`. */
export interface Engine {
  INRFormat: typeof INRFormat;
  toINR: (amount: Amount, options?: INRFormatOptions) => string;
  reader: Reader;
}
