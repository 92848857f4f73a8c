import { pack } from '../../../ooxml/pack.js';
import type { ReadBook } from '../../layout/read-book.js';
import type { Report } from '../../notes.js';
import { Styles } from '../../read/xlsx/styles.js';
import { Conversion, type WriteRequest } from '../conversion.js';
import { checkFormatCount } from '../xlsx/format-count.js';
import { listingParts, mainPart, STYLES_NAME, worksheetName, XML_DECLARATION } from './declarations.js';
import { HOUSE_STYLES } from './house-styles.js';
import { NewSheet } from './new-sheet.js';
import { toSheetNames } from './sheet-names.js';

/**
 * Writes a new XLSX workbook from a file of another format. It keeps every sheet's values, number formats, merges and
 * widths.
 */
export function newWorkbook(
  { sheets, readings, countsFrom1904 = false }: ReadBook,
  request: WriteRequest,
  report: Report,
): AsyncGenerator<Uint8Array> {
  const styles = new Styles(HOUSE_STYLES);
  const active = sheets.findIndex((sheet) => sheet === readings[0]?.sheet);
  const names = toSheetNames(sheets.map(({ name }) => name));
  const worksheets = sheets.map((sheet, index) => {
    const reading = readings.find((one) => one.sheet === sheet);
    const conversion = reading && new Conversion(reading, request, reading.report);
    const worksheet = new NewSheet(sheet, conversion, styles, index === active);
    return {
      part: { name: worksheetName(index), text: () => worksheet.text() },
      name: names[index] ?? '',
      isHidden: sheet.isHidden === true,
      definedNames: () => worksheet.definedNames(),
    };
  });

  function writeStyles(): string[] {
    checkFormatCount(styles, report);
    return [XML_DECLARATION, ...styles.toXml()];
  }

  // The main part and the styles come last, since writing the worksheets adds to them.
  return pack([
    ...listingParts(sheets.length),
    ...worksheets.map(({ part }) => part),
    mainPart(worksheets, active, countsFrom1904),
    { name: STYLES_NAME, text: writeStyles },
  ]);
}
