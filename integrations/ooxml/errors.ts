import { fault } from '../../src/errors.js';

export function hasPassword(): Error {
  return fault('unsupported-file', 'The file has a password. Open it, and save it without one.');
}

export function damaged(cause: string): Error {
  return fault(
    'damaged-file',
    `The file is damaged: ${cause}. Export it again, or open it and save it anew.`,
  );
}
