import { fault, quote } from '../../src/errors.js';
import { hasOwn } from '../../src/older-runtimes.js';
import { type AdapterOptions, readOptions } from './options.js';

/** Named sets of options. A message uses one as `{a, inr, cheque}` or `{a, number, inr-cheque}`. */
export const STYLES = {
  compact: { compact: true },
  'compact-long': { compact: 'long' },
  words: { words: true },
  cheque: { words: 'cheque' },
  accounting: { currencySign: 'accounting' },
  whole: { minimumFractionDigits: 0, maximumFractionDigits: 0 },
} as const satisfies Record<string, AdapterOptions>;

/** Matches one option and the spaces or commas around it: `cheque`, `decimals=1` or `symbol="Rs. "`. */
const OPTION = /[\s,]*([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,"']+)))?(?:[\s,]+|$)/y;

/** Reads `compact=long decimals=1 symbol="Rs. "`. A name alone is a style, or an option set to `true`. */
export function readOptionText(text: string): AdapterOptions {
  const entries: [string, unknown][] = [];
  const source = text.trim();
  for (let index = 0; index < source.length; index = OPTION.lastIndex) {
    OPTION.lastIndex = index;
    const [, name, doubleQuoted, singleQuoted, bare] = OPTION.exec(source) ?? [];
    if (name === undefined)
      throw fault('invalid-option', `Expected name=value at ${quote(source.slice(index))}`);

    const value = doubleQuoted ?? singleQuoted ?? bare;
    if (value === undefined && hasOwn(STYLES, name))
      entries.push(...Object.entries(STYLES[name as keyof typeof STYLES]));
    else entries.push([name, value ?? true]);
  }

  return readOptions(Object.fromEntries(entries));
}
