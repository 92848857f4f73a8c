import type { Report } from '../../notes.js';
import type { Styles } from '../../read/xlsx/styles.js';

/** Excel allows between 200 and 250 number formats, depending on its language version. */
const MAX_FORMATS = 200;

/** Warns if the added number formats take the workbook over Excel's limit. Call it after the sheets are written. */
export function checkFormatCount({ formatCounts: { old, added } }: Styles, report: Report): void {
  if (added > 0 && old + added > MAX_FORMATS) report({ kind: 'many-formats', count: old + added, added });
}
