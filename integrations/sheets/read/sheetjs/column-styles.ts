// LibreOffice names a column's default style once, on the column. SheetJS reads only the style that a cell names
// itself, so the other cells would lose their number format, and with it their Dr or Cr.
import { MAX_COLUMNS } from '../cells/address.js';

/** Matches the start tag of a sheet, a column, a row or a cell, such as `<table:table-cell office:value="5">`. */
const TABLE_TAG = /<table:(table|table-column|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>/g;
/** Matches ` table:default-cell-style-name="ce1"`. */
const DEFAULT_STYLE = /\stable:default-cell-style-name="(?!Default")([^"]*)"/;
/** Matches ` table:number-columns-repeated="3"`. */
const REPEATS = /\stable:number-columns-repeated="(\d+)"/;
/** Matches ` office:value-type="float"`. */
const HOLDS_NUMBER = /\soffice:value-type="(float|percentage|currency|date|time)"/;

/** Rewrites the XML of an .ods workbook, so that each number without a style names that of its column. */
export function withColumnStyles(xml: string): string {
  if (!DEFAULT_STYLE.test(xml)) return xml;
  let styles: (string | undefined)[] = [];
  let column = 0;
  return xml.replace(TABLE_TAG, (tag, name: string, attributes: string) => {
    const repeats = Number(REPEATS.exec(attributes)?.[1] ?? 1);
    if (name === 'table') styles = [];
    else if (name === 'table-row') column = 0;
    else if (name === 'table-column') {
      const count = Math.min(repeats, MAX_COLUMNS - styles.length);
      styles.push(...new Array<string | undefined>(count).fill(DEFAULT_STYLE.exec(attributes)?.[1]));
    } else {
      const style = styles[column];
      column += repeats;
      if (style !== undefined && HOLDS_NUMBER.test(attributes) && !attributes.includes(' table:style-name='))
        return `<table:${name} table:style-name="${style}"${attributes}>`;
    }
    return tag;
  });
}
