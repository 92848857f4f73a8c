// Reads dates. A "moment" is a date and time as a clock shows it, without a time zone, counted in milliseconds as if
// it were UTC.
import { wallClock } from '../../sheets/read/cells/dates.js';
import { CellValue } from './cell-value.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/** Matches " 14:30", "T14:30:05.000" and ", 2:30 pm". */
const TIME = /(?:(?:T|,? )(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.\d+)?)? ?(?<half>[ap]m)?)?$/
  .source;
const DAY_FORMS = [
  // 2026-12-05
  /(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  // 05/12/2026 and 5.12.26
  /(?<day>\d\d?)[-/.](?<month>\d\d?)[-/.](?<year>\d{4}|\d\d)/,
  // 5-Dec-26 and 5th December, 2026
  /(?<day>\d\d?)(?:st|nd|rd|th)?[-/ ]?(?<month>[a-z]{3,9})[-/ ,.']{0,2}(?<year>\d{4}|\d\d)/,
  // December 5, 2026
  /(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
].map(({ source }) => new RegExp(`^${source}${TIME}`, 'i'));
/** Matches "2026-12-04T18:30:00.000Z", as JSON writes a Date. */
const WITH_ZONE = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;
/** A two-digit year is read as a year from 1950 to 2049. */
const FIRST_SHORT_YEAR = 1950;

/** The moment that a value stands for, or `undefined` if it is not a date. "05/12/2026" is read as 5 December. */
export function momentIn(value: unknown): number | undefined {
  if (value instanceof Date) return wallClock(value);
  const text = value instanceof CellValue ? value.text : value;
  if (typeof text !== 'string') return undefined;
  if (WITH_ZONE.test(text)) return Number.isNaN(Date.parse(text)) ? undefined : wallClock(new Date(text));
  for (const form of DAY_FORMS) {
    const parts = form.exec(text.trim())?.groups;
    if (parts) return toMoment(parts);
  }
  return undefined;
}

function toMoment(parts: Partial<Record<string, string>>): number | undefined {
  const { year = '', month = '', day = '', hour = '0', minute = '0', second = '0', half } = parts;
  const monthIndex = readMonth(month);
  const hours = readHours(hour, half);
  const date = new Date(
    Date.UTC(readYear(year), monthIndex, Number(day), hours, Number(minute), Number(second)),
  );
  // A day that does not exist, such as 31 April, runs over into another.
  const exists = date.getUTCMonth() === monthIndex && date.getUTCDate() === Number(day);
  return exists ? date.getTime() : undefined;
}

/** Reads "12", "Dec" or "December" as an index from 0. It returns -1 for a word that is not a month. */
function readMonth(month: string): number {
  if (/^\d/.test(month)) return Number(month) - 1;
  return MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
}

/** The hour on a 24-hour clock. `half` is "am" or "pm", if the text has either. */
function readHours(hour: string, half: string | undefined): number {
  if (!half) return Number(hour);
  const isAfternoon = half.toLowerCase() === 'pm';
  return (Number(hour) % 12) + (isAfternoon ? 12 : 0);
}

function readYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  const year = 1900 + Number(digits);
  return year < FIRST_SHORT_YEAR ? year + 100 : year;
}
