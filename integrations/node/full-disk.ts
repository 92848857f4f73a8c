import { fault } from '../../src/errors.js';
import { codeOf } from '../adapter/errors.js';

/** Node's error codes for a write that finds no room, and what each means. */
const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is used up',
  EFBIG: 'a file may not be so large here',
};

/**
 * Node's error for a full disk does not name the file. This replaces it with one that does, whose code is always
 * `ENOSPC` and whose `cause` is Node's error. Any other error is returned as it is.
 */
export function nameFullDisk(error: unknown, path: string): unknown {
  const cause = CAUSES[String(codeOf(error))];
  if (!cause) return error;
  const named = fault('ENOSPC', `There is no room to write ${path}: ${cause}.`, Error);
  return Object.assign(named, { path, cause: error });
}
