import { fault } from '../../src/errors.js';
import { codeOf } from '../adapter/errors.js';

/** Node's codes for it. A program gets the first for all three, and Node's own error as the `cause`. */
const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is used up',
  EFBIG: 'a file may not be so large here',
};

/** Node reports a write that finds no room without saying where. Any other error is given back as it is. */
export function nameFullDisk(error: unknown, path: string): unknown {
  const cause = CAUSES[String(codeOf(error))];
  if (!cause) return error;
  const named = fault('ENOSPC', `There is no room to write ${path}: ${cause}.`, Error);
  return Object.assign(named, { path, cause: error });
}
