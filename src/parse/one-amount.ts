// Reading in all 14 languages without `tolerant`. Adapters, sheets and the page use it, and so carry no prose reader.
import { ALL_LANGUAGES } from './all-languages.js';
import { type ParseOptions, readAsDecimal, type Reader } from './read-value.js';

export const ONE_AMOUNT_READER: Reader = { languages: ALL_LANGUAGES };

/** As `parseDecimal`, for a text that is one amount and nothing else. */
export function readOneAmount(text: string, options?: Omit<ParseOptions, 'tolerant'>): string {
  return readAsDecimal(ONE_AMOUNT_READER, text, options);
}
