/** Why a call failed. A later release may add codes. */
export type ErrorCode =
  // Amounts, options and text
  | 'invalid-amount'
  | 'unknown-option'
  | 'invalid-option'
  | 'invalid-rules'
  | 'unreadable'
  | 'ambiguous'
  | 'inexact'
  | 'too-large'
  // Files and sheets
  | 'damaged-file'
  | 'unsupported-file'
  | 'no-sheet'
  | 'no-column'
  | 'does-not-add-up'
  // A mail merge
  | 'no-rows'
  | 'bad-template'
  | 'bad-name'
  | 'same-file'
  | 'no-printer'
  | 'print-failed'
  // An output, as Node names its failures
  | 'EACCES'
  | 'ENOENT'
  | 'ENOSPC'
  | 'EPIPE';

/** An error of this package: a built-in type of error, with these fields. */
export interface INRError extends Error {
  code: ErrorCode;
  /** Where the trouble starts, in text that cannot be read. */
  index?: number;
  /** The option that would settle it, where the message names one as the way out. */
  option?: string;
}

/** The way out that a message gives to a programmer, such as "the ledger option makes it credit". */
export interface Advice {
  text: string;
  option?: string;
}

/** An error whose message ends in advice. `problem` is the rest of it, for a reader who has no such options. */
export interface AdvisedError extends INRError {
  problem: string;
}

export type ErrorType = new (message: string) => Error;

const QUOTED_LENGTH = 60;

/** Shows any value in a message, cut short, without calling into it. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) {
    return Array.isArray(value) ? 'an array' : value instanceof Date ? 'a Date' : 'an object';
  }
  const text = String(value);
  const short = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

export function fault(code: ErrorCode, message: string, type: ErrorType = RangeError): INRError {
  return Object.assign(new type(message), { code });
}

export function advisedFault(
  code: ErrorCode,
  problem: string,
  advice: Advice | undefined,
  type?: ErrorType,
): INRError | AdvisedError {
  if (!advice) return fault(code, problem, type);
  const error = fault(code, `${problem}; ${advice.text}`, type);
  if (advice.option) error.option = advice.option;
  // It is not enumerable, so that a log does not print it beside the message.
  return Object.defineProperty(error, 'problem', { value: problem });
}

export function typeError(code: ErrorCode, message: string): INRError {
  return fault(code, message, TypeError);
}

export function rangeError(code: ErrorCode, message: string): INRError {
  return fault(code, message);
}

/** For text that cannot be read; `index` is where the trouble starts. */
export function syntaxError(code: ErrorCode, message: string, index: number, advice?: Advice): INRError {
  return Object.assign(advisedFault(code, message, advice, SyntaxError), { index });
}

export function invalidOption(message: string): INRError {
  return rangeError('invalid-option', message);
}
