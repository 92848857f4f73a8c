export { conditionalFormats } from '../../formulas/spreadsheet/conditional-formats.js';
export { numberFormat } from '../../formulas/spreadsheet/format-codes.js';
export { wordsFormula } from '../../formulas/spreadsheet/words-formula.js';
export { writeSheet } from './write-sheet.js';

export type { ConditionalFormats } from '../../formulas/spreadsheet/conditional-formats.js';
export type { WriteSheetOptions } from './options.js';
