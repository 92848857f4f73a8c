export { conditionalFormats } from './conditional-formats.js';
export { numberFormat } from './format-codes.js';
export { wordsFormula } from './words-formula.js';

export type { ConditionalFormats } from './conditional-formats.js';
