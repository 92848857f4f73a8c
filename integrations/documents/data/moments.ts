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
/** A year of two digits lies in the hundred years from this one. */
const FIRST_SHORT_YEAR = 1950;

/** The date that a value stands for, as `wallClock` counts it. Text is read day first. */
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
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hour);
  const date = new Date(
    Date.UTC(readYear(year), monthIndex, Number(day), hours, Number(minute), Number(second)),
  );
  // A day that does not exist, such as 31 April, runs over into another.
  const exists = date.getUTCMonth() === monthIndex && date.getUTCDate() === Number(day);
  return exists ? date.getTime() : undefined;
}

/** From 0. It is -1 for a word that is no month. */
function readMonth(month: string): number {
  return /^\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
}

function readYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  const year = 1900 + Number(digits);
  return year < FIRST_SHORT_YEAR ? year + 100 : year;
}
