import { type Formats, IntlMessageFormat } from 'intl-messageformat';
import { fault, quote } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import { readOptionText } from '../../adapter/option-text.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import { inrFormats, inrFormatters, isRupeeStyle, type NumberStyle, styleOptions } from './formatters.js';

export interface INRMessageOptions extends AdapterOptions {
  /** Styles of your own. A number style is ours if its name starts with `inr-` or its currency is INR. */
  formats?: Partial<Omit<Formats, 'number'>> & {
    number?:
      Record<string, (AdapterOptions | Intl.NumberFormatOptions) & { scale?: number }> | Formats['number'];
  };
  /** As in `IntlMessageFormat`: takes `<b>` as plain text. */
  ignoreTag?: boolean;
}

/** As much of the host's syntax tree as is read here. */
interface MessageElement {
  type: number;
  value?: string;
  style?: string | { parsedOptions: NumberStyle } | null;
  options?: Record<string, { value: MessageElement[] }>;
  children?: MessageElement[];
}

const NUMBER_ELEMENT = 2;
/** Each one takes another pass of the host's parser. */
const MAX_CUSTOM_TYPES = 500;

/**
 * An `IntlMessageFormat` that knows `{amount, inr}`, the `inr-` styles and `::currency/INR`.
 * @example
 * inrMessage('Pay {due, inr, compact}').format({ due: 150000 }); // → 'Pay ₹1.5L'
 */
export function inrMessage(
  message: string,
  locale: string | string[] = 'en-IN',
  options: INRMessageOptions = {},
): IntlMessageFormat {
  if (typeof message !== 'string') throw fault('invalid-option', 'The message must be a string', TypeError);
  return compileMessage(message, locale, options);
}

export type Tree = ReturnType<IntlMessageFormat['getAst']>;

/** It takes a precompiled message too. */
export function compileMessage(
  message: string | Tree,
  locale: string | string[],
  options: INRMessageOptions,
): IntlMessageFormat {
  const { formats, ignoreTag, ...rest } = options;
  const defaults = readDefaults(rest);
  const styles = listStyles(formats);
  const tree =
    typeof message === 'string'
      ? parseWithCustomType(message, locale, ignoreTag)
      : (JSON.parse(JSON.stringify(message)) as Tree);
  const number = Object.fromEntries(styles);
  for (const [index, element] of listNumbers(tree).entries()) {
    const place = `{${element.value ?? ''}, inr}`;
    try {
      const inr = ownStyle(element.style, styles);
      if (!inr) continue;
      element.style = `inr ${index}`;
      const style: NumberStyle = { inr: { ...inr, place } };
      readDefaults(styleOptions(locale, style, defaults));
      number[element.style] = style;
    } catch (error) {
      throw locate(error, place);
    }
  }
  const hostOptions = { ignoreTag, formatters: inrFormatters(defaults) };
  return new IntlMessageFormat(
    tree,
    locale,
    { ...formats, number: number as Formats['number'] },
    hostOptions,
  );
}

/** The host has no custom types, but it says where it met one. There `inr, …` becomes `number, inr …`. */
function parseWithCustomType(
  message: string,
  locale: string | string[],
  ignoreTag: boolean | undefined,
): Tree {
  let text = message;
  for (let count = 0; count <= MAX_CUSTOM_TYPES; count++) {
    try {
      return new IntlMessageFormat(text, locale, undefined, { ignoreTag }).getAst();
    } catch (error) {
      const { location, message: kind } = error as Error & {
        location?: Record<'start' | 'end', { offset: number }>;
      };
      const [start, end] = [location?.start.offset, location?.end.offset];
      if (kind !== 'INVALID_ARGUMENT_TYPE' || text.slice(start, end) !== 'inr') throw error;
      text = `${text.slice(0, start)}number, inr ${text.slice(end).replace(/^\s*,/, '')}`;
    }
  }
  throw fault('too-large', `A message may have at most ${MAX_CUSTOM_TYPES} inr placeholders`);
}

export function listStyles(formats: INRMessageOptions['formats']): Map<string, NumberStyle> {
  return new Map(Object.entries({ ...inrFormats.number, ...formats?.number }) as [string, NumberStyle][]);
}

function listNumbers(elements: MessageElement[]): MessageElement[] {
  return elements.flatMap((element) => {
    if (element.type === NUMBER_ELEMENT) return element;
    return listNumbers(
      element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value),
    );
  });
}

/** The options of a placeholder that is ours. The host would apply a scale in floating point, so we take that too. */
export function ownStyle(
  style: MessageElement['style'],
  styles: Map<string, NumberStyle>,
): { options: object; scale?: number | undefined } | undefined {
  if (typeof style === 'string' && /^inr\s/.test(style)) {
    const { options = {}, scale } = ownStyle('inr', styles) ?? {};
    return { options: layerOptions(options, readOptionText(style.slice(4))), scale };
  }
  const given = typeof style === 'string' ? styles.get(style) : style?.parsedOptions;
  const isNamed = typeof style === 'string' && /^inr(-|$)/i.test(style);
  if (isNamed && !given) {
    // The host would print a plain number.
    throw fault(
      'invalid-option',
      `There is no style ${quote(style)}; there are ${[...styles.keys()].join(', ')}`,
    );
  }
  if (!given || !(isNamed || isRupeeStyle(given))) return undefined;
  const { scale, ...options } = given;
  // Our own styles name the rupee only for other hosts. Here the defaults may choose the currency.
  const isBuiltIn = Object.values<object>(inrFormats.number).includes(given);
  return { options: isBuiltIn ? { ...options, style: undefined, currency: undefined } : options, scale };
}
