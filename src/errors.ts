type ErrorCode =
  | 'invalid-amount'
  | 'unknown-option'
  | 'invalid-option'
  | 'invalid-rules'
  | 'unreadable'
  | 'ambiguous'
  | 'inexact'
  | 'too-large';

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

/** A built-in type of error, with a `code`. Adapters have codes of their own. */
export function fault(
  code: string,
  message: string,
  type: new (message: string) => Error = RangeError,
): Error {
  return Object.assign(new type(message), { code });
}

export function typeError(code: ErrorCode, message: string): TypeError {
  return fault(code, message, TypeError);
}

export function rangeError(code: ErrorCode, message: string): RangeError {
  return fault(code, message);
}

/** For text that cannot be read; `index` is where the trouble starts. */
export function syntaxError(code: ErrorCode, message: string, index: number): SyntaxError {
  return Object.assign(fault(code, message, SyntaxError), { index });
}

export function invalidOption(message: string): RangeError {
  return rangeError('invalid-option', message);
}
