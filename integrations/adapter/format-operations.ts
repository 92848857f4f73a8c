import type { INRFormatPart } from 'inr-format';
import { inNotation, layerOptions } from '../../src/format/settings/layer-options.js';
import type { Adapter } from './create-adapter.js';
import type { AdapterOptions } from './options.js';

export interface Operation<Result = unknown> {
  /** The arguments, as an error shows them. */
  usage: string;
  /** How many operands it may take. */
  counts: number[];
  run(values: unknown[], call: AdapterOptions, defaults: AdapterOptions): Result;
}

interface FormatOperations {
  inr: Operation<string>;
  inrWords: Operation<string>;
  inrRange: Operation<string>;
  inrParts: Operation<INRFormatPart[]>;
}

/** The operations that write amounts. They stand apart from the arithmetic, which a view does not need. */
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
