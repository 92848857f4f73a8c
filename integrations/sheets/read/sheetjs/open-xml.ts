import type { Book } from '../book.js';
import { checkLimits, type Limits } from '../limits.js';
import { STATED_LIMITS } from '../stated-limits.js';
import { withColumnStyles } from './column-styles.js';
import { OdsFormats } from './ods-formats.js';
import { readWithSheetJS } from './read-sheets.js';
import { withoutNamedCurrency } from './source-formats.js';
import { surveyMarkup } from './survey-markup.js';

/**
 * Opens Excel's XML Spreadsheet 2003, or an .ods workbook that is not packed. SheetJS reads it whole, so its cells are
 * checked against the limits first.
 */
export function openXmlSpreadsheet(xml: string, limits: Limits): Book {
  const { size, shapes } = surveyMarkup(xml);
  checkLimits(size, limits, STATED_LIMITS.xml);

  // The survey counts rows only in the OpenDocument format.
  const isOpenDocument = size.rows > 0;
  const formats = new OdsFormats();
  return {
    ...readWithSheetJS(
      withColumnStyles(formats.takeFrom(withoutNamedCurrency(xml))),
      formats.formatOf,
      isOpenDocument ? shapes : undefined,
    ),
    container: 'an XML spreadsheet',
  };
}
