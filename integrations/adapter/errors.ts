export function codeOf(error: unknown): unknown {
  return typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Puts the place of a failure in front of its message, and keeps its type and code. */
export function locate(error: unknown, place: string): unknown {
  if (!(error instanceof Error)) return error;
  const message = `${place}: ${error.message}`;
  // Node and Express print the stack, which holds its own copy of the message.
  if (error.stack) error.stack = error.stack.replace(error.message, () => message);
  error.message = message;
  return error;
}
