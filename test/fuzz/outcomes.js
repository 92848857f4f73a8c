// Tells a refusal of ours, which is a right answer to bad input, from a crash.
const ENGINE_CODES = [
  'invalid-amount',
  'unknown-option',
  'invalid-option',
  'invalid-rules',
  'unreadable',
  'ambiguous',
  'inexact',
  'too-large',
];
const FILE_CODES = [
  'damaged-file',
  'unsupported-file',
  'no-sheet',
  'no-column',
  'does-not-add-up',
  'no-rows',
  'bad-template',
];
const OUR_CODES = [...ENGINE_CODES, ...FILE_CODES];

export const isOurs = (error) => error instanceof Error && OUR_CODES.includes(error.code);

/** The result of an action, or `undefined` where we refuse it. Any other error escapes. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!isOurs(error)) throw error;
  }
}

/** The lines of an error's stack, such as "    at parse (file:///dist/index.js:12:5)". */
export function stackFrames(error) {
  return String(error?.stack).match(/^\s+at .*/gm) ?? [];
}

/** Whether the host raised the error: its stack reaches the host before any code of ours. */
export function comesFrom(host, error) {
  const frame = stackFrames(error).find((line) => host.test(line) || line.includes('file:'));
  return frame !== undefined && host.test(frame);
}

/** Runs a template or a message. What the host itself refuses is not ours to judge. */
export function inHost(host, action) {
  try {
    return action();
  } catch (error) {
    const cause = error.originalError ?? error.cause ?? error;
    if (isOurs(cause)) throw cause;
    if (!comesFrom(host, cause)) throw error;
  }
}
