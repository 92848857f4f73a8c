import { fault } from '../../src/errors.js';

/** The error for a file that is protected by a password. */
export function hasPassword(): Error {
  return fault('unsupported-file', 'The file has a password. Open it, and save it without one.');
}

/** The error for a damaged file. `cause` is a clause, such as "it is cut short". */
export function damaged(cause: string): Error {
  return fault(
    'damaged-file',
    `The file is damaged: ${cause}. Export it again, or open it and save it anew.`,
  );
}
