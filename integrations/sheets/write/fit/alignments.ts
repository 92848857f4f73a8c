import type { Alignment } from '../../read/xlsx/styles.js';

export const WRAPPED: Alignment = { name: 'wrapped', attributes: { wrapText: '1', shrinkToFit: undefined } };

/** Words that lose their start read as another amount. The indent parts them from the figure on their left. */
export const WORDS: Alignment = {
  name: 'words',
  attributes: { ...WRAPPED.attributes, horizontal: 'left', indent: '1', textRotation: undefined },
};

export const RIGHT: Alignment = { name: 'right', attributes: { horizontal: 'right' } };

/** For a figure that is wider than its column, and would show as ###. */
export const SHRUNK: Alignment = { name: 'shrunk', attributes: { shrinkToFit: '1', wrapText: undefined } };
