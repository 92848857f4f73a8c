import { memoizeByObject } from '../memoize.js';
import type { LanguagePack } from './language-pack.js';

const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): boolean => value === Object(value);

function isNoun(value: unknown): boolean {
  return isText(value) || hasAll(value, ['one', 'other'], isText);
}

/** Whether each of these fields, or indexes, has a value that `accepts` allows. */
function hasAll(record: unknown, names: (string | number)[], accepts: (value: unknown) => boolean): boolean {
  return names.every((name) => accepts((Object(record) as Record<string, unknown>)[name]));
}

function hasRequiredFields(pack: Partial<LanguagePack>): boolean {
  return (
    hasAll(pack, ['language', 'nativeDigits', 'rules', 'traditionalRules'], isText) &&
    hasAll(pack.units, ['thousand', 'lakh', 'crore', 'lakhCrore'], isNoun) &&
    hasAll(pack.units?.traditional, [0, 1, 2, 3, 4], isNoun) &&
    hasAll(pack.phrases, ['rupee', 'paisa', 'indianRupee'], isNoun) &&
    hasAll(pack.phrases, ['and', 'minus', 'plus', 'point', 'only'], isText)
  );
}

function hasValidOptionalFields({ shortUnits, western, reading }: Partial<LanguagePack>): boolean {
  if (shortUnits !== undefined && !hasAll(shortUnits, ['thousand', 'lakh', 'crore'], isText)) return false;
  if (western !== undefined && !isWestern(western)) return false;
  return reading === undefined || hasAll(reading, ['scales'], isObject);
}

function isWestern(western: NonNullable<LanguagePack['western']>): boolean {
  return (
    isText(western.rules) &&
    hasAll(western.units, [0, 1, 2, 3], isNoun) &&
    hasAll(western.shortUnits, [0, 1, 2, 3], isText)
  );
}

const hasPackShape = /* @__PURE__ */ memoizeByObject(
  (pack: Partial<LanguagePack>): boolean => hasRequiredFields(pack) && hasValidOptionalFields(pack),
);

/** Whether a value has every word that a pack needs, so that none is ever written as "undefined". */
export function isPack(value: unknown): value is LanguagePack {
  return typeof value === 'object' && value !== null && hasPackShape(value);
}
