import { formatAmount, formatParts, formatRange } from '../../view/format-amounts.js';
import { fault, locate } from '../../view/errors.js';
import { describeCall, type HelperCall, readHash } from '../../view/helper-call.js';
import { inNotation, layerOptions } from '../../view/layer-options.js';
import { type AdapterOptions, formatterFor, isEmpty, readDefaults } from '../../view/options.js';
import { requestDefaults } from '../../view/request-defaults.js';
import { gst, invoice, sum } from '../../view/money.js';

interface Definition {
  /** The arguments, as an error shows them. */
  usage: string;
  counts: number[];
  run(values: unknown[], call: AdapterOptions, defaults: AdapterOptions): unknown;
}

const DEFINITIONS = {
  inr: {
    usage: 'an amount',
    counts: [1],
    run: ([amount], call, defaults) => formatAmount(amount, layerOptions(defaults, call)),
  },
  inrWords: {
    usage: 'an amount',
    counts: [1],
    run: ([amount], call, defaults) =>
      formatAmount(amount, layerOptions(inNotation('words', defaults), call)),
  },
  inrRange: {
    usage: 'two amounts',
    counts: [2],
    run: ([low, high], call, defaults) => formatRange(low, high, layerOptions(defaults, call)),
  },
  inrParts: {
    usage: 'an amount',
    counts: [1],
    run: ([amount], call, defaults) => formatParts(amount, layerOptions(defaults, call)),
  },
  inrSum: {
    usage: 'rows and the name of a field',
    counts: [1, 2],
    run(values, call, defaults) {
      const [other] = Object.keys(call).filter((name) => name !== 'strict' && name !== 'ledger');
      if (other)
        throw fault(
          'unknown-option',
          `options.${other} is not supported; give it to the inr helper around this one`,
          TypeError,
        );
      return sum(
        values[0],
        values.length > 1 ? (values[1] ?? null) : undefined,
        layerOptions(defaults, call),
      );
    },
  },
  inrGST: {
    usage: 'an amount and a rate',
    counts: [2],
    run: ([amount, rate], call, defaults) => gst(amount, rate, call, { ...defaults, ...call }),
  },
  inrInvoice: {
    usage: 'a list of lines',
    counts: [1],
    run: ([lines], call, defaults) => invoice(lines, call, { ...defaults, ...call }),
  },
} satisfies Record<string, Definition>;

export type INRHelpers = Record<keyof typeof DEFINITIONS, (...values: unknown[]) => unknown>;

export const HELPER_NAMES = /* @__PURE__ */ Object.keys(DEFINITIONS);

/** The helpers as an object, for view engines that take one. */
export function inrHelpers(defaults?: AdapterOptions): INRHelpers {
  const checked = readDefaults(defaults);
  const helpers = Object.entries<Definition>(DEFINITIONS).map(([name, definition]) => [
    name,
    toHelper(name, definition, checked),
  ]);
  const general = Object.fromEntries(helpers) as INRHelpers;
  return { ...general, inr: withFastPath(general.inr, checked) };
}

/** A table calls `{{inr amount}}` for every cell. A finite number with no options needs none of the reading. */
function withFastPath(general: INRHelpers['inr'], defaults: AdapterOptions): INRHelpers['inr'] {
  const { format } = formatterFor(defaults);
  return (...values) => {
    const [amount, host] = values as [unknown, HelperCall];
    const isUsual = values.length === 2 && typeof amount === 'number' && Math.abs(amount) < 1e15;
    return isUsual && !host.fn && isEmpty(host.hash) && !requestDefaults(host.data?.root)
      ? format(amount)
      : general(...values);
  };
}

function toHelper(
  name: string,
  definition: Definition,
  defaults: AdapterOptions,
): (...values: unknown[]) => unknown {
  return (...values) => {
    const host = (values.pop() ?? {}) as HelperCall;
    try {
      const fromRequest = requestDefaults(host.data?.root);
      const base = fromRequest ? layerOptions(defaults, fromRequest) : defaults;
      const call = readHash(host, name, base);
      if (!definition.counts.includes(values.length)) {
        throw fault('invalid-amount', `takes ${definition.usage}, and then options as name=value`, TypeError);
      }
      return definition.run(values, call, base);
    } catch (error) {
      throw locate(error, describeCall(host, name));
    }
  };
}
