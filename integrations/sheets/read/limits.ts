// How much a file may hold. Each kind of file has limits of its own, and the caller's `limits` lower them.
import { toINR } from 'inr-format';
import { integerRule, type OptionRules } from '../../../src/options/check-options.js';
import { sheetError } from '../errors.js';
import type { Row } from './cells/sheet.js';

/**
 * Upper limits on the size of a file. A file over any of them is refused with the code `too-large`. Each counts what
 * the file expands to, so a row that is stored once and repeated counts each time. By default, only the built-in limits
 * of each file format apply.
 */
export interface Limits {
  /** The most bytes. It applies to the file's size, to what the file unpacks to, and to the text of its cells. */
  bytes?: number;
  /** The most rows that are not empty, counting titles and headers. */
  rows?: number;
  /** The most cells that are not empty. */
  cells?: number;
}

export type FileSize = Required<Limits>;

const COUNT = integerRule(1, Number.MAX_SAFE_INTEGER);
export const LIMIT_RULES: OptionRules<Limits> = { bytes: COUNT, rows: COUNT, cells: COUNT };

export const MEBIBYTE = 2 ** 20;
const MEASURES = ['rows', 'cells', 'bytes'] as const;

/** The built-in limits of one file format. Its error message starts with `subject` and ends with `remedy`. */
export interface StatedLimits extends Limits {
  subject: string;
  remedy: string;
}

/** Throws if a size is over the caller's `limits` or the built-in ones. The error names the lower of the two. */
export function checkLimits(size: Limits, limits: Limits, stated?: StatedLimits): void {
  for (const measure of MEASURES) {
    const count = size[measure] ?? 0;
    const given = limits[measure] ?? Infinity;
    const builtIn = stated?.[measure] ?? Infinity;
    if (count <= Math.min(given, builtIn)) continue;
    if (stated && builtIn <= given)
      throw sheetError(
        'too-large',
        `${stated.subject} over ${describe(builtIn, measure)}. ${stated.remedy}`,
        {},
      );
    throw overLimit('The file holds', given, measure);
  }
}

/** The error for a limit that the `limits` option can change. */
export function overLimit(subject: string, limit: number, measure: keyof Limits): Error {
  return sheetError('too-large', `${subject} over ${describe(limit, measure)}.`, { option: 'limits' });
}

function describe(count: number, measure: keyof Limits): string {
  if (measure === 'bytes' && count % MEBIBYTE === 0) return `${count / MEBIBYTE} MiB`;
  return `${toINR(count, { style: 'decimal', decimals: 0 })} ${measure}`;
}

/** Counts a book's rows as they are read, and throws at a limit. Rows that are read again are not counted again. */
export class RowCounter {
  private readonly size: FileSize = { bytes: 0, rows: 0, cells: 0 };
  /** For each sheet, the number of the last row that has been counted. */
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
