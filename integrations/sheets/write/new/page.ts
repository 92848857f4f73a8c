// How a new worksheet is printed: on A4, one page wide, with lines between its cells and a number on each page.
import { element, escapeXml } from '../../../ooxml/xml.js';
import { A4 } from '../fit/paper.js';

/** What A4 holds between these margins at full size, in digits of a wide font. */
export const UPRIGHT_WIDTH = 88;
export const SIDEWAYS_WIDTH = 130;
const MARGINS = { left: '0.4', right: '0.4', top: '0.5', bottom: '0.6', header: '0.3', footer: '0.3' };

/** A page is turned where it would print smaller than this. */
const LEAST_UPRIGHT_SCALE = 0.8;
/** Smaller print than this cannot be read, so a wider sheet takes more pages. */
const LEAST_SCALE = 0.4;

export const FIT_TO_PAGE = element('sheetPr', {}, element('pageSetUpPr', { fitToPage: '1' }));

/** The elements that end a worksheet of this width. */
export function pageSettings(width: number): string {
  const setup = {
    paperSize: A4,
    orientation: width * LEAST_UPRIGHT_SCALE > UPRIGHT_WIDTH ? 'landscape' : 'portrait',
    fitToWidth: String(Math.max(Math.ceil((width * LEAST_SCALE) / SIDEWAYS_WIDTH), 1)),
    fitToHeight: '0',
  };
  return (
    element('printOptions', { gridLines: '1' }) +
    element('pageMargins', MARGINS) +
    element('pageSetup', setup) +
    element('headerFooter', {}, element('oddFooter', {}, escapeXml('&CPage &P of &N')))
  );
}
