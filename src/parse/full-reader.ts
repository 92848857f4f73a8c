import { ALL_LANGUAGES } from './all-languages.js';
import { findOnlyAmount } from './prose/search.js';
import type { Reader } from './read-value.js';

/** What the main entry reads figures with. */
export const FULL_READER: Reader = { languages: ALL_LANGUAGES, findOnlyAmount };
