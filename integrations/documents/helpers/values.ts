// What a value is to a tag: its text to a plain one, and its amount or its date to a helper.
import { isDateFormat } from 'numfmt';
import { fault, quote } from '../../../src/errors.js';
import { startOfDay, toSerial, wallClock } from '../../sheets/read/cells/dates.js';
import { REGIONAL_DATE, REGIONAL_DATE_AND_TIME } from '../../sheets/read/cells/number-format.js';
import { showByCode } from '../../sheets/read/cells/show-cell.js';
import { CellValue } from '../data/cell-value.js';
import { isMissing } from '../data/compare.js';
import { ownText } from '../data/figures.js';
import { momentIn } from '../data/moments.js';

/** What a plain tag prints. */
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
  if (value.some((item) => item !== null && !Array.isArray(item) && ownText(item) === undefined))
    throw fault('bad-template', 'it is a list, and has no text. Go through it with {{#each …}}');
  return value.map(showValue).join();
}

/** A date by a spreadsheet's format code. A missing one gives no text. */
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

/** What a helper reads as a quantity or a rate, to which a column's lakhs do not apply. */
export function heldCount(value: unknown): unknown {
  if (!(value instanceof CellValue)) return value;
  // Its percent sign vouches for a small rate.
  return value.text.endsWith('%') ? value.text : (value.figure ?? value.held ?? value.text);
}
