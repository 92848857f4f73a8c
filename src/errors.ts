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
  // Failures to write an output, under Node's names for them
  | 'EACCES'
  | 'ENOENT'
  | 'ENOSPC'
  | 'EPIPE';

/** An error thrown by this package. It is a built-in error, such as a `RangeError`, with these added fields. */
export interface INRError extends Error {
  /** Why the call failed. */
  code: ErrorCode;
  /** For text that cannot be read, the index at which the problem starts. */
  index?: number;
  /** The option that would solve the problem, if the message suggests one. */
  option?: string;
}

/** A suggestion for the programmer at the end of a message, such as "the ledger option makes it credit". */
export interface Advice {
  text: string;
  /** The option that the text suggests. */
  option?: string;
}

/** An error whose message ends in advice. */
export interface AdvisedError extends INRError {
  /** The message without the advice, for the command and the page, whose users cannot pass options. */
  problem: string;
}

export type ErrorType = new (message: string) => Error;

const MAX_QUOTED_LENGTH = 60;

/** Describes any value for an error message. Long text is cut short, and an object's `toString` is never called. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Date) return 'a Date';
  if (typeof value === 'object' && value !== null) return 'an object';

  const text = String(value);
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** Makes an error that carries a code. */
export function fault(code: ErrorCode, message: string, type: ErrorType = RangeError): INRError {
  return Object.assign(new type(message), { code });
}

/** Makes an error whose message is the problem, followed by the advice if there is any. */
export function advisedFault(
  code: ErrorCode,
  problem: string,
  advice: Advice | undefined,
  type?: ErrorType,
): INRError | AdvisedError {
  if (!advice) return fault(code, problem, type);
  const error = fault(code, `${problem}; ${advice.text}`, type);
  if (advice.option) error.option = advice.option;
  // `problem` is not enumerable, so that a log does not print it beside the message.
  return Object.defineProperty(error, 'problem', { value: problem });
}

export function typeError(code: ErrorCode, message: string): INRError {
  return fault(code, message, TypeError);
}

export function rangeError(code: ErrorCode, message: string): INRError {
  return fault(code, message);
}

/** Makes the error for text that cannot be read. `index` is where the problem starts. */
export function syntaxError(code: ErrorCode, message: string, index: number, advice?: Advice): INRError {
  return Object.assign(advisedFault(code, message, advice, SyntaxError), { index });
}

export function invalidOption(message: string): INRError {
  return rangeError('invalid-option', message);
}
