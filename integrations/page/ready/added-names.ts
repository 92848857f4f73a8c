// The names of the values that the page works out, and gives to any template that asks for them. A name includes
// the columns that its value comes from. So a template that is downloaded, restyled and dropped back on the page is
// filled from the same columns that the user confirmed.
import type { FieldColumns } from './fields.js';

export const DATE_OF_LETTER = 'Date of letter';
export const STATE_OF_SUPPLY = 'State of supply';
export const IS_INTER_STATE = 'Is inter-state';

/** Such as "Bill Amount less Paid". Without a column of payments, it is the amount's own column. */
export function nameOfDue({ amount = '', paid }: FieldColumns): string {
  return paid ? `${amount} less ${paid}` : amount;
}

/** Such as "Is inter-state, state in Ship To, GSTIN in Buyer GSTIN". */
export function nameOfSupply(
  subject: typeof STATE_OF_SUPPLY | typeof IS_INTER_STATE,
  { state, gstin }: FieldColumns,
): string {
  const parts: string[] = [subject];
  if (state) parts.push(`state in ${state}`);
  if (gstin) parts.push(`GSTIN in ${gstin}`);
  return parts.join(', ');
}
