import type { Alignment } from '../../read/xlsx/styles.js';

export const WRAPPED: Alignment = { wrapText: '1', shrinkToFit: undefined };

/** Words that lose their start read as another amount. The indent parts them from the figure on their left. */
export const WORDS: Alignment = { ...WRAPPED, horizontal: 'left', indent: '1', textRotation: undefined };

export const RIGHT: Alignment = { horizontal: 'right' };

/** For a figure that is wider than its column, and would show as ###. */
export const SHRUNK: Alignment = { shrinkToFit: '1', wrapText: undefined };
