// How much a file may hold. Each kind of file has limits of its own, and the caller's `limits` lower them.
import { toINR } from 'inr-format';
import { integerRule, type OptionRules } from '../../../src/options/check-options.js';
import { sheetError } from '../errors.js';
import type { Row } from './cells/sheet.js';

/** Each counts what a file expands to, so a row that is stored once and repeated counts each time. */
export interface Limits {
  /** The file's size, what it unpacks to, and the text of its cells. */
  bytes?: number;
  /** The rows that hold something, with titles and headers. */
  rows?: number;
  /** The cells that hold something. */
  cells?: number;
}

export type FileSize = Required<Limits>;

const COUNT = integerRule(1, Number.MAX_SAFE_INTEGER);
export const LIMIT_RULES: OptionRules<Limits> = { bytes: COUNT, rows: COUNT, cells: COUNT };

export const MEBIBYTE = 2 ** 20;
const MEASURES = ['rows', 'cells', 'bytes'] as const;

/** What a kind of file may hold. `subject` begins the refusal, and `remedy` ends it. */
export interface StatedLimits extends Limits {
  subject: string;
  remedy: string;
}

/** Refuses a size over the caller's limits, or over the stated ones. */
export function checkLimits(size: Limits, limits: Limits, stated?: StatedLimits): void {
  for (const measure of MEASURES) {
    const count = size[measure] ?? 0;
    const given = limits[measure] ?? Infinity;
    const own = stated?.[measure] ?? Infinity;
    if (count <= Math.min(given, own)) continue;
    if (stated && own <= given)
      throw sheetError('too-large', `${stated.subject} over ${describe(own, measure)}. ${stated.remedy}`, {});
    throw overLimit('The file holds', given, measure);
  }
}

/** The refusal for a limit that the `limits` option sets. */
export function overLimit(subject: string, limit: number, measure: keyof Limits): Error {
  return sheetError('too-large', `${subject} over ${describe(limit, measure)}.`, { option: 'limits' });
}

function describe(count: number, measure: keyof Limits): string {
  if (measure === 'bytes' && count % MEBIBYTE === 0) return `${count / MEBIBYTE} MiB`;
  return `${toINR(count, { style: 'decimal', decimals: 0 })} ${measure}`;
}

/** Counts a book's rows as they are read. A sheet may be read several times, and counts once. */
export class RowCounter {
  private readonly size: FileSize = { bytes: 0, rows: 0, cells: 0 };
  private readonly lastRows = new Map<object, number>();

  constructor(
    private readonly limits: Limits,
    private readonly stated: StatedLimits | undefined,
  ) {}

  add(sheet: object, rows: readonly Row[]): void {
    const { size } = this;
    let lastRow = this.lastRows.get(sheet) ?? 0;
    for (const { number, cells } of rows) {
      if (number <= lastRow || cells.length === 0) continue;
      lastRow = number;
      size.rows++;
      size.cells += cells.length;
      for (const { text } of cells) size.bytes += text.length;
    }
    this.lastRows.set(sheet, lastRow);
    checkLimits(size, this.limits, this.stated);
  }
}
