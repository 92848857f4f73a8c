import { LATIN_ZERO } from '../../digits/numbering-systems.js';
import type { Settings } from '../settings/settings.js';
import { fixedDecimals, type Format, isPlainStandard } from './quick-figures.js';
import { type DigitTemplate, makeTemplate } from './template-printer.js';

const MINUS_CODE = 0x2d;
const POINT_CODE = 0x2e;
const MAX_DIGITS = 18;

/**
 * The fast path of decimal text such as "1234.50", as a database gives it. Safe from 1 up, where the text has exactly
 * the decimals that are to be written: nothing is rounded, so its digits are copied into a template.
 */
export function quickText(settings: Settings, general: Format): Format {
  const decimals = fixedDecimals(settings) ?? 0;
  if (decimals === 0 || settings.places !== 0 || !isPlainStandard(settings)) return general;
  const positiveTemplates: (DigitTemplate | undefined)[] = [];
  const negativeTemplates: (DigitTemplate | undefined)[] = [];

  return (amount) => {
    if (typeof amount !== 'string') return general(amount);
    const negative = amount.charCodeAt(0) === MINUS_CODE;
    const start = negative ? 1 : 0;
    const digitCount = amount.length - start - 1;
    const point = amount.length - decimals - 1;
    const hasPoint = point > start && amount.charCodeAt(point) === POINT_CODE;
    if (!hasPoint || digitCount > MAX_DIGITS || amount.charCodeAt(start) === LATIN_ZERO)
      return general(amount);

    const templates = negative ? negativeTemplates : positiveTemplates;
    templates[digitCount] ??= makeTemplate(settings, { negative, decimals }, digitCount);
    const { codes, digitIndexes } = templates[digitCount];
    let index = amount.length;
    for (let place = 0; place < digitCount; place++) {
      // The text is read from its end, stepping over the point.
      index -= place === decimals ? 2 : 1;
      const code = amount.charCodeAt(index);
      if (code < LATIN_ZERO || code > LATIN_ZERO + 9) return general(amount);
      codes[digitIndexes[place] as number] = code;
    }
    return String.fromCharCode.apply(null, codes);
  };
}
