import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import { fitsInCell } from '../../formulas/cell-digits.js';
import type { MergeData } from './context.js';

/** Matches `"a 1"` and `-1.5e3`. Strings are matched so that the digits within them are skipped. */
const JSON_STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** Parses JSON. A number with more digits than a double holds becomes a string, so that no digit is lost. */
export function parseExactJson(text: string, name: string): unknown {
  // The text is first parsed as it is, so that an error describes what the user wrote.
  try {
    JSON.parse(text);
  } catch (error) {
    throw fault('damaged-file', `${name} is not JSON: ${messageOf(error)}`);
  }
  const keepDigits = (token: string): string =>
    token.startsWith('"') || fitsInCell(token.replace(/e.*/i, '')) ? token : `"${token}"`;
  return JSON.parse(text.replace(JSON_STRING_OR_NUMBER, keepDigits));
}

/** The data for a single document, from parsed JSON or a program's object. */
export function fromObject(data: unknown, place: string): MergeData {
  return { contexts: [{ data, place }], fields: undefined, names: namesWithin(data) };
}

/** The keys of the data and of every object within it. */
function namesWithin(data: unknown): string[] {
  const names = new Set<string>();
  // The loop also visits the objects that are added to the set while it runs. Each is visited once, even in a cycle.
  const objects = new Set<object>([Object(data) as object]);
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) continue;
    if (!Array.isArray(object)) for (const name of Object.keys(object)) names.add(name);
    for (const value of Object.values(object) as unknown[])
      if (typeof value === 'object' && value !== null) objects.add(value);
  }
  return [...names];
}
