// How a new worksheet is printed: on A4, one page wide, with lines between its cells and a number on each page.
import { element, escapeXml } from '../../../ooxml/xml.js';
import { A4 } from '../fit/paper.js';

/** The width of A4 between the margins below, in digits of a wide font, at a scale of 100%. */
export const PORTRAIT_WIDTH = 88;
export const LANDSCAPE_WIDTH = 130;
/** In inches. */
const MARGINS = { left: '0.4', right: '0.4', top: '0.5', bottom: '0.6', header: '0.3', footer: '0.3' };

/** A sheet is printed in landscape if it would have to shrink below this scale in portrait. */
const LEAST_PORTRAIT_SCALE = 0.8;
/** Smaller print than this cannot be read, so a wider sheet takes more pages. */
const LEAST_SCALE = 0.4;

export const FIT_TO_PAGE = element('sheetPr', {}, element('pageSetUpPr', { fitToPage: '1' }));

/** The XML of the print settings, for a worksheet whose columns have this total width. */
export function pageSettings(width: number): string {
  const setup = {
    paperSize: A4,
    orientation: width * LEAST_PORTRAIT_SCALE > PORTRAIT_WIDTH ? 'landscape' : 'portrait',
    fitToWidth: String(Math.max(Math.ceil((width * LEAST_SCALE) / LANDSCAPE_WIDTH), 1)),
    fitToHeight: '0',
  };
  return (
    element('printOptions', { gridLines: '1' }) +
    element('pageMargins', MARGINS) +
    element('pageSetup', setup) +
    element('headerFooter', {}, element('oddFooter', {}, escapeXml('&CPage &P of &N')))
  );
}
