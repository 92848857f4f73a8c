import { type Area, readArea } from './cells/address.js';
import type { Sheet } from './cells/sheet.js';
import type { Worksheet } from './xlsx/read-worksheet.js';

/** Matches `<mergeCell ref="A2:A4"`. */
const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([^"']*)/g;

/** Those of an XLSX file stand after its rows, so the sheet must have been read once. */
export function mergesOf(sheet: Sheet): readonly Area[] {
  const { frame } = sheet as Partial<Worksheet>;
  return sheet.merges ?? [...(frame?.tail ?? '').matchAll(MERGE)].flatMap(([, area]) => readArea(area) ?? []);
}
