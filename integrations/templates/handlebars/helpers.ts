import { fault } from '../../../src/errors.js';
import { locate } from '../../view/errors.js';
import { describeCall, type HelperCall, readHash } from '../../view/helper-call.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { isEmpty } from '../../../src/options/records.js';
import { type AdapterOptions, formatterFor, readDefaults } from '../../view/options.js';
import { requestDefaults } from '../../view/request-defaults.js';
import { type Operation, type OperationName, OPERATIONS } from '../../view/operations.js';

export type INRHelpers = Record<OperationName, (...values: unknown[]) => unknown>;

export const HELPER_NAMES = /* @__PURE__ */ Object.keys(OPERATIONS);

/** The helpers as an object, for view engines that take one. */
export function inrHelpers(defaults?: AdapterOptions): INRHelpers {
  const checked = readDefaults(defaults);
  const helpers = Object.entries<Operation>(OPERATIONS).map(([name, operation]) => [
    name,
    toHelper(name, operation, checked),
  ]);
  const general = Object.fromEntries(helpers) as INRHelpers;
  return { ...general, inr: withFastPath(general.inr, checked) };
}

/** A table calls `{{inr amount}}` for every cell. A finite number with no options needs none of the reading. */
function withFastPath(general: INRHelpers['inr'], defaults: AdapterOptions): INRHelpers['inr'] {
  const formatter = formatterFor(defaults);
  return (...values) => {
    const [amount, host] = values as [unknown, HelperCall];
    const isUsual = values.length === 2 && typeof amount === 'number' && Math.abs(amount) < 1e15;
    return isUsual && !host.fn && isEmpty(host.hash) && !requestDefaults(host.data?.root)
      ? formatter.format(amount)
      : general(...values);
  };
}

function toHelper(
  name: string,
  operation: Operation,
  defaults: AdapterOptions,
): (...values: unknown[]) => unknown {
  return (...values) => {
    const host = (values.pop() ?? {}) as HelperCall;
    try {
      const fromRequest = requestDefaults(host.data?.root);
      const base = fromRequest ? layerOptions(defaults, fromRequest) : defaults;
      const call = readHash(host, name, base);
      if (!operation.counts.includes(values.length)) {
        throw fault('invalid-amount', `takes ${operation.usage}, and then options as name=value`, TypeError);
      }
      return operation.run(values, call, base);
    } catch (error) {
      throw locate(error, describeCall(host, name));
    }
  };
}
