// The names under which a workbook keeps a sheet's filter and what it prints.
import { type Area, columnLetters } from '../../read/cells/address.js';
import { element, escapeXml } from '../../../ooxml/xml.js';

export const FILTER_NAME = '_xlnm._FilterDatabase';
export const PRINT_AREA_NAME = '_xlnm.Print_Area';
export const PRINT_TITLES_NAME = '_xlnm.Print_Titles';

/** A defined name that belongs to one sheet. */
export interface SheetDefinedName {
  name: string;
  /** Such as `$A$1:$D$9`, without the sheet. */
  range: string;
}

/** `position` is the sheet's place among all the workbook's sheets. */
export function definedName(
  { name, range }: SheetDefinedName,
  sheet: string,
  position: number,
  prefix = '',
): string {
  return element(
    `${prefix}definedName`,
    { name, localSheetId: String(position), hidden: name === FILTER_NAME ? '1' : undefined },
    escapeXml(`'${sheet.replaceAll("'", "''")}'!${range}`),
  );
}

/** An area as an absolute range, such as `$A$1:$D$9`. */
export function fixedRange({ top, bottom, left, right }: Area): string {
  return `$${columnLetters(left)}$${top}:$${columnLetters(right)}$${bottom}`;
}
