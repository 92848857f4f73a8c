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
  /** The direction of the text: `'rtl'` for words in Urdu, and `'ltr'` for figures. */
  dir: 'ltr' | 'rtl';
  /** The placeholder's own options, which a later `:inr` on this value builds on. */
  options: AdapterOptions;
  /** The formatted amount. */
  toString(): string;
  /** The formatted amount as one part of the message, which holds the parts that `formatToParts` gives. */
  toParts(): [{ type: 'inr'; dir: 'ltr' | 'rtl'; parts: INRFormatPart[] }];
  /** The amount as it was given. */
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
  /** The formatter that the host calls for `{amount, inr}`. */
  inr: (value: unknown, locale: string, argument?: string | null) => string;
} {
  const checkedDefaults = readDefaults(defaults);
  return {
    inr(value, locale, argument) {
      try {
        const options = readOptionText(argument ?? '');
        // Inside a plural, the host replaces each # of a pattern with the count. A digit from 1 to 9 in a pattern
        // is a rounding increment, so the amount would be rounded wrongly.
        if (/[1-9]/.test(options.pattern ?? ''))
          throw fault(
            'invalid-option',
            `The pattern arrived as ${quote(options.pattern)}; inside a plural write each # as '#', and for an increment use roundingIncrement`,
          );
        return formatAmount(value, layerOptions({ locale, ...checkedDefaults }, options));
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
  /** The function that the host calls for `{$amount :inr}`. */
  inr: (
    context: { locales: string[] },
    options: Record<string, unknown>,
    operand?: unknown,
  ) => INRMessageValue;
} {
  const checkedDefaults = readDefaults(defaults);
  return {
    inr({ locales }, given, operand) {
      try {
        const unwrapped = Object.entries(given).map(([name, value]) => [name, unwrap(value)] as const);
        const own = readOptions(Object.fromEntries(unwrapped));
        const amount = unwrap(operand);
        const options = layerOptions(inheritedOptions(operand), own);
        return toMessageValue(amount, options, { locale: locales, ...checkedDefaults });
      } catch (error) {
        throw locate(error, ':inr');
      }
    },
  };
}

function toMessageValue(amount: unknown, options: AdapterOptions, defaults: AdapterOptions): INRMessageValue {
  const parts = formatParts(amount, layerOptions(defaults, options));
  const text = parts.map(({ value }) => value).join('');
  const startsWithArabicLetter = /^\p{sc=Arabic}/u.test(text) && /^\p{L}/u.test(text);
  // Urdu words run from right to left. Figures run from left to right, even in Arabic digits.
  const dir = startsWithArabicLetter ? 'rtl' : 'ltr';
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
function inheritedOptions(operand: unknown): AdapterOptions {
  if (!isResolved(operand)) return {};
  return operand.type === 'inr'
    ? (operand.options ?? {})
    : readOptions({ currency: operand.options?.currency });
}

/** Whether a value is the result of another function, as after `.local $due = {$amount :number}`. */
function isResolved(
  value: unknown,
): value is { type: unknown; options?: AdapterOptions; valueOf(): unknown } {
  return typeof value === 'object' && value !== null && 'type' in value && hasOwn(value, 'valueOf');
}

function unwrap(value: unknown): unknown {
  return isResolved(value) ? value.valueOf() : value;
}
