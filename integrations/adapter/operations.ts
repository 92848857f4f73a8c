import { fault } from '../../src/errors.js';
import { inNotation, layerOptions } from '../../src/format/settings/layer-options.js';
import { formatAmount, formatParts, formatRange } from './format-amounts.js';
import { gst, invoice } from './money.js';
import type { AdapterOptions } from './options.js';
import { sumRows } from './rows.js';

export interface Operation<Result = unknown> {
  /** The arguments, as an error shows them. */
  usage: string;
  /** How many operands it may take. */
  counts: number[];
  run(values: unknown[], call: AdapterOptions, defaults: AdapterOptions): Result;
}

/** What a template can do. A host adds only its way of calling them. */
export const OPERATIONS = {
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
      return sumRows(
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
    usage: 'an invoice, or a list of lines',
    counts: [1],
    run: ([given], call, defaults) => invoice(given, call, { ...defaults, ...call }),
  },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;
