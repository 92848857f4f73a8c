import type { Amount, INRFormat, INRFormatOptions } from 'inr-format';
import type { Reader } from '../../src/parse/read-value.js';

/** The parts of the engine that an adapter uses. The main entry and `/lite` each have their own. */
export interface Engine {
  INRFormat: typeof INRFormat;
  toINR: (amount: Amount, options?: INRFormatOptions) => string;
  reader: Reader;
}
