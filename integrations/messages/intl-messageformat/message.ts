import { type Formats, IntlMessageFormat } from 'intl-messageformat';
import { fault, quote } from '../../../src/errors.js';
import { locate } from '../../adapter/errors.js';
import { readOptionText } from '../../adapter/option-text.js';
import { layerOptions } from '../../../src/format/settings/layer-options.js';
import { readDefaults } from '../../adapter/full-adapter.js';
import type { AdapterOptions } from '../../adapter/options.js';
import {
  inrFormats,
  inrFormatters,
  isRupeeStyle,
  type NumberStyle,
  type RupeeStyle,
  styleOptions,
} from './formatters.js';

/** The options of `inrMessage`: defaults for its amounts, and what `IntlMessageFormat` itself takes. */
export interface INRMessageOptions extends AdapterOptions {
  /**
   * Your own named styles. A number style is formatted as rupees if its name starts with `inr-` or its currency is
   * INR.
   */
  formats?: Partial<Omit<Formats, 'number'>> & {
    number?:
      Record<string, (AdapterOptions | Intl.NumberFormatOptions) & { scale?: number }> | Formats['number'];
  };
  /** As in `IntlMessageFormat`: takes `<b>` as plain text. Default: `false`. */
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

/** The `type` of a `{amount, number}` element in the host's syntax tree. */
const NUMBER_ELEMENT = 2;
/**
 * The limit on `{amount, inr}` placeholders in a message, since each one takes another pass of the host's parser.
 */
const MAX_CUSTOM_TYPES = 500;
/** Matches the start of "inr compact", the style that `parseWithCustomType` makes of `{amount, inr, compact}`. */
const STYLE_WITH_OPTIONS = /^inr\s/;
/** Matches "inr" and "inr-compact". */
const RUPEE_STYLE_NAME = /^inr(-|$)/i;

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

export type MessageTree = ReturnType<IntlMessageFormat['getAst']>;

/**
 * Compiles a message, given as text or as a precompiled tree. Each rupee placeholder is pointed to a new style of
 * its own, such as "inr 0", which carries its options to our formatter.
 */
export function compileMessage(
  message: string | MessageTree,
  locale: string | string[],
  options: INRMessageOptions,
): IntlMessageFormat {
  const { formats, ignoreTag, ...rest } = options;
  const defaults = readDefaults(rest);
  const styles = listStyles(formats);
  // A given tree is copied, because its placeholders are changed below.
  const tree =
    typeof message === 'string'
      ? parseWithCustomType(message, locale, ignoreTag)
      : (JSON.parse(JSON.stringify(message)) as MessageTree);

  const numberStyles = Object.fromEntries(styles);
  for (const [index, element] of listNumbers(tree).entries()) {
    const place = `{${element.value ?? ''}, inr}`;
    try {
      const inr = findRupeeStyle(element.style, styles);
      if (!inr) continue;
      element.style = `inr ${index}`;
      const style: NumberStyle = { inr: { ...inr, place } };
      // This only checks the options, so that a bad one fails here and not when the message is formatted.
      readDefaults(styleOptions(locale, style, defaults));
      numberStyles[element.style] = style;
    } catch (error) {
      throw locate(error, place);
    }
  }

  const hostOptions = { ignoreTag, formatters: inrFormatters(defaults) };
  return new IntlMessageFormat(
    tree,
    locale,
    { ...formats, number: numberStyles as Formats['number'] },
    hostOptions,
  );
}

/**
 * Parses a message that may have `{amount, inr, …}`. The host rejects a type that it does not know, but its error
 * says where the type is. So each is rewritten as `{amount, number, inr …}`, and the message is parsed again.
 */
function parseWithCustomType(
  message: string,
  locale: string | string[],
  ignoreTag: boolean | undefined,
): MessageTree {
  let text = message;
  for (let count = 0; count <= MAX_CUSTOM_TYPES; count++) {
    try {
      return new IntlMessageFormat(text, locale, undefined, { ignoreTag }).getAst();
    } catch (error) {
      const { location, message: kind } = error as Error & {
        location?: Record<'start' | 'end', { offset: number }>;
      };
      const start = location?.start.offset;
      const end = location?.end.offset;
      if (kind !== 'INVALID_ARGUMENT_TYPE' || text.slice(start, end) !== 'inr') throw error;

      const afterComma = text.slice(end).replace(/^\s*,/, '');
      text = `${text.slice(0, start)}number, inr ${afterComma}`;
    }
  }
  throw fault('too-large', `A message may have at most ${MAX_CUSTOM_TYPES} inr placeholders`);
}

/** The built-in number styles and the user's, by name. */
export function listStyles(formats: INRMessageOptions['formats']): Map<string, NumberStyle> {
  return new Map(Object.entries({ ...inrFormats.number, ...formats?.number }) as [string, NumberStyle][]);
}

/** Every number placeholder, including those inside tags, plurals and selects. */
function listNumbers(elements: MessageElement[]): MessageElement[] {
  return elements.flatMap((element) => {
    if (element.type === NUMBER_ELEMENT) return element;
    const nested = element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value);
    return listNumbers(nested);
  });
}

/**
 * Resolves a placeholder's style, which is a name or a parsed skeleton. It gives `undefined` if the style is not
 * one of ours. The scale is split off, because the host would apply it in floating point.
 */
export function findRupeeStyle(
  style: MessageElement['style'],
  styles: Map<string, NumberStyle>,
): RupeeStyle | undefined {
  if (typeof style === 'string' && STYLE_WITH_OPTIONS.test(style)) {
    const { options = {}, scale } = findRupeeStyle('inr', styles) ?? {};
    return { options: layerOptions(options, readOptionText(style.slice('inr '.length))), scale };
  }

  const given = typeof style === 'string' ? styles.get(style) : style?.parsedOptions;
  const hasRupeeName = typeof style === 'string' && RUPEE_STYLE_NAME.test(style);
  if (hasRupeeName && !given) {
    // Given a style that it does not know, the host would silently print a plain number.
    throw fault(
      'invalid-option',
      `There is no style ${quote(style)}; there are ${[...styles.keys()].join(', ')}`,
    );
  }
  if (!given || !(hasRupeeName || isRupeeStyle(given))) return undefined;

  const { scale, ...options } = given;
  // The built-in styles name the rupee only for the sake of `Intl`. Here it is dropped, so that the defaults can
  // choose another currency.
  const isBuiltIn = Object.values<object>(inrFormats.number).includes(given);
  return { options: isBuiltIn ? { ...options, style: undefined, currency: undefined } : options, scale };
}
