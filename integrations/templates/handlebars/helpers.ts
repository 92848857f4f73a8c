import { isEmpty } from '../../../src/options/records.js';
import { type HelperCall, locateCall, readHash } from './helper-call.js';
import type { Operation } from '../../adapter/format-operations.js';
import { defaultsByContext } from '../defaults.js';
import { type OperationName, OPERATIONS } from '../../adapter/operations.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { checkOperands } from '../template-call.js';

type Helper = (...values: unknown[]) => unknown;

/** The Handlebars helpers by name: `inr`, `inrWords` and the rest. */
export type INRHelpers = Record<OperationName, Helper>;

export const HELPER_NAMES = /* @__PURE__ */ Object.keys(OPERATIONS);

/**
 * The helpers as an object, for view engines that take one.
 * @example
 * import Handlebars from 'handlebars';
 * Handlebars.compile('{{inrWords 500}}')({}, { helpers: inrHelpers() }); // → 'Five Hundred Rupees'
 */
export function inrHelpers(defaults?: AdapterOptions): INRHelpers {
  const defaultsFor = defaultsByContext(defaults);

  function toHelper(name: string, operation: Operation): Helper {
    return (...values) => {
      const host = (values.pop() ?? {}) as HelperCall;
      try {
        const { options } = defaultsFor(host.data?.root);
        const call = readHash(host, name, options);
        checkOperands(operation, values);
        return operation.run(values, call, options);
      } catch (error) {
        throw locateCall(error, host, name);
      }
    };
  }

  const general = Object.fromEntries(
    Object.entries<Operation>(OPERATIONS).map(([name, operation]) => [name, toHelper(name, operation)]),
  ) as INRHelpers;
  return {
    ...general,
    // The usual `{{inr amount}}`, with no options, tries the fast path first.
    inr(...values) {
      const host = values[1] as HelperCall;
      const isBare = values.length === 2 && !host.fn && isEmpty(host.hash);
      if (isBare) {
        const text = defaultsFor(host.data?.root).formatFast(values[0]);
        if (text) return text;
      }
      return general.inr(...values);
    },
  };
}
