import { stat } from 'node:fs/promises';
import { readAmount } from '../view/read-amount.js';
import { fault, messageOf } from '../view/errors.js';
import { fitsInCell } from '../cells/cell-digits.js';
import { multiplyDecimals } from '../../src/decimal/plain-decimal.js';
import { withSource } from '../node/input.js';
import { readEntries, type ReadSheetOptions } from '../node/sheets.js';
import { classify } from '../workbook/cells/classify.js';
import { cellAt } from '../workbook/cells/sheet.js';
import { openText, readAll } from '../workbook/containers/decode-text.js';
import { describeNote } from '../workbook/describe-note.js';
import { type Entry, toRecord } from '../workbook/records.js';

/** The data of one document. */
export interface Context {
  data: unknown;
  /** Where it came from, for messages. */
  place: string;
}

/** A dash or "NA" is a missing amount. Other words stay, for a helper to refuse. */
const NO_AMOUNT = /^[^\p{L}\p{N}]*((n\W?a|nil|null|none)\W*)?$/iu;
const JSON_STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

export function readTextFile(path: string): Promise<string> {
  return withSource(path, async (source) =>
    readAll(
      await openText(source, (note) => process.stderr.write(`inr: ${path}: ${describeNote(note)[0]}\n`)),
    ),
  );
}

/** The file's JSON, or `undefined` where it is a sheet. */
export async function readJson(path: string): Promise<Context | undefined> {
  if (!/\.json$/i.test(path)) {
    const start = (await stat(path)).isFile()
      ? String.fromCharCode(...(await withSource(path, (source) => source.read(0, 200))))
      : '';
    if (!/^[^!-~]*(\{|\[[^!-~]*[{[])/.test(start)) return undefined;
  }
  const text = await readTextFile(path);
  try {
    JSON.parse(text);
  } catch (error) {
    throw fault('damaged-file', `${path} is not JSON: ${messageOf(error)}`);
  }
  // A number with more digits than a double holds becomes text, so that none is lost.
  const keepDigits = (token: string): string =>
    token.startsWith('"') || fitsInCell(token.replace(/e.*/i, '')) ? token : `"${token}"`;
  return { data: JSON.parse(text.replace(JSON_STRING_OR_NUMBER, keepDigits)), place: path };
}

export async function readRows(
  path: string,
  options: ReadSheetOptions,
  asTable: boolean,
): Promise<Context[]> {
  const contexts = await readEntries(path, options, (entry) => ({
    data: toData(entry),
    place: `row ${entry.row.number}`,
  }));
  if (asTable) return [{ data: { rows: contexts.map(({ data }) => data) }, place: path }];
  if (contexts.length === 0) throw fault('no-rows', `${path} has no rows below its header.`);
  return contexts;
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
    return Number(readAmount(text, {}));
  } catch {
    return NaN;
  }
}
