import { type Area, readArea } from './cells/address.js';
import type { Sheet } from './cells/sheet.js';
import type { Worksheet } from './xlsx/read-worksheet.js';

/** Matches `<mergeCell ref="A2:A4"`. */
const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([^"']*)/g;

/** A sheet's merged ranges. An XLSX file lists them after its rows, so such a sheet must have been read once. */
export function mergesOf(sheet: Sheet): readonly Area[] {
  if (sheet.merges) return sheet.merges;
  const tail = (sheet as Partial<Worksheet>).frame?.tail ?? '';
  return [...tail.matchAll(MERGE)].flatMap(([, area]) => readArea(area) ?? []);
}
