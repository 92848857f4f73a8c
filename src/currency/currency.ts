import { invalidOption } from '../errors.js';
import {
  BOOLEAN,
  checkOptions,
  integerRule,
  type OptionRule,
  type OptionRules,
  TEXT,
} from '../options/check-options.js';

/** Names by CLDR plural category. */
export type PluralNames = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

export interface Currency {
  /** The ISO 4217 code, or any three letters. */
  readonly code: string;
  readonly name: string;
  readonly names: PluralNames;
  /** The names of the minor unit, for amounts in words. */
  readonly minorNames?: PluralNames;
  readonly symbol: string;
  readonly narrowSymbol: string;
  /** The decimals of the minor unit. */
  readonly digits: number;
  readonly cashDigits: number;
  /** Cash amounts are a multiple of this, in units of the last cash digit; 0 for any. */
  readonly cashRounding: number;
  /** Whether it is, or was, legal tender. */
  readonly tender: boolean;
  /** Whether some territory uses it today. */
  readonly current: boolean;
}

/** A currency of which only the code must be given. */
export type CurrencyFields = Partial<Currency> & Pick<Currency, 'code'>;

export function isCurrencyCode(value: unknown): boolean {
  return typeof value === 'string' && /^[a-z]{3}$/i.test(value);
}

const NAMES: OptionRule = {
  expects: 'names by plural category, such as { one: "cent", other: "cents" }',
  accepts: (value) =>
    typeof value === 'object' &&
    value !== null &&
    'other' in value &&
    typeof value.other === 'string' &&
    Object.values(value).every((name) => typeof name === 'string'),
};

const DIGITS = integerRule(0, 15);

const FIELD_RULES: OptionRules<Currency> = {
  code: { expects: 'three letters', accepts: isCurrencyCode },
  name: TEXT,
  names: NAMES,
  minorNames: NAMES,
  symbol: TEXT,
  narrowSymbol: TEXT,
  digits: DIGITS,
  cashDigits: DIGITS,
  cashRounding: integerRule(0, 5000),
  tender: BOOLEAN,
  current: BOOLEAN,
};

/**
 * Checks the fields and fills in the rest. The result goes in the `currency` option; nothing is registered.
 * @example
 * defineCurrency({ code: 'BDT', name: 'Taka' }).name; // → 'Taka'
 */
export function defineCurrency(fields: CurrencyFields): Currency {
  const given = checkOptions(fields, FIELD_RULES, 'currency');
  const code = given.code?.toUpperCase();
  if (!code) throw invalidOption('currency.code is missing');
  const { name = given.names?.one ?? given.names?.other ?? code, symbol = code, digits = 2 } = given;
  return Object.freeze({
    name,
    symbol,
    digits,
    names: { other: name },
    narrowSymbol: symbol,
    cashDigits: digits,
    cashRounding: 0,
    tender: true,
    current: true,
    ...given,
    code,
  });
}
