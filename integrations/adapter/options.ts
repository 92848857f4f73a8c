import type { INRFormatOptions } from 'inr-format';
import { fault } from '../../src/errors.js';
import { BOOLEAN, checkOptions, TEXT } from '../../src/options/check-options.js';
import { omit } from '../../src/options/records.js';

/** The options of every adapter, both as its defaults and in a single call. */
export interface AdapterOptions extends INRFormatOptions {
  /** The text for a missing amount. Default: empty. */
  fallback?: string;
  /** Throws for a missing amount, instead of showing `fallback`. Default: `false`. */
  strict?: boolean;
}

const ADAPTER_RULES = { strict: BOOLEAN, fallback: TEXT };

/** Options that always stay text, even where the value looks like a number or a boolean. */
const TEXT_OPTIONS = new Set(['symbol', 'currencyWord', 'pattern', 'fallback', 'locale', 'currency']);

/** Matches "2" and "0.05". */
const UNSIGNED_NUMBER = /^\d+(\.\d+)?$/;

/**
 * Converts option values such as `"2"` and `"true"` to their real types, since templates, messages and flags have
 * only text. It checks `strict` and `fallback`; the engine checks the other options later.
 */
export function readOptions(given: unknown): AdapterOptions {
  if (given === undefined) return {};
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw fault('invalid-option', 'The options must be an object', TypeError);
  }

  const options: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    const value = unwrapText((given as Record<string, unknown>)[name]);
    if (value === undefined || value === null) continue;
    if (name === '__proto__') throw fault('unknown-option', 'options.__proto__ is not supported', TypeError);
    options[name] = typeof value === 'string' && !TEXT_OPTIONS.has(name) ? fromOptionText(value) : value;
  }
  if (typeof options.fallback === 'number') options.fallback = String(options.fallback);

  checkOptions({ strict: options.strict, fallback: options.fallback }, ADAPTER_RULES);
  return options;
}

/** Gives the text inside a `SafeString` of Handlebars or Nunjucks. Any other value is returned as it is. */
export function unwrapText(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const isSafeString = 'toHTML' in value || value instanceof String;
  return isSafeString ? (value as { toString(): string }).toString() : value;
}

function fromOptionText(text: string): string | number | boolean {
  if (text === 'true') return true;
  if (text === 'false') return false;
  return UNSIGNED_NUMBER.test(text) ? Number(text) : text;
}

/** The options without `fallback` and `strict`, which the engine does not know. */
export function engineOptions(options: AdapterOptions): INRFormatOptions {
  return options.fallback === undefined && options.strict === undefined
    ? options
    : omit(options, 'fallback', 'strict');
}
