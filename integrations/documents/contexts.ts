import { readHostAmount } from '../adapter/full-adapter.js';
import { fault } from '../../src/errors.js';
import { messageOf } from '../adapter/errors.js';
import { fitsInCell } from '../formulas/cell-digits.js';
import { multiplyDecimals } from '../../src/decimal/plain-decimal.js';
import { classify } from '../sheets/read/cells/classify.js';
import { cellAt } from '../sheets/read/cells/sheet.js';
import { type Entry, toRecord } from '../sheets/records/records.js';
import type { Scope } from './unknown-fields.js';

/** The data of one document. */
export interface Context {
  data: unknown;
  /** Where it came from, for messages. */
  place: string;
}

export interface MergeData {
  contexts: Context[];
  fields: Scope;
}

/** A dash or "NA" is a missing amount. Other words stay, for a helper to refuse. */
const NO_AMOUNT = /^[^\p{L}\p{N}]*((n\W?a|nil|null|none)\W*)?$/iu;
const JSON_STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

export function fromJson(text: string, name: string): Context {
  try {
    JSON.parse(text);
  } catch (error) {
    throw fault('damaged-file', `${name} is not JSON: ${messageOf(error)}`);
  }
  // A number with more digits than a double holds becomes text, so that none is lost.
  const keepDigits = (token: string): string =>
    token.startsWith('"') || fitsInCell(token.replace(/e.*/i, '')) ? token : `"${token}"`;
  return { data: JSON.parse(text.replace(JSON_STRING_OR_NUMBER, keepDigits)), place: name };
}

export function toContext(entry: Entry): Context {
  return { data: toData(entry), place: `row ${entry.row.number}` };
}

/** A document for each row, or under `asTable` one for all, which it gets as `rows`. */
export function fromRows(rows: Context[], name: string, asTable: boolean): MergeData {
  const columns = rows[0] && { names: [...new Set(rows.flatMap(({ data }) => Object.keys(data as object)))] };
  if (asTable)
    return {
      contexts: [{ data: { rows: rows.map(({ data }) => data) }, place: name }],
      fields: { names: ['rows'], rows: columns },
    };
  if (rows.length === 0) throw fault('no-rows', `${name} has no rows below its header.`);
  return { contexts: rows, fields: columns };
}

/** A cell keeps its text, unless a helper would read that as another amount than the sheet means. */
function toData(entry: Entry): Record<string, string> {
  const { fields, amounts } = toRecord(entry);
  const settled = Object.entries(amounts).map(([name, decimal]) => {
    const text = fields[name] ?? '';
    if (decimal === null) return [name, withoutAmount(text)] as const;
    return [name, readsAs(text) === Number(decimal) ? text : decimal] as const;
  });
  return { ...fields, ...Object.fromEntries([...readCredits(entry), ...settled]) };
}

/** A figure that the sheet does not give as rupees must not look like them to a helper. */
function withoutAmount(text: string): string {
  if (NO_AMOUNT.test(text)) return '';
  return Number.isNaN(readsAs(text)) ? text : `${text} (not read as rupees)`;
}

/** In a ledger, a "Cr" outside the amount columns is a credit too. A helper would take it for crore. */
function readCredits({ reading: { ledger }, row, names }: Entry): (readonly [string, string])[] {
  return (ledger ? [...names] : []).flatMap(([column, name]) => {
    const cell = cellAt(row, column);
    const content = cell && classify(cell);
    if (content?.kind !== 'amount' || !content.side || content.decimal === undefined) return [];
    return [
      [name, content.side === ledger ? content.decimal : multiplyDecimals(content.decimal, -1)] as const,
    ];
  });
}

function readsAs(text: string): number {
  try {
    return Number(readHostAmount(text, {}));
  } catch {
    return NaN;
  }
}
