import { memoizeByObject } from '../memoize.js';
import type { LanguagePack } from './language-pack.js';

const isText = (value: unknown): boolean => typeof value === 'string';

function isNoun(value: unknown): boolean {
  return isText(value) || hasAll(value, ['one', 'other'], isText);
}

function hasAll(record: unknown, names: (string | number)[], accepts: (value: unknown) => boolean): boolean {
  return names.every((name) => accepts((Object(record) as Record<string, unknown>)[name]));
}

const hasPackShape = /* @__PURE__ */ memoizeByObject(
  (pack: Partial<LanguagePack>): boolean =>
    hasAll(pack, ['language', 'nativeDigits', 'rules', 'traditionalRules'], isText) &&
    hasAll(pack.units, ['thousand', 'lakh', 'crore', 'lakhCrore'], isNoun) &&
    hasAll(pack.units?.traditional, [0, 1, 2, 3, 4], isNoun) &&
    hasAll(pack.phrases, ['rupee', 'paisa', 'indianRupee'], isNoun) &&
    hasAll(pack.phrases, ['and', 'minus', 'plus', 'point', 'only'], isText) &&
    (pack.shortUnits === undefined || hasAll(pack.shortUnits, ['thousand', 'lakh', 'crore'], isText)) &&
    (pack.western === undefined ||
      (isText(pack.western.rules) &&
        hasAll(pack.western.units, [0, 1, 2, 3], isNoun) &&
        hasAll(pack.western.shortUnits, [0, 1, 2, 3], isText))) &&
    (pack.reading === undefined || hasAll(pack.reading, ['scales'], (scales) => scales === Object(scales))),
);

/** Whether a value has every word that a pack needs, so that none is ever written as "undefined". */
export function isPack(value: unknown): value is LanguagePack {
  return typeof value === 'object' && value !== null && hasPackShape(value);
}
