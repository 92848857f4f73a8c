// Opens an .ods or .xlsb workbook. SheetJS reads it whole, so its expanded size is checked against the limits first.
import { strToU8, zipSync } from 'fflate';
import { fault } from '../../../../src/errors.js';
import { readWholePart } from '../../../ooxml/part-text.js';
import { type Part, unpackWhole, verify } from '../../../ooxml/unpack.js';
import type { Book } from '../book.js';
import { checkLimits, type Limits } from '../limits.js';
import { STATED_LIMITS } from '../stated-limits.js';
import { withColumnStyles } from './column-styles.js';
import { countXlsbCells } from './count-records.js';
import { OdsFormats } from './ods-formats.js';
import { readWithSheetJS } from './read-sheets.js';
import { readSourceFormat } from './source-formats.js';
import { surveyMarkup } from './survey-markup.js';

export function openOtherArchive(bytes: Uint8Array, parts: readonly Part[], limits: Limits): Book {
  const find = (name: string): Part | undefined => parts.find((part) => part.name === name);
  const content = find('content.xml');
  if (!content && !find('xl/workbook.bin'))
    throw fault('unsupported-file', 'The file is an archive, but no workbook. Unpack a .zip first.');

  const stated = content ? STATED_LIMITS.ods : STATED_LIMITS.xlsb;
  checkLimits({ bytes: parts.reduce((total, { size }) => total + size, 0) }, limits, stated);
  // SheetJS unpacks every part, and does not stop where a part is larger than the archive declares.
  parts.forEach(verify);

  if (!content) {
    const sheets = parts.filter(({ name }) => /sheets\/[^/]*\.bin$/.test(name));
    const cells = sheets.reduce((count, part) => count + countXlsbCells(unpackWhole(part)), 0);
    checkLimits({ cells }, limits, stated);
    return { ...readWithSheetJS(bytes, readSourceFormat), container: 'an .xlsb workbook' };
  }

  const xml = readWholePart(content);
  const { size, shapes } = surveyMarkup(xml);
  checkLimits(size, limits, stated);

  const formats = new OdsFormats();
  const stylesPart = find('styles.xml');
  const styles = formats.takeFrom(stylesPart ? readWholePart(stylesPart) : '');
  const archive = repack(parts, withColumnStyles(formats.takeFrom(xml)), styles);
  return { ...readWithSheetJS(archive, formats.formatOf, shapes), container: 'an .ods workbook' };
}

/** Packs the archive again with a new content.xml and styles.xml. Only the XML parts are kept, since SheetJS reads no others. */
function repack(parts: readonly Part[], content: string, styles: string): Uint8Array {
  const others = parts.filter(({ name }) => name.endsWith('.xml') && name !== 'content.xml');
  const files = Object.fromEntries(others.map((part) => [part.name, unpackWhole(part)]));
  return zipSync({ ...files, 'content.xml': strToU8(content), 'styles.xml': strToU8(styles) }, { level: 0 });
}
