import { LATIN_ZERO } from '../../digits/numbering-systems.js';
import type { Settings } from '../settings/settings.js';
import { fixedDecimals, type Format } from './quick-figures.js';
import { makeTemplate, suitsTemplates, type DigitTemplate } from './template-printer.js';

const [MINUS, POINT] = [0x2d, 0x2e];
const MAX_DIGITS = 18;

/** Copies the digits of "1234.50", as from a database. Safe from 1 up, where the text has just the decimals to write. */
export function quickText(settings: Settings, general: Format): Format {
  const decimals = fixedDecimals(settings) ?? 0;
  if (decimals === 0 || settings.places !== 0 || !suitsTemplates(settings)) return general;
  const templates: (DigitTemplate | undefined)[] = [];

  function copy(amount: string): string | undefined {
    const start = amount.charCodeAt(0) === MINUS ? 1 : 0;
    const count = amount.length - start - 1;
    const point = amount.length - decimals - 1;
    const isUsual =
      point > start &&
      count <= MAX_DIGITS &&
      amount.charCodeAt(point) === POINT &&
      amount.charCodeAt(start) !== LATIN_ZERO;
    if (!isUsual) return undefined;
    const { codes, places } = (templates[count * 2 + start] ??= makeTemplate(
      settings,
      start > 0,
      decimals,
      count,
    ));
    for (let index = 0; index < count; index++) {
      const code = amount.charCodeAt(amount.length - index - (index < decimals ? 1 : 2));
      if (code < LATIN_ZERO || code > LATIN_ZERO + 9) return undefined;
      codes[places[index] as number] = code;
    }
    return String.fromCharCode.apply(null, codes);
  }
  return (amount) => (typeof amount === 'string' ? copy(amount) : undefined) ?? general(amount);
}
