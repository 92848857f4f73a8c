import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { memoize } from '../../../src/memoize.js';
import { omit } from '../../../src/options/records.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { requireMethod } from '../../adapter/require-method.js';
import { isRupeeStyle, type NumberStyle, rupeeFormat } from './formatters.js';
import {
  compileMessage,
  type INRMessageOptions,
  listStyles,
  findRupeeStyle,
  type MessageTree,
} from './message.js';

type Formats = INRMessageOptions['formats'];
type FormatNumber = (
  value: number,
  options?: NumberStyle & { format?: string; children?: unknown; value?: unknown },
) => unknown;

/** As much of an `IntlShape` as is changed here. */
interface Internals {
  locale: string;
  formats?: Formats;
  formatters: {
    getMessageFormat(
      message: string | MessageTree,
      locale: string,
      formats?: Formats,
      options?: { ignoreTag?: boolean },
    ): unknown;
  };
  formatNumber: FormatNumber;
  formatNumberToParts: FormatNumber;
}

/** How many compiled messages are cached. */
const MAX_MESSAGES = 2000;

/**
 * Gives a react-intl `IntlShape` our styles, in messages and in `formatNumber`. It changes `intl`, and returns it.
 * @example
 * import { createIntl } from 'react-intl';
 * withINR(createIntl({ locale: 'en' })).formatNumber(150000, { format: 'inr-compact' }); // → '₹1.5L'
 */
export function withINR<Shape extends { formatters: object }>(intl: Shape, defaults?: AdapterOptions): Shape {
  requireMethod(intl, 'formatNumber', "the result of react-intl's createIntl");
  const checkedDefaults = readDefaults(defaults);
  const host = intl as Shape & Internals;
  replaceMessageCompiler(host, checkedDefaults);
  wrapNumberMethods(host, checkedDefaults);
  return intl;
}

function replaceMessageCompiler(host: Internals, defaults: AdapterOptions): void {
  // `memoize` passes on only its key, so it keeps an empty slot for each message, which the caller fills.
  const slotFor = memoize((): { compiled?: unknown } => ({}), MAX_MESSAGES);
  host.formatters.getMessageFormat = (message, locale, formats, { ignoreTag } = {}) => {
    const slot = slotFor(JSON.stringify([message, locale, formats, ignoreTag]));
    slot.compiled ??= compileMessage(message, locale, { ...defaults, formats, ignoreTag });
    return slot.compiled;
  };
}

/** Sends rupee styles to the engine, and leaves every other number to react-intl. */
function wrapNumberMethods(host: Internals, defaults: AdapterOptions): void {
  const styles = listStyles(host.formats);

  function wrap(name: 'formatNumber' | 'formatNumberToParts', method: 'format' | 'formatToParts'): void {
    const original = host[name];
    host[name] = (value, given = {}) => {
      const named = findRupeeStyle(given.format, styles);
      if (!named && !isRupeeStyle(given)) return original(value, given);

      // `FormattedNumber` passes all its props as options, so those that are not options are left out.
      const options = layerOptions(
        readOptions(named?.options),
        readOptions(omit(given, 'format', 'children', 'value')),
      );
      const style = { inr: { place: name, options, scale: named?.scale } };
      const formatter = rupeeFormat(host.locale, style, defaults);
      return formatter[method](value);
    };
  }

  wrap('formatNumber', 'format');
  wrap('formatNumberToParts', 'formatToParts');
}
