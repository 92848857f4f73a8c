import type { INRFormatPart } from 'inr-format';
import { formatAmount, readDefaults, formatParts } from '../../adapter/full-adapter.js';
import { fault, quote } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import { readOptionText } from '../../adapter/option-text.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { hasOwn } from '../../../src/older-runtimes.js';

export type { AdapterOptions } from '../../adapter/options.js';

/** What `:inr` resolves to in MessageFormat 2. */
export interface INRMessageValue {
  type: 'inr';
  dir: 'ltr' | 'rtl';
  /** The placeholder's own options, which a later `:inr` on this value builds on. */
  options: AdapterOptions;
  toString(): string;
  toParts(): [{ type: 'inr'; dir: 'ltr' | 'rtl'; parts: INRFormatPart[] }];
  valueOf(): unknown;
}

/**
 * The `customFormatters` option of `@messageformat/core`, for `{amount, inr, …}`.
 * @example
 * import MessageFormat from '@messageformat/core';
 * const messages = new MessageFormat('en', { customFormatters: inrCustomFormatters() });
 * messages.compile('{due, inr, compact}')({ due: 150000 }); // → '₹1.5L'
 */
export function inrCustomFormatters(defaults?: AdapterOptions): {
  inr: (value: unknown, locale: string, argument?: string | null) => string;
} {
  const checked = readDefaults(defaults);
  return {
    inr(value, locale, argument) {
      try {
        const options = readOptionText(argument ?? '');
        // Inside a plural the host puts the count in place of each #, which would turn it into an increment.
        if (/[1-9]/.test(options.pattern ?? ''))
          throw fault(
            'invalid-option',
            `The pattern arrived as ${quote(options.pattern)}; inside a plural write each # as '#', and for an increment use roundingIncrement`,
          );
        return formatAmount(value, layerOptions({ locale, ...checked }, options));
      } catch (error) {
        throw locate(error, '{…, inr}');
      }
    },
  };
}

/**
 * The `functions` option of `messageformat` 4, for `{$amount :inr …}`.
 * @example
 * import { MessageFormat } from 'messageformat';
 * const message = new MessageFormat('en', '{$due :inr compact=true}', { functions: inrFunctions() });
 * message.format({ due: 150000 }); // → '₹1.5L'
 */
export function inrFunctions(defaults?: AdapterOptions): {
  inr: (
    context: { locales: string[] },
    options: Record<string, unknown>,
    operand?: unknown,
  ) => INRMessageValue;
} {
  const checked = readDefaults(defaults);
  return {
    inr({ locales }, given, operand) {
      try {
        const own = readOptions(
          Object.fromEntries(Object.entries(given).map(([name, value]) => [name, unwrap(value)])),
        );
        return resolve(unwrap(operand), layerOptions(inherit(operand), own), { locale: locales, ...checked });
      } catch (error) {
        throw locate(error, ':inr');
      }
    },
  };
}

function resolve(amount: unknown, options: AdapterOptions, defaults: AdapterOptions): INRMessageValue {
  const parts = formatParts(amount, layerOptions(defaults, options));
  const text = parts.map(({ value }) => value).join('');
  // Urdu words run from the right; figures never do.
  const dir = /^\p{sc=Arabic}/u.test(text) && /^\p{L}/u.test(text) ? 'rtl' : 'ltr';
  return {
    type: 'inr',
    dir,
    options,
    toString: () => text,
    toParts: () => [{ type: 'inr', dir, parts }],
    valueOf: () => amount,
  };
}

/** The options of an earlier `:inr`, or the currency that another function gave the amount. */
function inherit(operand: unknown): AdapterOptions {
  if (!isResolved(operand)) return {};
  return operand.type === 'inr'
    ? (operand.options ?? {})
    : readOptions({ currency: operand.options?.currency });
}

/** A value that another function has annotated. */
function isResolved(
  value: unknown,
): value is { type: unknown; options?: AdapterOptions; valueOf(): unknown } {
  return typeof value === 'object' && value !== null && 'type' in value && hasOwn(value, 'valueOf');
}

function unwrap(value: unknown): unknown {
  return isResolved(value) ? value.valueOf() : value;
}
