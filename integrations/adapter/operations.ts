import { fault } from '../../src/errors.js';
import { layerOptions } from '../../src/format/settings/layer-options.js';
import { formatOperations, type Operation } from './format-operations.js';
import { FULL_ADAPTER } from './full-adapter.js';
import { gst, invoice } from './money.js';
import { sumRows } from './rows.js';

/** The functions that templates can call. Each host's adapter registers them as its helpers or filters. */
export const OPERATIONS = {
  ...formatOperations(FULL_ADAPTER),
  inrSum: {
    usage: 'rows and the name of a field',
    counts: [1, 2],
    run(values, call, defaults) {
      const unsupported = Object.keys(call).find((name) => name !== 'strict' && name !== 'ledger');
      if (unsupported)
        throw fault(
          'unknown-option',
          `options.${unsupported} is not supported; give it to the inr helper around this one`,
          TypeError,
        );

      // A field that is passed but undefined is usually a name without its quotes. As `null`, `sumRows` refuses it.
      const field = values.length > 1 ? (values[1] ?? null) : undefined;
      return sumRows(values[0], field, layerOptions(defaults, call));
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
