// The columns that the page works out, and gives to any template that names them. Each name says which columns its
// values come from, so that a downloaded template is filled from the very columns that the user confirmed.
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
  const sources = [state && `state in ${state}`, gstin && `GSTIN in ${gstin}`].filter(Boolean);
  return [subject, ...sources].join(', ');
}
