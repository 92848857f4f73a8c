// The state that an invoice is supplied to, which decides between IGST, and CGST with SGST.
import { fault, quote } from '../../../../src/errors.js';
import type { RowValues } from '../../../documents/data/sheet-row.js';
import { IS_INTER_STATE, nameOfSupply, STATE_OF_SUPPLY } from '../../ready/added-names.js';
import type { FieldColumns } from '../../ready/fields.js';
import { type State, stateOfGstin, stateOfText } from '../../ready/states.js';

/** The state that a document's rows are supplied to: from the column of states, or else from the customer's GSTIN. */
export function findStateOfSupply(
  rows: readonly RowValues[],
  { state, gstin }: FieldColumns,
): State | undefined {
  const textsIn = (column = ''): string[] => rows.map((row) => String(row[column] ?? '')).filter(Boolean);
  const named = textsIn(state).map((text) => readState(text, state));
  const states = named.length > 0 ? named : textsIn(gstin).flatMap((text) => stateOfGstin(text) ?? []);
  if (new Set(states).size > 1) throw fault('ambiguous', 'Its rows are supplied to different states.');
  return states[0];
}

function readState(text: string, column: string | undefined): State {
  const state = stateOfText(text);
  if (state) return state;
  throw fault(
    'unreadable',
    `${quote(text)}, under ${quote(column)}, is not the name or the code of a state.`,
  );
}

/** The two values about the supply that the page adds to a document's data. */
export function valuesOfSupply(state: State, firmState: State, chosen: FieldColumns): Record<string, string> {
  return {
    [nameOfSupply(STATE_OF_SUPPLY, chosen)]: `${state.name} (${state.code})`,
    [nameOfSupply(IS_INTER_STATE, chosen)]: state === firmState ? 'No' : 'Yes',
  };
}
