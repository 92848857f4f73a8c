import { fault } from '../../../src/errors.js';
import { messageOf } from '../../adapter/errors.js';
import { fitsInCell } from '../../formulas/cell-digits.js';
import type { MergeData } from './context.js';

const JSON_STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** A number with more digits than a double holds becomes text, so that none is lost. */
export function parseExactJson(text: string, name: string): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    throw fault('damaged-file', `${name} is not JSON: ${messageOf(error)}`);
  }
  const keepDigits = (token: string): string =>
    token.startsWith('"') || fitsInCell(token.replace(/e.*/i, '')) ? token : `"${token}"`;
  return JSON.parse(text.replace(JSON_STRING_OR_NUMBER, keepDigits));
}

/** One document, of JSON or of a program's object. */
export function fromObject(data: unknown, place: string): MergeData {
  return { contexts: [{ data, place }], fields: undefined, names: namesWithin(data) };
}

function namesWithin(data: unknown): string[] {
  const names = new Set<string>();
  // A set is walked to its end while it grows, and holds an object that refers to itself only once.
  const objects = new Set<object>([Object(data) as object]);
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) continue;
    if (!Array.isArray(object)) for (const name of Object.keys(object)) names.add(name);
    for (const value of Object.values(object) as unknown[])
      if (typeof value === 'object' && value !== null) objects.add(value);
  }
  return [...names];
}
