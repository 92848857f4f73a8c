import type { AdvisedError } from '../../src/errors.js';

/** The `code` of anything that was thrown, such as `'ENOENT'`, if it has one. */
export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The message of an error of the engine, without the advice that names the engine's options and functions. */
export function problemOf(error: unknown): string {
  return (Object(error) as Partial<AdvisedError>).problem ?? messageOf(error);
}

/** Prefixes an error's message with where it happened, as in "row 3: …". It changes the error, and returns it. */
export function locate(error: unknown, place: string): unknown {
  if (error instanceof Error) setMessage(error, `${place}: ${error.message}`);
  return error;
}

export function setMessage(error: Error, message: string): void {
  // Node and Express print the stack, which holds its own copy of the message.
  if (error.stack) error.stack = error.stack.replace(error.message, () => message);
  error.message = message;
}
