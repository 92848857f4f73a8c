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

/** The names, symbols and digits of a currency. */
export interface Currency {
  /** The ISO 4217 code, or any three letters. */
  readonly code: string;
  /** The name that stands alone, such as "US Dollar". */
  readonly name: string;
  /** The names that follow a count, such as "US dollar" and "US dollars". */
  readonly names: PluralNames;
  /** The names of the minor unit, for amounts in words. */
  readonly minorNames?: PluralNames;
  /** The symbol, such as "US$". */
  readonly symbol: string;
  /** The shortest symbol, such as "$", which other currencies may share. */
  readonly narrowSymbol: string;
  /** The number of decimals in an amount: 2 where the minor unit is a hundredth. */
  readonly digits: number;
  /** The number of decimals in a cash amount. */
  readonly cashDigits: number;
  /** Cash amounts are a multiple of this, in units of the last cash digit. It is 0 where there is no such step. */
  readonly cashRounding: number;
  /** Whether it is, or was, legal tender. */
  readonly tender: boolean;
  /** Whether some territory uses it today. */
  readonly current: boolean;
}

/** A currency of which only the code must be given. */
export type CurrencyFields = Partial<Currency> & Pick<Currency, 'code'>;

/** A paisa is the second decimal of a rupee. */
export const PAISA_DIGITS = 2;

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
 * Makes a currency to pass in the `currency` option; nothing is registered globally. By default the name and the
 * symbols are the code, there are 2 digits with no cash rounding, and `tender` and `current` are `true`.
 * @example
 * defineCurrency({ code: 'BDT', name: 'Taka' }).name; // → 'Taka'
 */
export function defineCurrency(fields: CurrencyFields): Currency {
  const given = checkOptions(fields, FIELD_RULES, 'currency');
  const code = given.code?.toUpperCase();
  if (!code) throw invalidOption('currency.code is missing');

  const name = given.name ?? given.names?.one ?? given.names?.other ?? code;
  const { symbol = code, digits = 2 } = given;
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
