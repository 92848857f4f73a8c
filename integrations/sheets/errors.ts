import { type ErrorCode, type ErrorType, fault, type INRError } from '../../src/errors.js';
import { codeOf } from '../adapter/errors.js';

const SHEET_OPTIONS = [
  'sheet',
  'header',
  'columns',
  'unit',
  'ledger',
  'decimalSeparator',
  'delimiter',
  'skipUnreadable',
  'layout',
  'limits',
] as const;

/** The name of an option that can correct a guess or avoid an error. */
export type SheetOption = (typeof SHEET_OPTIONS)[number];

/** An error about a sheet. Each of these fields is present only if it applies. */
export interface SheetError extends INRError {
  /** The sheet's name. For the code `no-sheet`, it is the name that was not found. A text file or a web page has none. */
  sheet?: string;
  /** The cell at fault, such as `'B3'`. */
  cell?: string;
  /** The option to set in order to avoid the error. */
  option?: SheetOption;
}

/** The message gives only the cause. The library, the command and the page each say how to set `option`. */
export function sheetError(
  code: ErrorCode,
  message: string,
  { sheet, cell, option }: Pick<SheetError, 'sheet' | 'cell' | 'option'>,
  type?: ErrorType,
): SheetError {
  const error = fault(code, message, type) as SheetError;
  if (sheet !== undefined) error.sheet = sheet;
  if (cell !== undefined) error.cell = cell;
  // Programs written for 0.2.0 may know the option as `setting`.
  if (option !== undefined) Object.assign(error, { option, setting: option });
  return error;
}

/** The codes that a sheet's content can cause. An error from the caller's own callback or signal is left alone. */
const CONTENT_CODES: unknown[] = [
  'ambiguous',
  'damaged-file',
  'does-not-add-up',
  'no-column',
  'too-large',
  'unreadable',
] satisfies ErrorCode[];

/** Names the sheet on an error that its content caused. */
export function inSheet(error: unknown, sheet: string | undefined): unknown {
  if (sheet !== undefined && CONTENT_CODES.includes(codeOf(error))) (error as SheetError).sheet = sheet;
  return error;
}

/** The error's `option`, if that is one of the options for reading sheets. */
export function optionOf(error: unknown): SheetOption | undefined {
  const { option } = Object(error) as Partial<INRError>;
  return SHEET_OPTIONS.find((known) => known === option);
}
