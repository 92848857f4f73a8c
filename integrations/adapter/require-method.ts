import { fault } from '../../src/errors.js';

/** Throws unless `host` has the method that its adapter calls. `expected` names the host in the message. */
export function requireMethod(host: unknown, method: string, expected: string): void {
  if (typeof (host as Partial<Record<string, unknown>> | null | undefined)?.[method] !== 'function')
    throw fault(
      'invalid-option',
      `The first argument must be ${expected}, or have its ${method} method`,
      TypeError,
    );
}
