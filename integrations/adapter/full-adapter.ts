import { INRFormat, toINR } from 'inr-format';
import { ONE_AMOUNT_READER } from '../../src/parse/one-amount.js';
import { createAdapter } from './create-adapter.js';

/** The adapter with all 14 languages, which every entry but `/lite` uses. */
export const FULL_ADAPTER = createAdapter({ INRFormat, toINR, reader: ONE_AMOUNT_READER });

export const { formatterFor, readDefaults, readHostAmount, formatAmount, formatParts, fastFormatter } =
  FULL_ADAPTER;
