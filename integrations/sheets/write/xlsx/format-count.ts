import type { Report } from '../../notes.js';
import type { Styles } from '../../read/xlsx/styles.js';

/** Excel takes from 200 to 250 number formats, by its language. */
const MAX_FORMATS = 200;

/** Call it when the sheets are written. A workbook that got no new format is no worse than it was. */
export function checkFormatCount({ formatCounts: { old, added } }: Styles, report: Report): void {
  if (added > 0 && old + added > MAX_FORMATS) report({ kind: 'many-formats', count: old + added, added });
}
