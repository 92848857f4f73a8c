// A reader for all the built-in languages, without the `tolerant` option. The adapters, the sheets and the page use
// it, which keeps the code in prose/ out of their bundles.
import { ALL_LANGUAGES } from './all-languages.js';
import { type ParseOptions, readAsDecimal, type Reader } from './read-value.js';

export const ONE_AMOUNT_READER: Reader = { languages: ALL_LANGUAGES };

/** As `parseDecimal`, for a text that is one amount and nothing else. */
export function readOneAmount(text: string, options?: Omit<ParseOptions, 'tolerant'>): string {
  return readAsDecimal(ONE_AMOUNT_READER, text, options);
}
