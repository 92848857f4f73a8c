// Converts a value for a tag: to text for a plain tag, and to a date or a number for a helper.
import { isDateFormat } from 'numfmt';
import { fault, quote } from '../../../src/errors.js';
import { startOfDay, toSerial, wallClock } from '../../sheets/read/cells/dates.js';
import { REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from '../../sheets/read/cells/number-format.js';
import { showByCode } from '../../sheets/read/cells/show-cell.js';
import { CellValue } from '../data/cell-value.js';
import { isMissing } from '../data/compare.js';
import { ownText } from '../data/figures.js';
import { momentIn } from '../data/moments.js';

/**
 * The text that a plain tag such as `{{Name}}` prints. It throws for an object, or a list of objects, that has no text.
 */
export function showValue(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';

  if (value instanceof Date) {
    const moment = wallClock(value);
    return showDate(value, (moment === startOfDay(moment) ? REGIONAL_DATE : REGIONAL_DATE_AND_TIME).code);
  }
  const text = ownText(value);
  if (text !== undefined) return text;
  if (!Array.isArray(value))
    throw fault(
      'bad-template',
      'it is several values, and has no text. Open it with {{#with …}}, and name one within',
    );
  const lacksText = (item: unknown): boolean =>
    item !== null && !Array.isArray(item) && ownText(item) === undefined;
  if (value.some(lacksText))
    throw fault('bad-template', 'it is a list, and has no text. Go through it with {{#each …}}');
  return value.map(showValue).join();
}

/** Formats a date by a spreadsheet's format code, such as "dd mmm yyyy". A missing date gives empty text. */
export function showDate(value: unknown, code: unknown = REGIONAL_DATE.code): string {
  if (typeof code !== 'string' || !isDateFormat(code))
    throw fault('bad-template', `${quote(code)} is no format for a date. Write one such as "dd mmm yyyy"`);
  return isMissing(value) ? '' : showByCode(code, toSerial(requireMoment(value)));
}

export function requireMoment(value: unknown): number {
  const moment = momentIn(value);
  if (moment !== undefined) return moment;
  const text = value instanceof CellValue ? value.shown : value;
  throw fault('unreadable', `${quote(text)} is not a date. One in text has its day first, as in 31/12/2026`);
}

/** The value that a helper gets for a quantity or a rate. Unlike an amount, it is not scaled by the column's unit. */
export function toQuantityOrRate(value: unknown): unknown {
  if (!(value instanceof CellValue)) return value;
  // The percent sign is kept, since it shows that a small rate such as 0.25% is not a fraction typed by mistake.
  return value.text.endsWith('%') ? value.text : (value.figure ?? value.held ?? value.text);
}
