import type { INRFormatOptions } from 'inr-format';
import { fault } from '../../src/errors.js';
import { BOOLEAN, checkOptions, TEXT } from '../../src/options/check-options.js';
import { omit } from '../../src/options/records.js';

/** What every adapter takes, as defaults and in a call. */
export interface AdapterOptions extends INRFormatOptions {
  /** The text for a missing amount. Default: empty. */
  fallback?: string;
  /** Throws for a missing amount. */
  strict?: boolean;
}

const OWN_RULES = { strict: BOOLEAN, fallback: TEXT };

/** Options whose text is never a number or a boolean. */
const TEXT_OPTIONS = new Set(['symbol', 'currencyWord', 'pattern', 'fallback', 'locale', 'currency']);

/** Gives options their types, since templates, messages and flags have only text. The engine checks the result. */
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
  checkOptions({ strict: options.strict, fallback: options.fallback }, OWN_RULES);
  return options;
}

/** The `SafeString` of Handlebars or Nunjucks is an object around text. */
export function unwrapText(value: unknown): unknown {
  return typeof value === 'object' && value !== null && ('toHTML' in value || value instanceof String)
    ? (value as { toString(): string }).toString()
    : value;
}

function fromOptionText(text: string): string | number | boolean {
  return text === 'true' || text === 'false'
    ? text === 'true'
    : /^\d+(\.\d+)?$/.test(text)
      ? Number(text)
      : text;
}

export function engineOptions(options: AdapterOptions): INRFormatOptions {
  return options.fallback === undefined && options.strict === undefined
    ? options
    : omit(options, 'fallback', 'strict');
}
