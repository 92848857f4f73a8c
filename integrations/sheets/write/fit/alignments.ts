import type { Alignment } from '../../read/xlsx/styles.js';

export const WRAPPED: Alignment = { wrapText: '1', shrinkToFit: undefined };

/**
 * For an amount in words. It wraps and is aligned left, since words whose start is cut off read as another amount. The
 * indent sets it apart from the figure on its left.
 */
export const WORDS: Alignment = { ...WRAPPED, horizontal: 'left', indent: '1', textRotation: undefined };

export const RIGHT: Alignment = { horizontal: 'right' };

/** For a figure that is wider than its column, and would show as ###. */
export const SHRUNK: Alignment = { shrinkToFit: '1', wrapText: undefined };
