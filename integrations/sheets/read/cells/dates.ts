// A spreadsheet counts days, and has no time zone. A moment here is what a clock on the wall shows, counted in
// milliseconds as if it were UTC.
import { fault } from '../../../../src/errors.js';
import { memoize } from '../../../../src/memoize.js';

const MILLISECONDS_A_MINUTE = 60_000;
const MILLISECONDS_A_DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

export const DAYS_FROM_1900_TO_1904 = (EPOCH_1904 - EPOCH_1900) / MILLISECONDS_A_DAY;

/** `new Date('2026-12-05')` is midnight in UTC and means that day. Any other date is taken in local time. */
export function wallClock(date: Date): number {
  const time = date.getTime();
  if (Number.isNaN(time)) throw fault('invalid-option', 'The Date is invalid');
  return time % MILLISECONDS_A_DAY === 0 ? time : time - date.getTimezoneOffset() * MILLISECONDS_A_MINUTE;
}

export function startOfDay(moment: number): number {
  return Math.floor(moment / MILLISECONDS_A_DAY) * MILLISECONDS_A_DAY;
}

/** A spreadsheet's number for a moment. Programs disagree on those before 1 March 1900. */
export function toSerial(moment: number): number {
  return (moment - EPOCH_1900) / MILLISECONDS_A_DAY;
}

/** It is slow to make, and a sheet has the same days again and again. */
const toIsoText = memoize((moment: number) => {
  const iso = new Date(moment).toISOString();
  return { date: iso.slice(0, 10), time: iso.slice(11, 19) };
}, 2000);

/** Such as "2026-04-05", "2026-04-05 14:30:00" or "14:30:00". */
export function dateText(serial: number, countsFrom1904: boolean): string | undefined {
  if (serial < 0 || serial > 2_900_000) return undefined;
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900 + (serial < 61 ? MILLISECONDS_A_DAY : 0);
  const { date, time } = toIsoText(epoch + Math.round((serial * MILLISECONDS_A_DAY) / 1000) * 1000);
  return serial < 1 ? time : time === '00:00:00' ? date : `${date} ${time}`;
}
