import type { INRFormatPart } from 'inr-format';
import { inNotation, layerOptions } from '../../src/format/settings/layer-options.js';
import type { Adapter } from './create-adapter.js';
import type { AdapterOptions } from './options.js';

/** A function that templates can call, such as `inrWords`, in a form that does not depend on the host. */
export interface Operation<Result = unknown> {
  /** Describes the operands for an error message, such as "two amounts". */
  usage: string;
  /** Each number of operands that is allowed. Operands are the arguments that come before the options. */
  counts: number[];
  /** `call` has the options of this one call, which override the adapter's `defaults`. */
  run(values: unknown[], call: AdapterOptions, defaults: AdapterOptions): Result;
}

interface FormatOperations {
  inr: Operation<string>;
  inrWords: Operation<string>;
  inrRange: Operation<string>;
  inrParts: Operation<INRFormatPart[]>;
}

/**
 * The operations that format amounts. The arithmetic ones are kept apart, so that `/view` and `/lite` can omit
 * them.
 */
export function formatOperations({ formatAmount, formatRange, formatParts }: Adapter): FormatOperations {
  return {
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
  };
}
