const OUR_CODES = [
  ...[
    'invalid-amount',
    'unknown-option',
    'invalid-option',
    'invalid-rules',
    'unreadable',
    'ambiguous',
    'inexact',
    'too-large',
  ],
  ...[
    'damaged-file',
    'unsupported-file',
    'no-sheet',
    'no-column',
    'does-not-add-up',
    'no-rows',
    'bad-template',
  ],
];

export const isOurs = (error) => error instanceof Error && OUR_CODES.includes(error.code);

/** The result of an action, or `undefined` where we refuse it. Any other error escapes. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!isOurs(error)) throw error;
  }
}

/** Whether the host raised the error: its stack reaches the host before any code of ours. */
export function comesFrom(host, error) {
  const frames = error.stack.match(/^\s+at .*/gm) ?? [];
  return host.test(frames.find((frame) => host.test(frame) || frame.includes('file:')) ?? '');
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
