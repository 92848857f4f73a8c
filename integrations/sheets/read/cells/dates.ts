// A spreadsheet stores a date as a "serial", which is a count of days, and has no time zone. A "moment" here is the
// date and time that a local clock shows, counted in milliseconds as if that clock were in UTC.
import { fault } from '../../../../src/errors.js';
import { memoize } from '../../../../src/memoize.js';

const MILLISECONDS_A_MINUTE = 60_000;
const MILLISECONDS_A_DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
/** A date near the year 9840. A larger serial is not treated as a date. */
const MAX_SERIAL = 2_900_000;

/** The serial of 1 March 1900. Programs disagree on earlier dates, since Excel takes 1900 for a leap year. */
export const FIRST_RELIABLE_SERIAL = 61;

export const DAYS_FROM_1900_TO_1904 = (EPOCH_1904 - EPOCH_1900) / MILLISECONDS_A_DAY;

/**
 * The moment that a `Date` stands for, in local time. Midnight in UTC is the exception, and stays that day's midnight,
 * because that is what `new Date('2026-12-05')` gives.
 */
export function wallClock(date: Date): number {
  const time = date.getTime();
  if (Number.isNaN(time)) throw fault('invalid-option', 'The Date is invalid');
  return time % MILLISECONDS_A_DAY === 0 ? time : time - date.getTimezoneOffset() * MILLISECONDS_A_MINUTE;
}

export function startOfDay(moment: number): number {
  return Math.floor(moment / MILLISECONDS_A_DAY) * MILLISECONDS_A_DAY;
}

/** The serial of a moment. It is right only from 1 March 1900 on. */
export function toSerial(moment: number): number {
  return (moment - EPOCH_1900) / MILLISECONDS_A_DAY;
}

/** Cached, because `toISOString` is slow and a sheet repeats its dates. */
const toIsoText = memoize((moment: number) => {
  const iso = new Date(moment).toISOString();
  return { date: iso.slice(0, 10), time: iso.slice(11, 19) };
}, 2000);

/** A serial as text, such as "2026-04-05", "2026-04-05 14:30:00" or "14:30:00". One out of range gives `undefined`. */
export function dateText(serial: number, countsFrom1904: boolean): string | undefined {
  if (serial < 0 || serial > MAX_SERIAL) return undefined;

  // The 1900 system counts a 29 February 1900, which did not exist. Earlier serials are therefore off by a day.
  const correction = serial < FIRST_RELIABLE_SERIAL ? MILLISECONDS_A_DAY : 0;
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900 + correction;
  const seconds = Math.round((serial * MILLISECONDS_A_DAY) / 1000);
  const { date, time } = toIsoText(epoch + seconds * 1000);

  if (serial < 1) return time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}
