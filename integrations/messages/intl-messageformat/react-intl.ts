import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { memoize } from '../../../src/memoize.js';
import { omit } from '../../../src/options/records.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import { type AdapterOptions, readOptions } from '../../adapter/options.js';
import { requireMethod } from '../../adapter/require-method.js';
import { isRupeeStyle, type NumberStyle, rupeeFormat } from './formatters.js';
import { compileMessage, type INRMessageOptions, listStyles, ownStyle, type Tree } from './message.js';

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
      message: string | Tree,
      locale: string,
      formats?: Formats,
      options?: { ignoreTag?: boolean },
    ): unknown;
  };
  formatNumber: FormatNumber;
  formatNumberToParts: FormatNumber;
}

const MAX_MESSAGES = 2000;

/**
 * Gives a react-intl `IntlShape` our styles, in messages and in `formatNumber`. It changes `intl`, and returns it.
 * @example
 * import { createIntl } from 'react-intl';
 * withINR(createIntl({ locale: 'en' })).formatNumber(150000, { format: 'inr-compact' }); // → '₹1.5L'
 */
export function withINR<Shape extends { formatters: object }>(intl: Shape, defaults?: AdapterOptions): Shape {
  requireMethod(intl, 'formatNumber', "the result of react-intl's createIntl");
  const checked = readDefaults(defaults);
  const host = intl as Shape & Internals;

  const slotFor = memoize((): { compiled?: unknown } => ({}), MAX_MESSAGES);
  host.formatters.getMessageFormat = (message, locale, formats, { ignoreTag } = {}) =>
    (slotFor(JSON.stringify([message, locale, formats, ignoreTag])).compiled ??= compileMessage(
      message,
      locale,
      { ...checked, formats, ignoreTag },
    ));

  const styles = listStyles(host.formats);
  for (const [name, method] of [
    ['formatNumber', 'format'],
    ['formatNumberToParts', 'formatToParts'],
  ] as const) {
    const theirs = host[name];
    host[name] = (value, given = {}) => {
      const named = ownStyle(given.format, styles);
      if (!named && !isRupeeStyle(given)) return theirs(value, given);
      // `FormattedNumber` passes all its props.
      const options = layerOptions(
        readOptions(named?.options),
        readOptions(omit(given, 'format', 'children', 'value')),
      );
      return rupeeFormat(host.locale, { inr: { place: name, options, scale: named?.scale } }, checked)[
        method
      ](value);
    };
  }
  return intl;
}
