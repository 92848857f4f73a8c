import { INRFormat, toINR } from 'inr-format';
import { FULL_READER } from '../../src/parse/full-reader.js';
import { createAdapter } from './create-adapter.js';

/** The adapter with all 14 languages, which every entry but `/lite` uses. */
export const FULL_ADAPTER = createAdapter({ INRFormat, toINR, reader: FULL_READER });

export const { formatterFor, readDefaults, readHostAmount, formatAmount, formatParts, usualFormat } =
  FULL_ADAPTER;
