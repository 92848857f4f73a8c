import { fault } from '../../src/errors.js';
import { layerOptions } from '../../src/format/settings/layer-options.js';
import { formatOperations, type Operation } from './format-operations.js';
import { FULL_ADAPTER } from './full-adapter.js';
import { gst, invoice } from './money.js';
import { sumRows } from './rows.js';

/** What a template can do. A host adds only its way of calling them. */
export const OPERATIONS = {
  ...formatOperations(FULL_ADAPTER),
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
