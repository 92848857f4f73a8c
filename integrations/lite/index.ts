import { ENGLISH_READER, INRFormat, toINR } from '../../src/english.js';
import { createAdapter } from '../adapter/create-adapter.js';
import type { AdapterOptions } from '../adapter/options.js';
import { createLocal, type INRLocal } from '../servers/view/local.js';

export { INRFormat, parse, parseDecimal, toINR, toINRWords, tryParse } from '../../src/english.js';

export type { Amount } from '../../src/decimal/amount.js';
export type { INRFormatPart, INRFormatRangePart } from '../../src/digits/parts.js';
export type {
  LiteParseOptions as ParseOptions,
  LiteTryParseOptions as TryParseOptions,
} from '../../src/english.js';
export type { ErrorCode, INRError } from '../../src/errors.js';
export type { INRFormatOptions, ResolvedINRFormatOptions } from '../../src/format/settings/options.js';
export type { LanguagePack } from '../../src/locales/language-pack.js';
export type { TryParseResult } from '../../src/parse/typed-amount.js';
export type { AdapterOptions } from '../adapter/options.js';
export type { INRLocal } from '../servers/view/local.js';

/**
 * A formatting function for JSX, Vue, grids and charts, which takes text and missing amounts too.
 * @example
 * const inr = createINR({ fallback: '–' });
 * [inr(500), inr.compact(150000), inr(null)]; // → ['₹500.00', '₹1.5L', '–']
 */
export function createINR(defaults?: AdapterOptions): INRLocal {
  const adapter = createAdapter({ INRFormat, toINR, reader: ENGLISH_READER });
  return createLocal(adapter, adapter.readDefaults(defaults));
}
